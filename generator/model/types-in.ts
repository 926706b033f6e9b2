import type { Definition, IdlType, Member, NamedType } from './syntax.js';

/** The types directly inside a type. */
export function innerTypes(type: IdlType): readonly IdlType[] {
  if (type.kind === 'generic') return type.parameters;
  return type.kind === 'union' ? type.members : [];
}

/** Visits each name that an item's own signature uses as a type. A container's members are not entered. */
export function forEachNamedType(item: Definition | Member, visit: (type: NamedType) => void): void {
  const walk = (type: IdlType): void => {
    if (type.kind === 'named') visit(type);
    else innerTypes(type).forEach(walk);
  };
  if ('type' in item) walk(item.type);
  if ('valueType' in item) {
    if (item.keyType) walk(item.keyType);
    walk(item.valueType);
  }
  if ('arguments' in item) for (const argument of item.arguments) walk(argument.type);
}
