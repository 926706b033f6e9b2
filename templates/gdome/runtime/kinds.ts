// An interface at run time: its name, its relatives and its table of functions.
import { defineInterfaces, type InterfaceDefinition, isA } from './interfaces.js';
import type { Handle } from './types.js';

export const kinds = new Map<string, Kind>();

export class Kind<T extends Handle = Handle> {
  readonly name: string;
  readonly vtab: T['vtab'];
  /** Its furthest base, or itself. */
  readonly root: Kind;
  /** From its furthest base down to itself, so that most checks are one comparison. */
  private readonly line: readonly Kind[];
  private readonly depth: number;

  /** The base must have been made first. */
  constructor(name: string, definition: InterfaceDefinition, functions: object) {
    const base = definition.base === undefined ? undefined : kinds.get(definition.base);
    this.name = name;
    this.vtab = Object.freeze({ ...base?.vtab, ...functions }) as T['vtab'];
    this.line = [...(base?.line ?? []), this];
    this.root = base?.root ?? this;
    this.depth = this.line.length - 1;
    kinds.set(name, this);
    defineInterfaces({ [name]: definition });
  }

  is(expected: Kind): boolean {
    return this.line[expected.depth] === expected || isA(this.name, expected.name);
  }
}
