// The flat function for a member.
import { type Call, commentOf, type FlatFunction, type Overload, referencesTakenBy } from '../../target.js';
import type { Context } from './context.js';
import { failureOf, parameterLists, resultType } from './signatures.js';

const selfOf = ({ types }: Context, { container, call }: FlatFunction) =>
  call.static ? '' : `self: ${types.nameOf(container.name)} | null, `;

/** Each way to call one of a function's overloads. */
export function signaturesOf(
  context: Context,
  flat: FlatFunction,
  overload: Overload,
  failure = failureOf(context, flat.call),
) {
  const comment = commentOf(context.model, overload.source, flat.call.action);
  const doc = comment.length === 0 ? comment : comment.map((line) => line.replace(/^@throws\b/, '@stores'));
  const result = resultType(context, overload.result, failure);
  const self = selfOf(context, flat);
  return parameterLists(context, overload.parameters).map((list) => ({
    doc,
    parameters: self + list,
    result,
  }));
}

/** The references to callbacks that the object takes or gives back. The other arguments tell them apart. */
function referencesOf({ types }: Context, call: Call) {
  const references = referencesTakenBy(call.overloads[0]);
  if (references.length === 0) return undefined;
  const values = types
    .parameterNames(call.arguments)
    .map((name, index) => (call.positions ? `args[${index}]` : name));
  return references.map(({ index, retains }) => ({
    retains,
    callback: values[index],
    others: values.toSpliced(index, 1),
  }));
}

export type FunctionView = ReturnType<typeof functionView>;

export function functionView(context: Context, flat: FlatFunction) {
  const { container, call, name } = flat;
  const { positions } = call;
  const failure = failureOf(context, call);
  const { doc, parameters, result } = positions
    ? {
        doc: undefined,
        parameters: `${selfOf(context, flat)}...args: unknown[]`,
        result: failure ? 'unknown' : 'void',
      }
    : signaturesOf(context, flat, call.overloads[0], failure)[0];
  const refusesNull =
    positions && (positions.refusingNull.length > 0 || positions.refusingNullFrom !== undefined);
  return {
    kind: 'function' as const,
    name,
    doc,
    parameters,
    result,
    /** What callers see, if `exc` has no fixed position. */
    overloads:
      positions && call.overloads.flatMap((overload) => signaturesOf(context, flat, overload, failure)),
    exceptionType: context.runtime.exception,
    failure,
    kindName: call.static ? undefined : context.names.kind(container.name),
    nullCheck: refusesNull ? positions : undefined,
    references: referencesOf(context, call),
    forward: context.bindings.forward(call, name, positions !== undefined),
  };
}
