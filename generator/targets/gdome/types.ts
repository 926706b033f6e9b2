// IDL types as a C-style function takes and gives them.
import { findDefinition, followTypedefs } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { BuiltinTypeName, Container, Definition } from '../../model/syntax.js';
import type { ValueType } from '../../view/neutral/slots.js';
import type { Scope } from '../../view/typescript/names.js';
import { primitiveOf, TypePrinter } from '../../view/typescript/types.js';

export function hasHandle(definition: Definition | undefined): definition is Container {
  return ['interface', 'mixin', 'callbackInterface'].includes(definition?.kind ?? '');
}

export const isStringName = (name: BuiltinTypeName) => primitiveOf(name) === 'string';

const ZEROS: Readonly<Record<string, string>> = { boolean: 'false', number: '0', bigint: '0n' };

export class CTypePrinter extends TypePrinter {
  constructor(
    model: Model,
    scope: Scope,
    locals: Scope,
    readonly stringType: string,
  ) {
    super(model, scope, locals);
  }

  isString(type: ValueType): boolean {
    const found = this.#follow(type);
    return found.kind === 'builtin' && isStringName(found.name);
  }

  override isVoid(type: ValueType): boolean {
    return type.kind === 'self' || super.isVoid(type);
  }

  /** What a failed call returns in place of a value of this type. */
  failure(type: ValueType): string {
    const found = this.#follow(type);
    return (found.kind === 'builtin' && ZEROS[primitiveOf(found.name) ?? '']) || 'null';
  }

  /** Web IDL reads a null dictionary as an empty one, and nothing is known of an undefined name. */
  acceptsNull(type: ValueType): boolean {
    const found = this.#follow(type);
    if (!('nullable' in found)) return false;
    const nullIsEmpty = found.extendedAttributes.some(({ name }) => NULL_IS_EMPTY.includes(name));
    if (found.nullable || nullIsEmpty) return true;
    if (found.kind === 'union') return found.members.some((member) => this.acceptsNull(member));
    if (found.kind === 'named')
      return (findDefinition(this.model, found.name)?.kind ?? 'dictionary') === 'dictionary';
    return found.name === 'any' || found.name === 'undefined';
  }

  orNull(type: ValueType): string {
    if (type.kind === 'union') return this.type({ ...type, nullable: true });
    const text = this.type(type);
    return text === 'unknown' || ('nullable' in type && type.nullable) ? text : `${text} | null`;
  }

  protected override builtin(name: BuiltinTypeName): string {
    return isStringName(name) ? this.stringType : super.builtin(name);
  }

  #follow(type: ValueType): ValueType {
    return type.kind === 'named' ? followTypedefs(this.model, type) : type;
  }
}

export const NULL_IS_EMPTY = ['LegacyNullToEmptyString', 'TreatNullAs'];
