// Signatures for the docs, read off the same views that the templates print.
import type { Member } from '../../model/syntax.js';
import type { Signature } from '../target.js';
import type { ConstantDeclaration, ConstantGroup } from './constants.js';
import type { TypeDeclaration } from './declarations.js';
import { oneLine } from './layout.js';
import { memberAccess, objectKey } from './names.js';
import { bareName } from './refined-types.js';

export type Declaration = TypeDeclaration | ConstantDeclaration | ConstantGroup;

export interface Line {
  readonly name: string;
  readonly code: string;
}

export function signatureOf(lines: readonly Line[]): Signature | undefined {
  if (lines.length === 0) return undefined;
  // Symbols and indexes are not names that anyone would search for.
  const names = new Set(
    lines.map(({ name }) => bareName(name)).filter((name) => !/^\[|^Symbol\./.test(name)),
  );
  return { names: [...names], code: lines.map(({ code }) => oneLine(code)).join('\n') };
}

export function headingLines(declaration: Declaration): Line[] {
  const { name } = declaration;
  switch (declaration.kind) {
    case 'interface':
      return [{ name, code: `interface ${name}${declaration.base ? ` extends ${declaration.base}` : ''}` }];
    case 'alias': {
      const type = declaration.type ?? declaration.alternatives?.map(({ type }) => type).join(' | ');
      return [{ name, code: `type ${name} = ${type}` }];
    }
    case 'constant':
      return [{ name, code: `const ${name} = ${declaration.value}` }];
    case 'constants':
      return [];
  }
}

export function memberLines(declaration: Declaration, member: Member): Line[] {
  if (declaration.kind === 'interface') {
    return declaration.members
      .filter(({ source }) => source === member)
      .map(({ name, signature }) => ({ name, code: signature }));
  }
  if (declaration.kind !== 'constants' || member.kind !== 'constant') return [];
  return declaration.constants
    .filter(({ name }) => name === objectKey(member.name))
    .map(({ value }) => ({
      name: member.name,
      code: `${declaration.name}${memberAccess(member.name)} = ${value}`,
    }));
}
