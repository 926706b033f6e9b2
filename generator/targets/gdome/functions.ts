// The flat function for a member.
import type { Container, Member } from '../../model/syntax.js';
import { docOf } from '../shared/doc.js';
import { commaList } from '../shared/layout.js';
import { type Action, Body } from './bodies.js';
import type { Context } from './context.js';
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
  return docOf(model, source, { accessor }).map((line) => line.replace(/^@throws\b/, '@stores'));
}

/** Each way to call it, with the index of the IDL's overload that allows that way. */
export function signaturesOf(context: Context, container: Container, action: Action, name: string) {
  const self = action.static ? [] : [`self: ${context.types.nameOf(container.name)} | null`];
  const failure = failureOf(context, action.overloads);
  const print = (parameters: readonly string[], result: string) =>
    commaList([...self, ...parameters], `export function ${name}(): ${result} {`.length);

  const byOverload = action.overloads.map((overload): SignatureView[] => {
    const doc = docFor(context, action, overload.source);
    const result = resultType(context, overload.result, failure);
    return parameterLists(context, overload.parameters).map((list) => ({
      doc,
      parameters: print(list, result),
      result,
    }));
  });
  return { byOverload, failure, gathering: () => print(['...args: unknown[]'], 'unknown') };
}

export function functionView(
  context: Context,
  container: Container,
  action: Action,
  name: string,
): FunctionView {
  const { byOverload, failure, gathering } = signaturesOf(context, container, action, name);
  const signatures = byOverload.flat();
  const varies = argumentsVary(action.overloads);
  context.imports.use('fail');
  return {
    kind: 'function',
    name,
    ...(varies ? { doc: [], parameters: gathering(), result: 'unknown' } : signatures[0]),
    overloads: varies ? signatures : [],
    exceptionType: context.runtime.exception,
    statements: new Body(context, container, action, name).statements(),
    failure,
  };
}
