import { NONE } from '../../../model/none.js';
import type { Member } from '../../../model/syntax.js';
import type { Call } from '../../neutral/calls.js';
import { commentOf } from '../comments.js';
import { isImplied } from '../declarations.js';
import type { ForwardView } from '../forwarding.js';
import { RefinedTypes } from '../refined-types.js';
import type { WrapperContext } from './style.js';

export interface SignatureView {
  readonly doc: readonly string[];
  readonly parameters: string;
  /** The result. */
  readonly type: string;
  /** Absent on the signature that implements overloads. */
  readonly source: Member | undefined;
}

export interface MethodView extends SignatureView {
  /** Such as `static `, with the space. */
  readonly modifiers: string;
  /** With its type parameters, if it has any. */
  readonly name: string;
  /** Empty unless there are several. */
  readonly overloads: readonly SignatureView[];
  readonly forward: ForwardView;
  readonly returnsThis: boolean;
}

/** One signature for each overload, and their type parameters. An overloaded method has none. */
export function signatureViews({ model, types }: WrapperContext, call: Call) {
  const refined = new RefinedTypes(types, call.static ? undefined : call.container);
  return call.overloads.map((overload) => {
    const { source } = overload;
    const { typeParameters, parameters, result } = refined.signature(overload);
    const doc = isImplied(call.name, source) ? NONE : commentOf(model, source, call.action);
    return { doc, parameters: parameters.join(', '), type: result, source, typeParameters };
  });
}

export function methodView(context: WrapperContext, call: Call, modifiers: string, key: string): MethodView {
  const { types, bindings } = context;
  const signatures = signatureViews(context, call);
  const first = signatures[0];
  const isOverloaded = signatures.length > 1;
  const gathers = isOverloaded && call.action === 'call' && signatures.some((each) => each.parameters !== '');
  const { doc, parameters, type, source } = isOverloaded ? implementation(context, call, gathers) : first;
  return {
    doc,
    parameters,
    type,
    source,
    modifiers,
    name: key + first.typeParameters,
    overloads: isOverloaded ? signatures : NONE,
    forward: bindings.forward(
      call,
      `${types.nameOf(call.container.name)}${call.symbol ? '' : '.'}${key}`,
      gathers,
    ),
    returnsThis: call.overloads[0].result.kind === 'self',
  };
}

/** The signature behind several overloads. */
function implementation({ types }: WrapperContext, call: Call, gathers: boolean): SignatureView {
  const own = types.parameterNames(call.arguments).map((name) => `${name}: unknown`);
  const isVoid = call.overloads.every(({ result }) => types.result(result) === 'void');
  const parameters = gathers ? '...args: unknown[]' : own.join(', ');
  return { doc: NONE, parameters, type: isVoid ? 'void' : 'unknown', source: undefined };
}
