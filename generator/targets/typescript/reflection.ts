// The table of `[Reflect]` attributes, from which a core can make its accessors.
import {
  type Attribute,
  dataLiteral,
  extendedAttributeValue,
  type FileView,
  findExtendedAttribute,
  isContainer,
  objectKey,
  type TypePrinter,
} from '../../target.js';

function reflect(attribute: Attribute) {
  const { name, type, readonly } = attribute;
  const value = dataLiteral({
    name: extendedAttributeValue(attribute, 'Reflect') ?? name.toLowerCase(),
    type: type.kind === 'union' ? 'union' : type.name,
    readonly,
    default: extendedAttributeValue(attribute, 'ReflectDefault'),
  });
  return { key: objectKey(name), value };
}

export function reflectionFiles(types: TypePrinter): FileView[] {
  const tables = types.model.definitions
    .filter(isContainer)
    .map(({ name, members }) => ({
      name: types.nameOf(name),
      attributes: members.flatMap((member) =>
        member.kind === 'attribute' && findExtendedAttribute(member, 'Reflect') ? reflect(member) : [],
      ),
    }))
    .filter(({ attributes }) => attributes.length > 0);
  return tables.length === 0 ? [] : [{ path: 'reflection.ts', template: 'reflection', data: { tables } }];
}
