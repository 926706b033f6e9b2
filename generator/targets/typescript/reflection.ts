// The table of `[Reflect]` attributes, from which a core can make its accessors.
import { extendedAttributeValue, findExtendedAttribute, isContainer } from '../../model/lookup.js';
import type { Attribute, IdlType } from '../../model/syntax.js';
import type { FileView } from '../../view/target.js';
import { objectLiteral } from '../../view/typescript/layout.js';
import { stringLiteral } from '../../view/typescript/literals.js';
import { objectKey } from '../../view/typescript/names.js';
import type { TypePrinter } from '../../view/typescript/types.js';

const typeName = (type: IdlType) => (type.kind === 'union' ? 'union' : type.name);

function reflect(attribute: Attribute) {
  const key = objectKey(attribute.name);
  const name = extendedAttributeValue(attribute, 'Reflect') ?? attribute.name.toLowerCase();
  const fallback = extendedAttributeValue(attribute, 'ReflectDefault');
  const fields = [
    `name: ${stringLiteral(name)}`,
    `type: ${stringLiteral(typeName(attribute.type))}`,
    `readonly: ${attribute.readonly}`,
    ...(fallback === undefined ? [] : [`default: ${stringLiteral(fallback)}`]),
  ];
  return { key, value: objectLiteral(fields, `  ${key}: ,`.length) };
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
