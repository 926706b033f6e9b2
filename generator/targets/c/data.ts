// The definitions that are only data: constants, enums, typedefs and dictionaries.
import {
  actualType,
  ancestorsOf,
  type Constant,
  type Container,
  dataLiteral,
  type Definition,
  extendedAttributeValue,
  type Field,
  findDefinition,
  isContainer,
  type NamedType,
} from '../../target.js';
import type { Context } from './context.js';
import { fieldOf } from './layouts.js';
import { commentOn, literal } from './literals.js';

export const typeNamedBy = ({ name, location }: Definition): NamedType => ({
  kind: 'named',
  name,
  location,
  nullable: false,
  extendedAttributes: [],
});

function constantValue({ model, names, types, reporter }: Context, constant: Constant): string {
  const { type, value } = constant;
  const own = extendedAttributeValue(constant, 'CValue');
  if (own !== undefined && /^-?\d+$/.test(own)) return literal({ kind: 'number', value: own }, false);
  if (own !== undefined)
    reporter?.warning(`the CValue of '${constant.name}' must be a whole number`, constant.location);
  const actual = actualType(model, type);
  if (
    actual.kind !== 'named' ||
    value.kind !== 'string' ||
    findDefinition(model, actual.name)?.kind !== 'enum'
  )
    return literal(value, actual.kind === 'builtin' && /float|double/.test(actual.name));
  const { name, label } = types.identityOf(actual.name);
  return names.enumerator(label, value.value, `${name} ${value.value}`);
}

export function constantsOf(context: Context) {
  const { model, names } = context;
  const macros = new Map<string, { doc: string[]; name: string; value: string }>();
  for (const [constant, name] of names.constantsOf(model, (each) => constantValue(context, each))) {
    const value = constantValue(context, constant);
    if (!macros.has(name)) macros.set(name, { doc: commentOn(model, constant), name, value });
    context.show(
      findDefinition(model, constant.name) === constant ? constant.name : constant,
      name,
      `#define ${name} ${value}`,
    );
  }
  return [...macros.values()];
}

/** Declares a dictionary's struct, with the fields that it inherits first, and gives its codec. */
function declareDictionary(context: Context, container: Container): string {
  const { model, names, types } = context;
  const identity = types.identityOf(container.name);
  const scope = names.local();
  const inherited = [container, ...ancestorsOf(model, container)]
    .reverse()
    .flatMap(({ members }) => members.filter((each): each is Field => each.kind === 'field'));
  const members = [...new Map(inherited.map((field) => [field.name, field])).values()]
    .filter((field) =>
      container.members.includes(field)
        ? context.crosses(container, field, [field.type])
        : !types.obstacleIn(field.type),
    )
    .map((source) => {
      const isOptional = !source.required && !container.discriminator;
      const type = isOptional
        ? types.of(source.type, true)
        : types.inside(source.type, `${container.name}.${source.name}`);
      const field = fieldOf(scope.take(source.name), type, commentOn(model, source));
      if (container.members.includes(source)) context.show(source, field.name, `${field.type}${field.name};`);
      return {
        source,
        field,
        entry: `[${dataLiteral(source.name)}, ${type.codec}${isOptional ? ', true' : ''}]`,
      };
    });
  const [fields, entries] = [members.map(({ field }) => field), members.map(({ entry }) => entry).join(', ')];

  if (!container.discriminator) {
    types.layouts.declare(identity, 'STRUCT', fields);
    return `dictionary([${entries}])`;
  }
  const label = types.of(container.discriminator, true);
  const hasDefault = members.some(({ source }) => source.cases?.includes('default'));
  const kinds = [...members.map(({ source }) => source.name), ...(hasDefault ? [] : ['none'])];
  types.layouts.declareUnion(identity, kinds, fields, [fieldOf('discriminator', label)]);
  return `variant([${entries}], ${label.codec})`;
}

/** Declares each such type, whether or not a function uses it. */
export function declareData(context: Context) {
  const { model, types } = context;
  const aliases = [];
  const dictionaries = [];
  for (const definition of model.definitions) {
    const isData =
      definition.kind === 'enum' || definition.kind === 'typedef' || definition.kind === 'dictionary';
    if (!isData || types.obstacleIn(typeNamedBy(definition))) continue;
    const { doc, name } = types.identityOf(definition.name);
    const { held, struct } = types.of(typeNamedBy(definition));
    if (isContainer(definition))
      dictionaries.push({ name: struct!.codec, value: declareDictionary(context, definition) });

    const type = held.replace(/\*$/, '');
    const isAlias = type !== `${name} `;
    if (isAlias) aliases.push({ doc, name, type });
    context.show(
      definition.name,
      name,
      isAlias ? `typedef ${type}${name};` : `${definition.kind === 'enum' ? 'enum' : 'struct'} ${name}`,
    );
  }
  return { aliases, dictionaries };
}
