import type { Reporter } from '../diagnostics/diagnostic.js';
import { kindPhrase } from '../model/kinds.js';
import { exceptionsOf } from '../model/lookup.js';
import type { NamedType } from '../model/syntax.js';
import { forEachNamedType } from '../model/types-in.js';
import { lastSegment } from '../read/names.js';
import type { Gathered } from './gather.js';
import { KNOWN_EXCEPTIONS } from './known-types.js';

/** Reports each type and exception that is used but not defined. OMG lets one that was `announced` stay so. */
export function checkReferences(
  { byName, hints }: Gathered,
  announced: ReadonlySet<string>,
  reporter: Reporter,
): void {
  const checkType = ({ name, location }: NamedType): void => {
    const found = byName.get(name);
    if (!found) {
      const options = { hint: hints.for(name), repeatKey: `undefined ${name}` };
      if (announced.has(lastSegment(name)))
        reporter.notice(`type '${name}' is declared, but not defined`, location, options);
      else reporter.warning(`type '${name}' is not defined`, location, options);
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
        if (byName.has(name) || KNOWN_EXCEPTIONS.has(name)) continue;
        const options = { hint: hints.for(name), repeatKey: `undefined ${name}` };
        reporter.warning(`exception '${name}' is not defined`, member.location, options);
      }
    }
  }
}
