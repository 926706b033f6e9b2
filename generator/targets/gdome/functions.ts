// The flat function for a member.
import type { Member } from '../../model/syntax.js';
import { docOf } from '../shared/doc.js';
import { commaList } from '../shared/layout.js';
import type { Overload } from '../shared/slots.js';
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

function docFor({ model }: Context, action: Action, source: Member): string[] {
  const accessor = action.action === 'get' || action.action === 'set' ? action.action : undefined;
  return docOf(model, source, accessor).map((line) => line.replace(/^@throws\b/, '@stores'));
}

function signature(
  { types }: Context,
  { container, action, name }: FlatFunction,
  parameters: readonly string[],
  result: string,
) {
  const self = action.static ? [] : [`self: ${types.nameOf(container.name)} | null`];
  const used = `export function ${name}(): ${result} {`.length;
  return { parameters: commaList([...self, ...parameters], used), result };
}

/** Each way to call one of a function's overloads. */
export function signaturesOf(context: Context, flat: FlatFunction, overload: Overload): SignatureView[] {
  const doc = docFor(context, flat.action, overload.source);
  const result = resultType(context, overload.result, failureOf(context, flat.action.overloads));
  return parameterLists(context, overload.parameters).map((parameters) => ({
    doc,
    ...signature(context, flat, parameters, result),
  }));
}

export function functionView(context: Context, flat: FlatFunction): FunctionView {
  const { container, action, name } = flat;
  const signatures = action.overloads.flatMap((overload) => signaturesOf(context, flat, overload));
  const failure = failureOf(context, action.overloads);
  const varies = argumentsVary(action.overloads);
  const { doc, parameters, result } = varies
    ? { doc: [], ...signature(context, flat, ['...args: unknown[]'], failure ? 'unknown' : 'void') }
    : signatures[0];
  context.imports.use('fail');
  return {
    kind: 'function',
    name,
    doc,
    parameters,
    result,
    overloads: varies ? signatures : [],
    exceptionType: context.runtime.exception,
    statements: new Body(context, container, action, name).statements(),
    failure,
  };
}
