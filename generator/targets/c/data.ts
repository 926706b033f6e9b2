// The definitions that are only data: constants, enums, typedefs and dictionaries.
import {
  actualType,
  type Constant,
  type Container,
  type Definition,
  extendedAttributeValue,
  findDefinition,
  type NamedType,
} from '../../target.js';
import type { Context } from './context.js';
import { fieldOf } from './layouts.js';
import { commentOn, literal } from './literals.js';

const typeNamedBy = ({ name, location }: Definition): NamedType => ({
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
  const definition = actual.kind === 'named' ? findDefinition(model, actual.name) : undefined;
  if (value.kind !== 'string' || definition?.kind !== 'enum')
    return literal(value, actual.kind === 'builtin' && /float|double/.test(actual.name));
  const { name, label } = types.identityOf(definition);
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

function declareDictionary({ model, names, script, types, show }: Context, container: Container): void {
  const identity = types.identityOf(container);
  const scope = names.local();
  const members = script.fieldsOf(container);
  const fields = members.map(({ source, form }) => {
    const field = fieldOf(scope.take(source.name), types.of(form), commentOn(model, source));
    if (container.members.includes(source)) show(source, field.name, `${field.type}${field.name};`);
    return field;
  });
  if (!container.discriminator) return void types.layouts.declare(identity, 'STRUCT', fields);

  const label = types.of(script.forms.of(container.discriminator, true));
  const hasDefault = members.some(({ source }) => 'cases' in source && source.cases?.includes('default'));
  const kinds = [...members.map(({ source }) => source.name), ...(hasDefault ? [] : ['none'])];
  types.layouts.declareUnion(identity, kinds, fields, [fieldOf('discriminator', label)]);
}

/** Declares each such type, whether or not a function uses it. Gives those that only rename another. */
export function declareData(context: Context) {
  const { model, types } = context;
  const { forms } = context.script;
  const aliases = [];
  for (const definition of model.definitions) {
    const isData =
      definition.kind === 'enum' || definition.kind === 'typedef' || definition.kind === 'dictionary';
    if (!isData || forms.obstacleIn(typeNamedBy(definition))) continue;
    const { doc, name } = types.identityOf(definition);
    const { held } = types.of(forms.of(typeNamedBy(definition)));
    if (definition.kind === 'dictionary') declareDictionary(context, definition);

    const type = held.replace(/\*$/, '');
    const isAlias = type !== `${name} `;
    if (isAlias) aliases.push({ doc, name, type });
    context.show(
      definition.name,
      name,
      isAlias ? `typedef ${type}${name};` : `${definition.kind === 'enum' ? 'enum' : 'struct'} ${name}`,
    );
  }
  return aliases;
}
