import { NONE } from '../../../model/none.js';
import type { Member } from '../../../model/syntax.js';
import { isImplied } from '../declarations.js';
import { docOf } from '../doc.js';
import { commaList, indent } from '../layout.js';
import { parameterNames } from '../names.js';
import { type PrintedSignature, RefinedTypes } from '../refined-types.js';
import { Body, type Forwarding, takesAnyArguments } from './bodies.js';
import type { WrapperContext } from './style.js';

export interface SignatureView {
  readonly doc: readonly string[];
  readonly parameters: string;
  /** The result. */
  readonly type: string;
  /** Absent on the signature that implements overloads. */
  readonly source?: Member;
}

export interface MethodView extends SignatureView {
  /** Such as `static `, with the space. */
  readonly modifiers: string;
  /** With its type parameters, if it has any. */
  readonly name: string;
  /** Empty unless there are several. */
  readonly overloads: readonly SignatureView[];
  /** Indented statements. */
  readonly body: string;
}

/** `prefix` is what stands before the parameters on their line. */
export function signatureView(
  { parameters, result: type }: PrintedSignature,
  prefix: string,
  source: Member,
  doc: readonly string[],
): SignatureView {
  return {
    doc,
    parameters: commaList(parameters, prefix.length + '():  {'.length + type.length),
    type,
    source,
  };
}

function implementationParameters({ types }: WrapperContext, forwarding: Forwarding): string {
  if (takesAnyArguments(forwarding)) return '...args: unknown[]';
  const names = parameterNames(forwarding.overloads[0].parameters, types.locals);
  return names.map((name) => `${name}: unknown`).join(', ');
}

export function methodView(
  context: WrapperContext,
  forwarding: Forwarding,
  modifiers: string,
  key: string,
): MethodView {
  const { binding, container } = forwarding;
  const refined = new RefinedTypes(context.types, binding.static ? undefined : container);
  const printed = forwarding.overloads.map((overload) => refined.signature(overload));
  // An overloaded method has no type parameters.
  const name = key + printed[0].typeParameters;
  const accessor = binding.action === 'get' || binding.action === 'set' ? binding.action : undefined;
  const signatures = forwarding.overloads.map(({ source }, index) => {
    const repeats = 'slot' in binding && isImplied(binding.slot.name, source);
    const doc = repeats ? NONE : docOf(context.model, source, accessor);
    return signatureView(printed[index], `  ${modifiers}${name}`, source, doc);
  });
  const body = indent(new Body(context, forwarding).statements());
  if (signatures.length === 1) {
    const { doc, parameters, type, source } = signatures[0];
    return { modifiers, name, overloads: NONE, body, doc, parameters, type, source };
  }
  const parameters = implementationParameters(context, forwarding);
  const type = signatures.every(({ type }) => type === 'void') ? 'void' : 'unknown';
  return { modifiers, name, overloads: signatures, body, doc: [], parameters, type };
}
