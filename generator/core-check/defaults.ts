// An argument's default as the initializer of a stub's parameter.
import { ancestorsOf, findDefinition, followTypedefs } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import type { IdlType, Literal } from '../model/syntax.js';
import { constantValue } from '../view/typescript/literals.js';
import { primitiveOf } from '../view/typescript/types.js';

const EMPTY: Partial<Record<Literal['kind'], string>> = { emptySequence: '[]', emptyDictionary: '{}' };

/** The value as an expression, if it surely has the type. Published IDL often has defaults that do not. */
export function initializerOf(model: Model, written: IdlType, value: Literal): string | undefined {
  const type = followTypedefs(model, written);
  const text = EMPTY[value.kind] ?? constantValue(model, { type, value });
  if (value.kind === 'null' && type.nullable) return text;
  if (type.kind === 'union')
    return type.members.map((each) => initializerOf(model, each, value)).find(Boolean);

  let fits: boolean;
  if (type.kind === 'generic') {
    fits =
      value.kind === 'emptySequence'
        ? /sequence|Array/.test(type.name)
        : value.kind === 'emptyDictionary' && type.name === 'record';
  } else if (type.kind === 'builtin') {
    const own = value.kind === 'number' && /\dn$|^-?0x.*n$/i.test(text) ? 'bigint' : value.kind;
    fits = type.name === 'any' || primitiveOf(model, type.name) === own;
  } else {
    const definition = findDefinition(model, type.name);
    if (definition?.kind === 'enum') {
      fits = value.kind === 'string' && definition.values.some((each) => each.value === value.value);
    } else if (definition?.kind === 'dictionary' && !definition.discriminator) {
      const members = [definition, ...ancestorsOf(model, definition)].flatMap((each) => each.members);
      fits = value.kind === 'emptyDictionary' && !members.some((each) => 'required' in each && each.required);
    } else fits = definition === undefined;
  }
  return fits ? text : undefined;
}
