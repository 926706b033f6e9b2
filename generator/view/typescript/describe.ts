// Signatures for the docs, read off the same views that the templates print.
import { memberLabel } from '../../model/lookup.js';
import type { Member } from '../../model/syntax.js';
import type { Signature } from '../target.js';
import type { Declaration } from './declarations.js';
import { memberAccess, objectKey } from './names.js';
import { bareName } from './refined-types.js';

/** One declaration, and the name that a program uses for it. */
export interface SignatureLine {
  readonly name: string;
  readonly code: string;
}

export function signatureOf(lines: readonly SignatureLine[]): Signature | undefined {
  if (lines.length === 0) return undefined;
  // Symbols and indexes are not names that anyone would search for.
  const names = new Set(
    lines.map(({ name }) => bareName(name)).filter((name) => !/^\[|^Symbol\./.test(name)),
  );
  return { names: [...names], code: lines.map(({ code }) => code).join('\n') };
}

/** The lines of a declaration's heading, or of one of its members. */
export function signatureLines(declaration: Declaration, member?: Member): SignatureLine[] {
  const { name } = declaration;
  switch (declaration.kind) {
    case 'interface':
      if (!member)
        return [{ name, code: `interface ${name}${declaration.base ? ` extends ${declaration.base}` : ''}` }];
      return declaration.members
        .filter(({ source }) => source === member)
        .map(({ name, signature }) => ({ name, code: signature }));
    case 'alias': {
      const type = declaration.type ?? declaration.alternatives.map(({ type }) => type).join(' | ');
      if (!member) return [{ name, code: `type ${name} = ${type}` }];
      const variants = declaration.alternatives.filter(({ source }) => source === member);
      return variants.map((each) => ({ name: memberLabel(member), code: each.type }));
    }
    case 'constant':
      return member ? [] : [{ name, code: `const ${name} = ${declaration.value}` }];
    case 'constants':
      if (member?.kind !== 'constant') return [];
      return declaration.constants
        .filter((constant) => constant.name === objectKey(member.name))
        .map(({ value }) => ({ name: member.name, code: `${name}${memberAccess(member.name)} = ${value}` }));
  }
}
