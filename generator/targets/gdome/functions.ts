// The flat function for a member.
import { NONE } from '../../model/none.js';
import type { Member } from '../../model/syntax.js';
import type { Overload } from '../../view/neutral/slots.js';
import { docOf } from '../../view/typescript/doc.js';
import { commaList } from '../../view/typescript/layout.js';
import { type Action, Body } from './bodies.js';
import type { Context } from './context.js';
import type { FlatFunction } from './members.js';
import { argumentsVary, failureOf, parameterLists, resultType } from './signatures.js';

export interface SignatureView {
  readonly doc: readonly string[];
  readonly parameters: string;
  readonly result: string;
}

export interface FunctionView extends SignatureView {
  readonly kind: 'function';
  readonly name: string;
  /** What callers see, if the arguments vary. The function itself then takes `...args`. */
  readonly overloads: readonly SignatureView[];
  readonly exceptionType: string;
  readonly statements: readonly string[];
  readonly failure: string | undefined;
}

function docFor({ model }: Context, action: Action, source: Member): readonly string[] {
  const accessor = action.action === 'get' || action.action === 'set' ? action.action : undefined;
  const doc = docOf(model, source, accessor);
  return doc.length === 0 ? doc : doc.map((line) => line.replace(/^@throws\b/, '@stores'));
}

function signature(
  { types }: Context,
  { container, action, name }: FlatFunction,
  doc: readonly string[],
  parameters: readonly string[],
  result: string,
): SignatureView {
  const all = action.static ? parameters : [`self: ${types.nameOf(container.name)} | null`, ...parameters];
  const used = 'export function ():  {'.length + name.length + result.length;
  return { doc, parameters: commaList(all, used), result };
}

/** Each way to call one of a function's overloads. */
export function signaturesOf(
  context: Context,
  flat: FlatFunction,
  overload: Overload,
  failure = failureOf(context, flat.action.overloads),
): SignatureView[] {
  const doc = docFor(context, flat.action, overload.source);
  const result = resultType(context, overload.result, failure);
  return parameterLists(context, overload.parameters).map((parameters) =>
    signature(context, flat, doc, parameters, result),
  );
}

export function functionView(context: Context, flat: FlatFunction): FunctionView {
  const { container, action, name } = flat;
  const failure = failureOf(context, action.overloads);
  const varies = argumentsVary(action.overloads);
  const overloads = varies
    ? action.overloads.flatMap((overload) => signaturesOf(context, flat, overload, failure))
    : NONE;
  const { doc, parameters, result } = varies
    ? signature(context, flat, NONE, ['...args: unknown[]'], failure ? 'unknown' : 'void')
    : signaturesOf(context, flat, action.overloads[0], failure)[0];
  context.imports.use('fail');
  return {
    kind: 'function',
    name,
    doc,
    parameters,
    result,
    overloads,
    exceptionType: context.runtime.exception,
    statements: new Body(context, container, action, name).statements(),
    failure,
  };
}
