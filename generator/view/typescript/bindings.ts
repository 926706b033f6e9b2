// What the styles that forward to a core have in common: the core's types, the runtime, and its tables.
import { ancestorsOf, extendedAttributeValue, findDefinition, isContainer } from '../../model/lookup.js';
import type { Container } from '../../model/syntax.js';
import { type Call, type Calls, callsOf } from '../neutral/calls.js';
import { isInterface, surfaceOf } from '../neutral/surface.js';
import type { FileView } from '../target.js';
import { coreTypesOf } from './core-types.js';
import { type Family, linkedFamilies } from './families.js';
import { Forwarding, type ForwardingStyle, type ForwardView } from './forwarding.js';
import { stringLiteral } from './literals.js';
import { dataLiteral, objectKey } from './names.js';
import type { TypePrinter } from './types.js';

/** A line of a table, as the `entry` partial prints it. */
export interface Entry {
  readonly key: string;
  readonly value: string;
}

type RuntimeImports = ForwardingStyle['runtime'];

const SHARED_RUNTIME: RuntimeImports = {
  access: ['deleteProperty', 'getItem', 'getProperty', 'invoke', 'itemsOf', 'setProperty'],
  callbacks: [],
  containers: [],
  convert: ['unwrapArguments', 'unwrapValue', 'wrapValue'],
  holders: [],
  identity: ['CORE'],
  interfaces: [],
  'omg-types': [],
  promises: ['markHandled'],
  shapes: ['defineShapes'],
  unions: [],
};

export class Bindings {
  readonly calls: Calls;
  /** The family of each interface whose objects link to each other. */
  readonly families: ReadonlyMap<string, Family>;
  readonly #forwarding: Forwarding;

  /** What the module must reserve for the runtime. A type has `type ` before its name. */
  static namesIn(runtime: RuntimeImports): string[] {
    const imported = Object.values({ ...SHARED_RUNTIME, ...runtime }).flat();
    return ['fromCore', ...imported.map((name) => name.replace('type ', ''))];
  }

  constructor(
    private readonly types: TypePrinter,
    private readonly style: ForwardingStyle,
  ) {
    this.calls = callsOf(types.model);
    this.#forwarding = new Forwarding(types, style);
    this.families = linkedFamilies(types);
  }

  /** The type of the core's objects of an interface or an exception. */
  coreType({ name }: Container): string {
    return coreTypesOf(this.types.model).instanceType(name);
  }

  /** `label` names the function in error messages. With `gathers`, it takes its arguments as `args`. */
  forward(call: Call, label: string, gathers: boolean): ForwardView {
    return this.#forwarding.of(call, label, gathers);
  }

  /** The runtime's `InterfaceDefinition`. */
  relations(container: Container): object {
    const { name, base } = container;
    const includes = container.includes.filter((each) => isInterface(findDefinition(this.types.model, each)));
    const namespace = extendedAttributeValue(container, 'LegacyNamespace');
    return {
      base,
      includes: includes.length > 0 ? includes : undefined,
      tag: namespace && `${namespace}.${name}`,
    };
  }

  /** The fields of index.ts that every such style prints. */
  indexFields() {
    const modules = Object.entries({ ...SHARED_RUNTIME, ...this.style.runtime }).filter(
      ([, names]) => names.length > 0,
    );
    return {
      runtimeImports: modules.sort().map(([module, names]) => ({ module, names })),
      shapeTable: Array.from(this.calls.shapeTable(this.types.convertsStrings), ([name, shape]): Entry => ({
        key: objectKey(name),
        value: dataLiteral(shape),
      })),
      wrappable: this.#wrapOverloads(),
    };
  }

  /** Every file but index.ts. `dropUnused` then drops what that does not use. */
  files(core: string | undefined, runtimeData: object = {}): FileView[] {
    const { model } = this.types;
    const needsCore = model.definitions
      .filter(isContainer)
      .some((each) => each.kind !== 'exception' && this.calls.of(each).some((call) => call.static));
    const specifier = core !== undefined && needsCore ? stringLiteral(core) : undefined;
    const paths = Object.keys({ ...SHARED_RUNTIME, ...this.style.runtime }).map(
      (name) => `runtime/${name}.ts`,
    );
    return [
      { path: 'core.ts', template: 'core', data: { specifier } },
      coreTypesOf(model).file,
      ...paths.map((path) => ({ path, template: path, data: runtimeData })),
    ];
  }

  /**
   * TypeScript takes the first overload that fits by structure, so the interfaces with the most members come
   * first. One that adds no member is left out, as it could not be told from its base.
   */
  #wrapOverloads() {
    const { types } = this;
    const { model } = types;
    const typeParameter = types.scope.claim({ id: 'type parameter', wanted: 'T' });
    const ownCount = (container: Container) => surfaceOf(model, container).instance.length;
    return model.definitions
      .filter((each): each is Container => each.kind === 'interface' && ownCount(each) > 0)
      .map((container) => ({
        container,
        size: ancestorsOf(model, container).reduce((sum, each) => sum + ownCount(each), ownCount(container)),
      }))
      .sort((left, right) => right.size - left.size)
      .map(({ container }) => ({
        typeParameter,
        coreType: this.coreType(container),
        parameters: `object: ${typeParameter}`,
        type: `${types.nameOf(container.name)} | ${types.global('Extract')}<${typeParameter}, null>`,
      }));
  }
}
