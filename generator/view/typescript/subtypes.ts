// Whether TypeScript will let one type stand in for another. In doubt the answer is no.
import { findDefinition, followTypedefs } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { IdlType } from '../../model/syntax.js';
import type { Overload, Parameter, ValueType } from '../neutral/slots.js';
import { primitiveOf } from './types.js';

export class Subtypes {
  constructor(
    private readonly model: Model,
    /** The definitions that TypeScript does not accept where their base is expected. */
    private readonly detached: ReadonlySet<string> = new Set(),
  ) {}

  /** A method with the signature `own` can override one with the signature `inherited`. */
  covers(own: Overload, inherited: Overload): boolean {
    return (
      this.#sameParameters(own.parameters, inherited.parameters) &&
      this.isSubtype(own.result, inherited.result)
    );
  }

  isSubtype(type: ValueType, other: ValueType): boolean {
    if ('nullable' in type) return 'nullable' in other && this.#isIdlSubtype(type, other);
    if (type.kind !== other.kind) return false;
    if (type.kind === 'holder' && other.kind === 'holder')
      return type.direction === other.direction && this.isSubtype(type.value, other.value);
    if ('item' in type && 'item' in other) return this.isSubtype(type.item, other.item);
    if ('key' in type && 'key' in other)
      return this.isSubtype(type.key, other.key) && this.isSubtype(type.value, other.value);
    if (type.kind === 'visitor' && other.kind === 'visitor')
      return this.#sameParameters(type.parameters, other.parameters);
    return type.kind === 'self' && other.kind === 'self' && this.isSubtype(type.owner, other.owner);
  }

  #sameParameters(left: readonly Parameter[], right: readonly Parameter[]): boolean {
    return (
      left.length === right.length &&
      left.every(({ type, optional, variadic }, index) => {
        const other = right[index];
        return (
          optional === other.optional &&
          variadic === other.variadic &&
          this.isSubtype(type, other.type) &&
          this.isSubtype(other.type, type)
        );
      })
    );
  }

  #isIdlSubtype(written: IdlType, otherWritten: IdlType): boolean {
    const sameName =
      written.kind === 'named' && otherWritten.kind === 'named' && written.name === otherWritten.name;
    if (sameName && written.nullable === otherWritten.nullable) return true;
    const type = followTypedefs(this.model, written);
    const other = followTypedefs(this.model, otherWritten);
    if (other.kind === 'builtin' && other.name === 'any') return true;
    if (type.nullable && !other.nullable) return false;
    if (type.kind === 'union') return type.members.every((member) => this.#isIdlSubtype(member, other));
    if (other.kind === 'union') {
      return other.members.some((member) => this.#isIdlSubtype({ ...type, nullable: false }, member));
    }
    if (type.kind === 'builtin' && other.kind === 'builtin') {
      return (
        (primitiveOf(this.model, type.name) ?? type.name) ===
        (primitiveOf(this.model, other.name) ?? other.name)
      );
    }
    if (type.kind === 'generic' && other.kind === 'generic') {
      return (
        type.name === other.name &&
        type.parameters.every((inner, index) => this.#isIdlSubtype(inner, other.parameters[index]))
      );
    }
    return type.kind === 'named' && other.kind === 'named' && this.#derives(type.name, other.name);
  }

  #derives(name: string, ancestor: string): boolean {
    if (name === ancestor) return true;
    const definition = findDefinition(this.model, name);
    // A callback interface may be a union with a function type.
    if (definition?.kind !== 'interface' && definition?.kind !== 'dictionary') return false;
    return (
      definition.base !== undefined && !this.detached.has(name) && this.#derives(definition.base, ancestor)
    );
  }
}
