// A function's parameters: `self` first and `exc` last, whatever the IDL lets a caller leave out.
import type { Overload, Parameter, ValueType } from '../../view/neutral/slots.js';
import { parameterNames } from '../../view/typescript/names.js';
import { isRest } from '../../view/typescript/types.js';
import type { Context } from './context.js';

/** As in C, any pointer may be null for the compiler, so that the result of one call can go into the next. */
export function inputType({ types, shapes, typeImports }: Context, type: ValueType): string {
  if (types.isString(type)) return `${types.stringType} | string | null`;
  if (shapes.interfaceOf(type)) return types.orNull(type);
  const text = types.type(type);
  const isAsGiven = shapes.of(type) === undefined || text === 'unknown' || text === 'object';
  return isAsGiven ? text : `${typeImports.use('Input')}<${text}>`;
}

/** Whether `exc` has no fixed position. */
export function argumentsVary(overloads: readonly Overload[]): boolean {
  return (
    overloads.length > 1 || overloads[0].parameters.some(({ optional, variadic }) => optional || variadic)
  );
}

/** One list for each number of arguments that may come before `exc`. */
export function parameterLists(context: Context, parameters: readonly Parameter[]): string[][] {
  const exc = `exc: ${context.runtime.exception}`;
  if (parameters.length === 0) return [[exc]];
  const names = parameterNames(parameters, context.types.locals);
  const hasRest = isRest(parameters, parameters.length - 1);
  const fixed = parameters
    .slice(0, hasRest ? -1 : undefined)
    .map(
      ({ type, optional }, index) =>
        `${names[index]}: ${inputType(context, type)}${optional ? ' | undefined' : ''}`,
    );

  const lists: string[][] = [];
  const fewest = parameters.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1;
  for (let count = fewest; count < fixed.length; count++) lists.push([...fixed.slice(0, count), exc]);
  if (!hasRest) return [...lists, [...fixed, exc]];
  const item = inputType(context, parameters[fixed.length].type);
  return [...lists, [...fixed, `...args: [...${names[fixed.length]}: (${item})[], ${exc}]`]];
}

/** What a failed call returns. It is `undefined` if no overload has a result. */
export function failureOf({ types }: Context, overloads: readonly Overload[]): string | undefined {
  let failure: string | undefined;
  for (const { result } of overloads) {
    if (types.isVoid(result)) continue;
    const own = types.failure(result);
    failure = failure === undefined || failure === own ? own : 'null';
  }
  return failure;
}

export function resultType({ types }: Context, result: ValueType, failure: string | undefined): string {
  return failure === 'null' && !types.isVoid(result) ? types.orNull(result) : types.result(result);
}
