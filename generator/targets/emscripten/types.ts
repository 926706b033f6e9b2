// What a value is on the JavaScript side of the WebIDL Binder's glue.
import {
  actualType,
  findDefinition,
  findExtendedAttribute,
  type IdlType,
  type Item,
  type TypePrinter,
} from '../../target.js';

export const VOID_POINTER = 'VoidPtr';

export class BinderTypes {
  constructor(private readonly types: TypePrinter) {}

  /** The type of the items, if it is an array. */
  itemOf(written: IdlType): IdlType | undefined {
    const type = this.#actual(written);
    return type.kind === 'generic' && type.name === 'sequence' ? type.parameters[0] : undefined;
  }

  /** An array comes as the address of its first item. */
  result(written: IdlType): string {
    const item = this.itemOf(written);
    if (item) return this.#isObject(item) ? this.result(item) : 'number';
    const type = this.#actual(written);
    if (type.spelling === VOID_POINTER) return VOID_POINTER;
    if (type.kind === 'builtin' && type.name === 'any') return 'number';
    const isKnown = type.kind === 'builtin' || this.#isObject(type) || this.#kindOf(type) === 'enum';
    return isKnown ? this.types.result({ ...type, nullable: false }) : 'unknown';
  }

  /** `item` is the argument or the attribute, which says whether it is a pointer and so may be null. */
  argument(type: IdlType, item: Item): string {
    const inner = this.itemOf(type);
    if (inner && !this.#isObject(inner)) return `${this.types.global('ArrayLike')}<number> | number`;
    const text = this.result(type);
    if (text === VOID_POINTER) return `${text} | number | null`;
    const isPointer = !findExtendedAttribute(item, 'Ref') && !findExtendedAttribute(item, 'Value');
    return this.#isObject(inner ?? type) && isPointer ? `${text} | null` : text;
  }

  /** No glue stands between C++ and a method written in JavaScript, so objects and strings are addresses. */
  raw(type: IdlType, isResult: boolean): string {
    const text = this.result(type);
    const isBare =
      text === 'void' ||
      text === 'bigint' ||
      this.#kindOf(type) === 'enum' ||
      (isResult && text === 'boolean');
    return isBare ? text : 'number';
  }

  #actual(type: IdlType): IdlType {
    return actualType(this.types.model, type) as IdlType;
  }

  #kindOf(written: IdlType) {
    const type = this.#actual(written);
    return type.kind === 'named' ? findDefinition(this.types.model, type.name)?.kind : undefined;
  }

  #isObject(type: IdlType): boolean {
    return this.#kindOf(type) === 'interface';
  }
}
