// Sorts types by the kinds of value that they take, as unions and overloads need (Web IDL, 2.5.8).
import { dataLiteral, findDefinition, type IdlType, type Model } from '../../target.js';
import { call, listOf, objectOf } from './code.js';
import { actualOf, definitionOf, isDictionary } from './models.js';

/** A key of the runtime's `Choices`, or an expression for a test. */
export type Category = string;

export const isBufferType = (name: string) => /Array|DataView/.test(name);

/** The types that a union is made of, through typedefs. Each gets the extended attributes of what holds it. */
export function flattened(model: Model, type: IdlType, outer: IdlType['extendedAttributes'] = []): IdlType[] {
  const extendedAttributes = [...outer, ...type.extendedAttributes];
  const definition = type.kind === 'named' ? findDefinition(model, type.name) : undefined;
  const inner = definition?.kind === 'typedef' ? [definition.type] : type.kind === 'union' && type.members;
  if (!inner) return [{ ...type, nullable: false, extendedAttributes }];
  return inner.flatMap((each) => flattened(model, each, extendedAttributes));
}

export function isNullable(model: Model, written: IdlType): boolean {
  const type = actualOf(model, written);
  return type.nullable || (type.kind === 'union' && type.members.some((each) => isNullable(model, each)));
}

export const takesDictionary = (model: Model, type: IdlType) =>
  flattened(model, type).some((each) => isDictionary(definitionOf(model, each)));

function ofBuiltin(name: string): Category {
  if (isBufferType(name)) return call('isBuffer', dataLiteral(name));
  if (name === 'Function') return 'function';
  if (name.endsWith('String')) return 'string';
  if (/^[A-Z]/.test(name)) return call('isInstanceOf', dataLiteral(name));
  return /^(?:undefined|any|object|symbol|boolean|bigint)$/.test(name) ? name : 'number';
}

/** For one of what `flattened` gives. */
export function categoriesOf(model: Model, type: IdlType): Category[] {
  if (type.kind === 'builtin') return [ofBuiltin(type.name)];
  if (type.kind === 'generic') {
    const others: Partial<Record<string, Category>> = {
      async_sequence: 'asyncSequence',
      record: 'dictionary',
      Promise: 'any',
    };
    return [others[type.name] ?? 'sequence'];
  }
  const definition = definitionOf(model, type);
  const name = dataLiteral('name' in type && type.name);
  switch (definition?.kind) {
    case 'interface':
    case 'mixin':
      return [call('implementing', name)];
    case 'dictionary':
      return definition.discriminator ? ['dictionary'] : ['dictionary', 'null'];
    case 'callbackInterface':
      return ['dictionary'];
    case 'callback':
      return ['function'];
    case 'enum':
      return ['string'];
  }
  // Nothing is known of it, so it takes what no other does.
  return [call('isInstanceOf', name), 'object', 'any'];
}

/** The runtime's `Choices`. Of two for one category, the first wins. */
export function choicesOf(entries: readonly (readonly [Category, string])[]): string {
  const firsts = entries.filter(
    ([category], index) => entries.findIndex(([other]) => other === category) === index,
  );
  const tests = firsts.filter(([category]) => /^is|^implementing/.test(category));
  return objectOf({
    tests: tests.length > 0 && listOf(tests.map(listOf)),
    ...Object.fromEntries(firsts.filter((entry) => !tests.includes(entry))),
  });
}
