import type { Reporter } from '../diagnostics/diagnostic.js';
import { kindPhrase } from '../model/kinds.js';
import { exceptionsOf } from '../model/lookup.js';
import type { NamedType } from '../model/syntax.js';
import { forEachNamedType } from '../model/types-in.js';
import type { Gathered } from './gather.js';

/** Reports each type and exception that is used but not defined. */
export function checkReferences({ byName, hints }: Gathered, reporter: Reporter): void {
  const checkType = ({ name, location }: NamedType): void => {
    const found = byName.get(name);
    if (!found) {
      const options = { hint: hints.for(name), repeatKey: `undefined ${name}` };
      reporter.warning(`type '${name}' is not defined`, location, options);
    } else if (found.kind === 'constant' || found.kind === 'namespace') {
      reporter.error(`'${name}' is ${kindPhrase(found)}, not a type`, location);
    }
  };

  for (const declaration of byName.values()) {
    forEachNamedType(declaration, checkType);
    if (!('members' in declaration)) continue;
    for (const member of declaration.members) {
      forEachNamedType(member, checkType);
      for (const name of exceptionsOf(member)) {
        if (byName.has(name)) continue;
        const options = { hint: hints.for(name), repeatKey: `undefined ${name}` };
        reporter.warning(`exception '${name}' is not defined`, member.location, options);
      }
    }
  }
}
