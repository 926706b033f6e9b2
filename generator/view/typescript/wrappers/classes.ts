// The view of a wrapper class, or of a namespace, which is a class with only statics.
import type { Constant, Container, Definition } from '../../../model/syntax.js';
import type { Overload } from '../../neutral/slots.js';
import { surfaceOf } from '../../neutral/surface.js';
import { docOf } from '../doc.js';
import { constantValue } from '../literals.js';
import type { NameRequest } from '../names.js';
import { uncovered } from '../overrides.js';
import { RefinedTypes } from '../refined-types.js';
import { type Binding, bindingsOf } from './bindings.js';
import { methodView, type MethodView, signatureView, type SignatureView } from './methods.js';
import { findRedefinedConstants } from './redefined-constants.js';
import { Side } from './side.js';
import type { WrapperContext } from './style.js';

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

export function hasClass(definition: Definition | undefined): definition is Container {
  return definition?.kind === 'interface' || definition?.kind === 'mixin';
}

const symbolOf = (binding: Binding) =>
  binding.action === 'call' && binding.slot.symbol ? binding.slot : undefined;

/** Names that the IDL spells out come before those that a style derives. */
function nameRequests(bindings: readonly Binding[], isStatic: boolean): NameRequest[] {
  const spelled: NameRequest[] = [];
  const derived: NameRequest[] = [];
  for (const binding of bindings) {
    if (binding.static !== isStatic || symbolOf(binding)) continue;
    const { action, id, wanted, overloads } = binding;
    (action === 'call' ? spelled : derived).push({ id, wanted, location: overloads[0].source.location });
  }
  return spelled.concat(derived);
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
    const { model, style, types, coreTypes } = context;
    const { constants, constructors } = surfaceOf(model, container);
    const bindings = bindingsOf(context, container);

    const parent = this.#sides.get(container.base);
    const instance = new Side(context, container, 'instance', parent?.instance);
    const statics = new Side(context, container, 'static', parent?.statics);
    this.#sides.set(container.name, { instance, statics });
    instance.scope.claimAll(nameRequests(bindings, false));
    statics.scope.claimAll([...constants.map(constantRequest), ...nameRequests(bindings, true)]);

    const name = types.nameOf(container.name);
    const base = container.base === undefined ? style.root : types.nameOf(container.base);
    return {
      kind: container.kind === 'namespace' ? 'namespace' : 'class',
      doc: docOf(model, container),
      name: name + new RefinedTypes(types, container).typeParameters,
      base,
      coreType: coreTypes.instanceType(container.name),
      baseParameters: `${types.global('ConstructorParameters')}<typeof ${base}>`,
      constants: constants.map((constant) => this.#constant(constant, statics)),
      constructors: this.#signatures('  constructor', constructors),
      factory: this.#factory(container, constructors),
      methods: bindings.map((binding) =>
        this.#method(container, binding, binding.static ? statics : instance),
      ),
    };
  }

  #signatures(prefix: string, overloads: readonly Overload[]): SignatureView[] {
    const { model, types } = this.context;
    const refined = new RefinedTypes(types);
    return overloads.map((overload) =>
      signatureView(refined.signature(overload), prefix, overload.source, docOf(model, overload.source)),
    );
  }

  #factory({ name: idlName, location }: Container, constructors: readonly Overload[]): ClassView['factory'] {
    const { style, types, imports } = this.context;
    if (!style.factoryName || constructors.length === 0) return undefined;
    imports.use('create');
    const type = types.nameOf(idlName);
    const name = types.scope.claim({ id: `${idlName} factory`, wanted: style.factoryName(type), location });
    return { name, type, overloads: this.#signatures(`export function ${name}`, constructors) };
  }

  #constant(source: Constant, side: Side): StaticConstantView {
    const request = constantRequest(source);
    const name = side.scope.claim(request);
    side.signatures.set(request.id, []);
    return {
      doc: docOf(this.context.model, source),
      modifiers: side.modifiers(request.id, name),
      name,
      type: this.#redefined.get(source),
      value: constantValue(this.context.model, source),
      source,
    };
  }

  #method(container: Container, binding: Binding, side: Side): MethodView {
    const { types, coreTypes } = this.context;
    const inherited = side.inherited(binding.id);
    const own = binding.overloads;
    const overloads = inherited
      ? [...own, ...uncovered(coreTypes.reconciliation.subtypes, own, inherited)]
      : own;
    side.signatures.set(binding.id, overloads);

    const symbol = symbolOf(binding);
    const name = symbol ? types.methodKey(symbol) : side.scope.claim(binding);
    const where = `${types.nameOf(container.name)}${symbol ? '' : '.'}${name}`;
    const modifiers = side.modifiers(binding.id, name);
    return methodView(this.context, { container, binding, where, overloads }, modifiers, name);
  }
}
