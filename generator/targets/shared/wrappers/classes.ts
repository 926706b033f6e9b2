// The view of a wrapper class, or of a namespace, which is a class with only statics.
import { ancestorsOf, isContainer } from '../../../model/lookup.js';
import type { Model } from '../../../model/model.js';
import type { Constant, Container, Definition } from '../../../model/syntax.js';
import { docOf } from '../doc.js';
import { constantValue } from '../literals.js';
import { type NameRequest, Scope } from '../names.js';
import { uncovered } from '../overrides.js';
import type { Overload } from '../slots.js';
import { surfaceOf } from '../surface.js';
import { type Binding, bindingsOf } from './bindings.js';
import { methodView, type MethodView, signatureView, type SignatureView } from './methods.js';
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

/** The instance side or the static side of a class. */
class Side {
  readonly scope: Scope;
  readonly signatures = new Map<string, readonly Overload[]>();

  constructor(
    context: WrapperContext,
    private readonly parent: Side | undefined,
    reserved: readonly string[],
  ) {
    const { reporter } = context;
    this.scope = new Scope(parent ? { parent: parent.scope, reporter } : { reserved, reporter });
  }

  inherited(id: string): readonly Overload[] | undefined {
    return this.parent && (this.parent.signatures.get(id) ?? this.parent.inherited(id));
  }
}

const RESERVED_MEMBERS = ['constructor', '__proto__'];
const RESERVED_STATICS = [...RESERVED_MEMBERS, 'arguments', 'caller', 'length', 'name', 'prototype'];

export function hasClass(definition: Definition | undefined): definition is Container {
  return definition?.kind === 'interface' || definition?.kind === 'mixin';
}

function primitiveType(value: string): string {
  if (value.startsWith("'")) return 'string';
  if (value === 'true' || value === 'false') return 'boolean';
  if (value === 'null' || value === 'undefined') return value;
  return value.endsWith('n') ? 'bigint' : 'number';
}

/** A constant that a derived class gives another value cannot have its own value as its type. */
function findRedefinedConstants(model: Model): Map<Constant, string> {
  const families = new Map<Constant, Constant[]>();
  for (const container of model.definitions.filter(isContainer)) {
    const { constants } = surfaceOf(model, container);
    if (constants.length === 0) continue;
    const inherited = ancestorsOf(model, container).flatMap(
      (ancestor) => surfaceOf(model, ancestor).constants,
    );
    const originals = new Map(inherited.map((constant) => [constant.name, constant]));
    for (const constant of constants) {
      const original = originals.get(constant.name);
      if (original) families.set(original, [...(families.get(original) ?? [original]), constant]);
    }
  }
  return new Map(
    [...families.values()].flatMap((family) => {
      const values = [...new Set(family.map((constant) => constantValue(model, constant)))];
      const type = [...new Set(values.map(primitiveType))].join(' | ');
      return values.length === 1 ? [] : family.map((constant) => [constant, type] as const);
    }),
  );
}

const symbolOf = (binding: Binding) =>
  binding.action === 'call' && binding.slot.symbol ? binding.slot : undefined;

/** Names that the IDL spells out come before those that a style derives. */
function nameRequests(bindings: readonly Binding[]): NameRequest[] {
  const isSpelled = ({ action }: Binding) => action === 'call';
  return [...bindings.filter(isSpelled), ...bindings.filter((binding) => !isSpelled(binding))]
    .filter((binding) => !symbolOf(binding))
    .map(({ id, wanted, overloads }) => ({ id, wanted, location: overloads[0].source.location }));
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
    const instance = new Side(context, parent?.instance, [...RESERVED_MEMBERS, ...(style.rootMembers ?? [])]);
    const statics = new Side(context, parent?.statics, RESERVED_STATICS);
    this.#sides.set(container.name, { instance, statics });
    instance.scope.claimAll(nameRequests(bindings.filter((binding) => !binding.static)));
    statics.scope.claimAll([
      ...constants.map(constantRequest),
      ...nameRequests(bindings.filter((binding) => binding.static)),
    ]);

    const name = types.nameOf(container.name);
    const base = container.base === undefined ? style.root : types.nameOf(container.base);
    return {
      kind: container.kind === 'namespace' ? 'namespace' : 'class',
      doc: docOf(model, container),
      name,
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
    return overloads.map((overload) =>
      signatureView(this.context, prefix, overload, docOf(this.context.model, overload.source)),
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
    side.signatures.set(request.id, []);
    return {
      doc: docOf(this.context.model, source),
      modifiers: side.inherited(request.id) ? 'static override ' : 'static ',
      name: side.scope.claim(request),
      type: this.#redefined.get(source),
      value: constantValue(this.context.model, source),
      source,
    };
  }

  #method(container: Container, binding: Binding, side: Side): MethodView {
    const { types, coreTypes } = this.context;
    const inherited = side.inherited(binding.id);
    const kept = inherited ? uncovered(coreTypes.reconciliation.subtypes, binding.overloads, inherited) : [];
    const overloads = [...binding.overloads, ...kept];
    side.signatures.set(binding.id, overloads);

    const symbol = symbolOf(binding);
    const name = symbol ? types.methodKey(symbol) : side.scope.claim(binding);
    const where = `${types.nameOf(container.name)}${symbol ? '' : '.'}${name}`;
    const modifiers = (binding.static ? 'static ' : '') + (inherited ? 'override ' : '');
    return methodView(this.context, { container, binding, where, overloads }, modifiers, name);
  }
}
