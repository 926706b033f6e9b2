// A function's parameters: `self` first and `exc` last, whatever the IDL lets a caller leave out.
import { actualType, type Call, holderOf, isRest, type Parameter, type ValueType } from '../../target.js';
import type { Context } from './context.js';

const ZEROS: Readonly<Record<string, string>> = { boolean: 'false', number: '0', bigint: '0n' };

function orNull({ types }: Context, type: ValueType): string {
  if (type.kind === 'union') return types.type({ ...type, nullable: true });
  const text = types.type(type);
  return text === 'unknown' || ('nullable' in type && type.nullable) ? text : `${text} | null`;
}

/** As in C, any pointer may be null for the compiler, so that the result of one call can go into the next. */
export function inputType(context: Context, type: ValueType): string {
  if (type.kind === 'holder') return holderOf(type.direction, inputType(context, type.value));
  if ('anyIterable' in type)
    return (
      context.types.iterableOf(inputType(context, type.parameters[0])) + (type.nullable ? ' | null' : '')
    );
  const { kind } = context.bindings.calls.conversionOf(type);
  if (kind === 'string') return `${context.runtime.string} | string | null`;
  if (kind === 'object') return orNull(context, type);
  const text = context.types.type(type);
  return kind === 'none' || text === 'unknown' || text === 'object' ? text : `Input<${text}>`;
}

/** One list for each number of arguments that may come before `exc`. */
export function parameterLists(context: Context, parameters: readonly Parameter[]): string[] {
  const exc = `exc: ${context.runtime.exception}`;
  if (parameters.length === 0) return [exc];
  const names = context.types.parameterNames(parameters);
  const fewest = parameters.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1;
  const lists: string[] = [];
  let before = '';
  for (let index = 0; index < parameters.length; index++) {
    const { type, optional } = parameters[index];
    const text = inputType(context, type);
    if (isRest(parameters, index))
      return [...lists, `${before}...args: [...${names[index]}: (${text})[], ${exc}]`];
    if (index >= fewest) lists.push(before + exc);
    before += `${names[index]}: ${text}${optional ? ' | undefined' : ''}, `;
  }
  return [...lists, before + exc];
}

/** A function does not return its own `self`. */
export const resultOf = ({ types }: Context, type: ValueType) =>
  type.kind === 'self' ? 'void' : types.result(type);

/** What a failed call returns. It is `undefined` if no overload has a result. */
export function failureOf(context: Context, { overloads }: Call): string | undefined {
  let failure: string | undefined;
  for (const { result } of overloads) {
    if (resultOf(context, result) === 'void') continue;
    const found = actualType(context.model, result);
    const own = (found.kind === 'builtin' && ZEROS[context.types.type(found).split(' ')[0]]) || 'null';
    failure = failure === undefined || failure === own ? own : 'null';
  }
  return failure;
}

export function resultType(context: Context, result: ValueType, failure: string | undefined): string {
  const text = resultOf(context, result);
  return failure === 'null' && text !== 'void' ? orNull(context, result) : text;
}
