import type { Definition, IdlType, Member, NamedType } from './syntax.js';

/** The types directly inside a type. */
export function innerTypes(type: IdlType): readonly IdlType[] {
  if (type.kind === 'generic') return type.parameters;
  return type.kind === 'union' ? type.members : [];
}

/** Visits each type in an item's own signature, inner ones too. A container's members are not entered. */
export function forEachType(item: Definition | Member, visit: (type: IdlType) => void): void {
  const walk = (type: IdlType): void => {
    visit(type);
    if (type.kind === 'generic' || type.kind === 'union') innerTypes(type).forEach(walk);
  };
  if ('type' in item) walk(item.type);
  if ('discriminator' in item && item.discriminator) walk(item.discriminator);
  if ('valueType' in item) {
    if (item.keyType) walk(item.keyType);
    walk(item.valueType);
  }
  if ('arguments' in item) for (const argument of item.arguments) walk(argument.type);
}

export function forEachNamedType(item: Definition | Member, visit: (type: NamedType) => void): void {
  forEachType(item, (type) => type.kind === 'named' && visit(type));
}
