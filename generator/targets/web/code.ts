// Pieces of the expressions that index.ts hands to the runtime.
import { dataLiteral, type TypePrinter } from '../../target.js';

export const call = (name: string, ...args: (string | false | undefined)[]) =>
  `${name}(${args.filter(Boolean).join(', ')})`;

export const listOf = (items: readonly string[]) => `[${items.join(', ')}]`;

/** An object of expressions. One that is absent or `false` is left out. */
export function objectOf(fields: Readonly<Record<string, string | false | undefined>>): string {
  const given = Object.entries(fields).filter(([, value]) => value);
  return given.length === 0 ? '{}' : `{ ${given.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
}

export const entryOf = (name: string, ...values: string[]) => listOf([dataLiteral(name), ...values]);

/** The module's private constants, each after those that it is made from. */
export class Constants {
  readonly list: { readonly name: string; value: string }[] = [];
  readonly #byValue = new Map<string, string>();
  readonly #counts = new Map<string, number>();

  constructor(private readonly types: TypePrinter) {}

  /** No name in the IDL starts with `$`, so no parameter hides one of these. */
  freshName(wanted: string): string {
    const count = (this.#counts.get(wanted) ?? 0) + 1;
    this.#counts.set(wanted, count);
    return this.types.scope.take(`$${wanted}${count === 1 ? '' : `_${count}`}`);
  }

  of(wanted: string, value: string): string {
    let name = this.#byValue.get(value);
    if (name === undefined) {
      this.#byValue.set(value, (name = this.freshName(wanted)));
      this.list.push({ name, value });
    }
    return name;
  }
}
