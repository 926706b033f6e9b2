import type { Reporter } from '../diagnostics/diagnostic.js';
import { kindPhrase } from '../model/kinds.js';
import type { Member, NamedType } from '../model/syntax.js';
import { forEachNamedType } from '../model/types-in.js';
import type { Gathered } from './gather.js';

function raisedBy(member: Member): readonly string[] {
  if (member.kind === 'attribute') return [...member.getRaises, ...member.setRaises];
  return 'raises' in member ? member.raises : [];
}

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
      for (const name of raisedBy(member)) {
        if (byName.has(name)) continue;
        const options = { hint: hints.for(name), repeatKey: `undefined ${name}` };
        reporter.warning(`exception '${name}' is not defined`, member.location, options);
      }
    }
  }
}
