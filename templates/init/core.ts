// The one implementation, with a class per interface. Every generated style forwards to it.
// After a change to the IDL, `npx idlsmith scaffold` adds the members that are missing here.
import type * as idl from '../generated/typescript/index.js';

export class Counter implements idl.Counter {
  step = 1;
  #value: number;

  constructor(start = 0) {
    this.#value = start;
  }

  get value(): number {
    return this.#value;
  }

  advance(): number {
    this.#value += this.step;
    return this.#value;
  }

  /** Names the interface, so that `wrap` picks the right wrapper. */
  get [Symbol.toStringTag](): string {
    return 'Counter';
  }
}
