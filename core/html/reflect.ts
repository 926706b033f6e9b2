// Makes the accessors of attributes that mirror a content attribute, from the generated tables.
import * as tables from '../../generated/typescript/reflection.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import { asInteger, asString } from '../tree/arguments.js';
import { type AttributeSlots, attributeOf, hasAttribute } from '../tree/attribute-slots.js';
import type { Name } from '../tree/names.js';

interface Values {
  DOMString: string;
  boolean: boolean;
  long: number;
}

interface Reflection {
  readonly name: string;
  readonly type: keyof Values;
  readonly readonly: boolean;
  readonly default?: string | null;
}

type Tables = typeof tables;
type Accessors<Table> = {
  -readonly [Key in keyof Table]: Table[Key] extends Reflection ? Values[Table[Key]['type']] : never;
};
export type Reflected<Interface> = Interface extends keyof Tables ? Accessors<Tables[Interface]> : unknown;

export type ElementClass<T extends Element = Element> = new (
  document: Document,
  name: Name,
  attributes?: AttributeSlots,
) => T;

/**
 * The base class for an interface: `Base`, with the interface's `Symbol.toStringTag` and its mirrored
 * attributes. They are in its type too, so `implements` shows what is left to write.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function reflecting<T extends Element, Interface extends string>(
  Base: ElementClass<T>,
  name: Interface,
): ElementClass<T & Reflected<Interface>> {
  class Reflecting extends (Base as ElementClass) {}
  const all: Partial<Record<string, Record<string, Reflection>>> = tables;
  for (const [property, reflection] of Object.entries(all[name] ?? {})) {
    const { get, set } = accessors(reflection, `${name}.${property}`);
    const descriptor = { get, set: reflection.readonly ? undefined : set, configurable: true };
    Object.defineProperty(Reflecting.prototype, property, descriptor);
  }
  Object.defineProperty(Reflecting.prototype, Symbol.toStringTag, { value: name, configurable: true });
  return Reflecting as ElementClass<T & Reflected<Interface>>;
}

interface Accessor {
  get(this: Element): unknown;
  set(this: Element, value: unknown): void;
}

function accessors({ name, type, default: fallback }: Reflection, member: string): Accessor {
  switch (type) {
    case 'DOMString':
      return {
        get() {
          return attributeOf(this, name) ?? fallback ?? '';
        },
        set(value) {
          this.setAttribute(name, asString(value, member));
        },
      };
    case 'long':
      return {
        get() {
          return parseLong(attributeOf(this, name)) ?? parseLong(fallback) ?? 0;
        },
        set(value) {
          this.setAttribute(name, String(asInteger(value, member) | 0));
        },
      };
    case 'boolean':
      return {
        get() {
          return hasAttribute(this, name);
        },
        set(value) {
          if (value) this.setAttribute(name, name);
          else if (hasAttribute(this, name)) this.removeAttribute(name);
          // Setting a default resets the control, even when the markup stays as it is.
          else this._noteAttribute(this._state.document._names.plain(name));
        },
      };
  }
}

/** Reads the digits at the start, as browsers do: `20px` is 20. */
function parseLong(text: string | null | undefined): number | null {
  const number = Number.parseInt(text ?? '', 10);
  return (number | 0) === number ? number | 0 : null;
}
