// Picks a union's member (Web IDL, 3.2.25) or an overload (3.6) by the kind of a value. Both go in this order.
import { methodOf } from './compounds.js';
import type { Converter } from './primitives.js';
import { isObject, wrongValue } from './shapes.js';

export interface Choices<Choice> {
  readonly undefined?: Choice;
  /** It takes `undefined` too. */
  readonly null?: Choice;
  /** Interfaces and buffers. */
  readonly tests?: readonly (readonly [(value: unknown) => boolean, Choice])[];
  readonly function?: Choice;
  readonly asyncSequence?: Choice;
  readonly sequence?: Choice;
  /** Or a record, or a callback interface. */
  readonly dictionary?: Choice;
  readonly object?: Choice;
  readonly boolean?: Choice;
  readonly number?: Choice;
  readonly bigint?: Choice;
  readonly symbol?: Choice;
  readonly string?: Choice;
  readonly any?: Choice;
}

/** An iterator's method may be read only once, so an object that has it takes the value's place. */
function iterates(values: unknown[], index: number, key: symbol, where: string): boolean {
  const value = values[index] as object;
  const method = methodOf(value, key, where);
  if (method) values[index] = { [key]: () => Reflect.apply(method, value, []) };
  return method !== undefined;
}

function chooseForObject<Choice>(values: unknown[], index: number, choices: Choices<Choice>, where: string) {
  const value = values[index];
  const { tests, asyncSequence, sequence } = choices;
  const tested = tests?.find(([test]) => test(value));
  if (tested) return tested[1];
  if (typeof value === 'function' && choices.function !== undefined) return choices.function;
  if (asyncSequence !== undefined && !(value instanceof String && choices.string !== undefined)) {
    if ([Symbol.asyncIterator, Symbol.iterator].some((key) => iterates(values, index, key, where)))
      return asyncSequence;
  }
  if (sequence !== undefined && iterates(values, index, Symbol.iterator, where)) return sequence;
  return choices.dictionary ?? choices.object;
}

export function choose<Choice>(
  values: unknown[],
  index: number,
  choices: Choices<Choice>,
  where: string,
): Choice | undefined {
  const value = values[index];
  let exact: Choice | undefined;
  if (value == null) exact = (value === undefined ? choices.undefined : undefined) ?? choices.null;
  else if (isObject(value)) exact = chooseForObject(values, index, choices, where);
  else exact = choices[typeof value as 'boolean' | 'number' | 'bigint' | 'symbol' | 'string'];
  return exact ?? choices.string ?? choices.number ?? choices.boolean ?? choices.bigint ?? choices.any;
}

export function unionOf(expected: string, choices: Choices<Converter>): Converter {
  return (value, where) => {
    const values = [value];
    const convert = choose(values, 0, choices, where);
    if (!convert) throw wrongValue(where, expected, value);
    return convert(values[0], where);
  };
}
