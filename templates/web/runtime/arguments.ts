// Counting arguments, and overload resolution (Web IDL, 3.6).
import { type Choices, choose } from './choices.js';
import type { Converter } from './primitives.js';
import { wrongValue } from './shapes.js';

const argumentCount = (count: number) => `${count} argument${count === 1 ? '' : 's'}`;

export function tooFew(where: string, required: number, given: number): TypeError {
  return new TypeError(`${where}: expected ${argumentCount(required)}, but got ${given}`);
}

/** The values of a variadic argument, of which the first is at `position`. */
export function convertRest(
  values: unknown[],
  convert: Converter,
  where: string,
  position: number,
  name: string,
) {
  return values.map((value, index) => convert(value, `${where}: argument ${position + index} (${name})`));
}

export interface Parameter {
  readonly name: string;
  readonly convert: Converter;
  readonly optional?: true;
  readonly rest?: true;
  /** As a caller would pass it. It may be `undefined`, which an empty dictionary is made from. */
  readonly default?: unknown;
}

export interface Overload {
  readonly parameters: readonly Parameter[];
  readonly result: Converter;
}

/** For one number of arguments: the index of the only overload, or how an argument tells which. */
export type Case =
  | number
  | {
      readonly index: number;
      /** How many arguments are converted first, because they are the same in each overload. */
      readonly shared: number;
      /** One of the overloads. */
      readonly first: number;
      readonly choices: Choices<number>;
    };

/** The last of `cases` also serves any more arguments. The result calls `run` with the converted ones. */
export function overloaded(where: string, overloads: readonly Overload[], cases: readonly (Case | null)[]) {
  const convertUpTo = (
    end: number,
    parameters: readonly Parameter[],
    given: unknown[],
    values: unknown[],
  ) => {
    for (let index = values.length; index < end; index++) {
      const parameter = parameters[Math.min(index, parameters.length - 1)]!;
      const isMissing = parameter.optional && given[index] === undefined;
      const value = isMissing ? parameter.default : given[index];
      const isLeftOut = isMissing && !('default' in parameter);
      values.push(
        isLeftOut
          ? undefined
          : parameter.convert(value, `${where}: argument ${index + 1} (${parameter.name})`),
      );
    }
  };

  return (args: ArrayLike<unknown>, run: (values: unknown[]) => unknown): unknown => {
    const [given, values] = [Array.from(args), [] as unknown[]];
    let chosen = cases[Math.min(given.length, cases.length - 1)] ?? undefined;
    if (chosen === undefined) {
      const least = cases.findIndex((each) => each !== null);
      if (given.length < least) throw tooFew(where, least, given.length);
      throw new TypeError(`${where}: no overload takes ${argumentCount(given.length)}`);
    }
    if (typeof chosen !== 'number') {
      const { index, shared, first, choices } = chosen;
      const argument = `${where}: argument ${index + 1}`;
      convertUpTo(shared, overloads[first]!.parameters, given, values);
      chosen = choose(given, index, choices, argument);
      if (chosen === undefined) throw wrongValue(argument, 'what one of the overloads takes', given[index]);
    }
    const { parameters, result } = overloads[chosen]!;
    const count = parameters.at(-1)?.rest ? Math.max(given.length, parameters.length - 1) : parameters.length;
    convertUpTo(count, parameters, given, values);
    return result(run(values), `${where}: the result`);
  };
}
