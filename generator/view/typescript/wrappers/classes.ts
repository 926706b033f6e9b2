// The view of a wrapper class, or of a namespace, which is a class with only statics.
import { extendedAttributeValue } from '../../../model/lookup.js';
import { NONE } from '../../../model/none.js';
import type { Constant, Container } from '../../../model/syntax.js';
import type { Call } from '../../neutral/calls.js';
import type { NameRequest } from '../../neutral/scope.js';
import { surfaceOf } from '../../neutral/surface.js';
import { commentOf } from '../comments.js';
import { constantValue } from '../literals.js';
import { reconcile, uncovered } from '../overrides.js';
import { RefinedTypes } from '../refined-types.js';
import { methodView, type MethodView, type SignatureView, signatureViews } from './methods.js';
import { findRedefinedConstants } from './redefined-constants.js';
import { Side } from './side.js';
import type { WrapperContext, WrapperStyle } from './style.js';

export interface StaticConstantView {
  readonly doc: readonly string[];
  readonly modifiers: string;
  readonly name: string;
  /** Present if a derived class gives the constant another value. */
  readonly type?: string;
  readonly value: string;
  readonly source: Constant;
}

export interface ClassView {
  readonly kind: 'class' | 'namespace';
  readonly doc: readonly string[];
  /** With its type parameters, if it has any. */
  readonly name: string;
  readonly base: string;
  readonly coreType: string;
  /** The type of the arguments of the base's constructor. */
  readonly baseParameters: string;
  readonly constants: readonly StaticConstantView[];
  readonly constructors: readonly SignatureView[];
  readonly factory?: {
    readonly name: string;
    readonly type: string;
    readonly overloads: readonly SignatureView[];
  };
  readonly methods: readonly MethodView[];
}

/** A call, with the name that the style wants for it. */
interface Method extends NameRequest {
  readonly call: Call;
}

function methodsOf(style: WrapperStyle, calls: readonly Call[]): Method[] {
  const methods: Method[] = [];
  for (const call of calls) {
    const { action, name, id } = call;
    if (action === 'construct') continue;
    const { source } = call.overloads[0];
    const wanted =
      action === 'get' ? style.getterName(name) : action === 'set' ? style.setterName(name) : name;
    methods.push({ id, wanted, location: source.location, call });
    const alias =
      action === 'get' && style.getterAnnotation && extendedAttributeValue(source, style.getterAnnotation);
    if (alias) methods.push({ id: `alias ${name}`, wanted: alias, location: source.location, call });
  }
  return methods;
}

/** Names that the IDL spells out come before those that a style derives. */
function nameRequests(methods: readonly Method[], isStatic: boolean): NameRequest[] {
  const named = methods.filter(({ call }) => call.static === isStatic && !call.symbol);
  return named
    .filter(({ call }) => call.action === 'call')
    .concat(named.filter(({ call }) => call.action !== 'call'));
}

const constantRequest = ({ name, location }: Constant) => ({
  id: `constant ${name}`,
  wanted: name,
  location,
});

/** Asked in the order of the model, so that a base is known before what derives from it. */
export class Classes {
  readonly #sides = new Map<string | undefined, { readonly instance: Side; readonly statics: Side }>();
  readonly #redefined: Map<Constant, string>;

  constructor(private readonly context: WrapperContext) {
    this.#redefined = findRedefinedConstants(context.model);
  }

  of(container: Container): ClassView {
    const { context } = this;
    const { model, style, types, bindings } = context;
    const { constants } = surfaceOf(model, container);
    const calls = bindings.calls.of(container);
    const methods = methodsOf(style, calls);
    const constructors = calls[0]?.action === 'construct' ? signatureViews(context, calls[0]) : NONE;

    const parent = this.#sides.get(container.base);
    const instance = new Side(context, container, 'instance', parent?.instance);
    const statics = new Side(context, container, 'static', parent?.statics);
    this.#sides.set(container.name, { instance, statics });
    instance.scope.claimAll(nameRequests(methods, false));
    statics.scope.claimAll([...constants.map(constantRequest), ...nameRequests(methods, true)]);

    const name = types.nameOf(container.name);
    const base = container.base === undefined ? style.root : types.nameOf(container.base);
    return {
      kind: container.kind === 'namespace' ? 'namespace' : 'class',
      doc: commentOf(model, container),
      name: name + new RefinedTypes(types, container).typeParameters,
      base,
      coreType: bindings.coreType(container),
      baseParameters: `${types.global('ConstructorParameters')}<typeof ${base}>`,
      constants: constants.map((constant) => this.#constant(constant, statics)),
      constructors,
      factory: this.#factory(container, constructors),
      methods: methods.map((method) => this.#method(method, method.call.static ? statics : instance)),
    };
  }

  #factory(
    { name: idlName, location }: Container,
    overloads: readonly SignatureView[],
  ): ClassView['factory'] {
    const { style, types } = this.context;
    if (!style.factoryName || overloads.length === 0) return undefined;
    const type = types.nameOf(idlName);
    const name = types.scope.claim({ id: `${idlName} factory`, wanted: style.factoryName(type), location });
    return { name, type, overloads };
  }

  #constant(source: Constant, side: Side): StaticConstantView {
    const request = constantRequest(source);
    const name = side.scope.claim(request);
    side.signatures.set(request.id, []);
    return {
      doc: commentOf(this.context.model, source),
      modifiers: side.modifiers(request.id, name),
      name,
      type: this.#redefined.get(source),
      value: constantValue(this.context.model, source),
      source,
    };
  }

  #method(method: Method, side: Side): MethodView {
    const { model, types, bindings } = this.context;
    const { id, call: own } = method;
    const inherited = side.inherited(id);
    const kept = inherited ? uncovered(reconcile(model, 'base').subtypes, own.overloads, inherited) : NONE;
    const call = kept.length > 0 ? bindings.calls.accepting(own, [...own.overloads, ...kept]) : own;
    side.signatures.set(id, call.overloads);

    const name = call.symbol ? `[${types.global('Symbol')}.${call.name}]` : side.scope.claim(method);
    return methodView(this.context, call, side.modifiers(id, name), name);
  }
}
