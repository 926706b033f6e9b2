// Which arguments a binding may refuse for being null.
import { findDefinition, findExtendedAttribute, isContainer } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Container, Item, Member } from '../../model/syntax.js';
import { perModel } from './per-model.js';
import { actualType, isString, type Parameter, type ValueType } from './slots.js';
import { isInterface } from './surface.js';

const takesNullAsEmpty = (item: Pick<Item, 'extendedAttributes'>) =>
  Boolean(
    findExtendedAttribute(item, 'LegacyNullToEmptyString') ?? findExtendedAttribute(item, 'TreatNullAs'),
  );

/** Web IDL reads a null dictionary as an empty one, and nothing is known of an undefined name. */
function acceptsNull(model: Model, type: ValueType): boolean {
  if (!('nullable' in type)) return false;
  if (type.nullable || takesNullAsEmpty(type)) return true;
  if (type.kind === 'union')
    return type.members.some((member) => acceptsNull(model, actualType(model, member)));
  if (type.kind === 'named') return (findDefinition(model, type.name)?.kind ?? 'dictionary') === 'dictionary';
  return type.name === 'any' || type.name === 'undefined';
}

function hasNullable(member: Member): boolean {
  if ('type' in member && member.type.nullable) return true;
  return 'arguments' in member && member.arguments.some(({ type }) => type.nullable);
}

/**
 * OMG IDL lets any reference be nil and has no way to say which may. So in a file with modules, an unmarked
 * type forbids nothing until a sheet marks one of that file's as nullable.
 */
const filesSilentOnNull = perModel(({ definitions }) => {
  const containers = definitions.filter(isContainer);
  const files = new Set(
    containers.flatMap(({ module, location }) => (module === undefined ? [] : location.file)),
  );
  for (const { location, members } of containers) {
    if (
      files.has(location.file) &&
      members.some((member) => member.from === undefined && hasNullable(member))
    )
      files.delete(location.file);
  }
  return files;
});

/** `source` is the member of `container` that has the parameter. */
export function refusesNull(
  model: Model,
  container: Container,
  source: Member,
  parameter: Parameter,
): boolean {
  const type = actualType(model, parameter.type);
  // Older IDL marks the argument or the attribute, and not its type.
  const marked =
    'arguments' in source ? source.arguments.find(({ name }) => name === parameter.name) : source;
  if (acceptsNull(model, type) || (marked && takesNullAsEmpty(marked))) return false;

  const owner = (source.from !== undefined && findDefinition(model, source.from)) || container;
  if (!filesSilentOnNull(model).has(owner.location.file)) return true;
  return !isString(model, type) && !(type.kind === 'named' && isInterface(findDefinition(model, type.name)));
}
