// The views of the objects that index.ts exports: classes, factory functions and namespaces.
import {
  ancestorsOf,
  type Collection,
  commentOf,
  type Container,
  dataLiteral,
  findDefinition,
  isContainer,
  type Item,
  memberAccess,
  objectKey,
  type Operation,
  type Slot,
  surfaceOf,
} from '../../target.js';
import { call } from './code.js';
import type { Context } from './context.js';
import { UNCHANGED, valueOf } from './conversions.js';
import { factoryMethodName, impliedName, specialsOf } from './core-model.js';
import { Members } from './members.js';
import { actualOf, factoriesOf } from './models.js';

/** Each is an expression, or absent. */
type Settings = Readonly<Record<string, string | false | undefined>>;

const sourceOf = (slot: Slot) => (slot.kind === 'method' ? slot.overloads[0].source : slot.source);
const listed = (items: readonly unknown[]) => items.length > 0 && dataLiteral(items);
const entriesOf = (settings: Settings) =>
  Object.entries(settings).flatMap(([key, value]) => (value ? { key, value } : []));

export class Objects {
  readonly #members: Members;
  readonly #brand: string;

  constructor(
    private readonly context: Context,
    private readonly container: Container,
  ) {
    this.#brand = context.constants.freshName(container.name);
    this.#members = new Members(context, container, this.#brand);
  }

  /** Its own object, which has that type. */
  main(type: string): object {
    const { model, types, annotations } = this.context;
    const { container } = this;
    const { constants, constructors, statics, instance } = surfaceOf(model, container);
    const isClass = container.kind === 'interface';
    const own = isClass ? instance : [];
    const isUnforgeable = (slot: Slot) => annotations.take(sourceOf(slot), 'LegacyUnforgeable') !== undefined;
    const slots = {
      statics,
      members: own.filter((slot) => !isUnforgeable(slot)),
      unforgeables: own.filter(isUnforgeable),
    };
    const sides = Object.entries(slots).map(([name, list]) => ({
      name,
      members: list.flatMap((slot) => {
        const view = this.#members.of(slot, name === 'statics');
        return view ? { ...view, slot } : [];
      }),
    }));
    const conditional = sides.slice(0, 2).flatMap(({ name, members }) =>
      members.flatMap(({ slot }) => {
        const exposure = this.#exposureOf(sourceOf(slot));
        return exposure ? [[name, slot.name, exposure]] : [];
      }),
    );

    const signatures = constructors.flatMap(({ source }) =>
      source.kind === 'constructor' ? { ...source, source, result: UNCHANGED } : [],
    );
    const exposure = this.#exposureOf(container);
    const values = constants.map((each) => [objectKey(each.name), valueOf(model, each.type, each.value)]);
    const hasBrand = sides.slice(1).some(({ members }) => members.length > 0);
    return {
      brand: hasBrand && { name: this.#brand, owner: dataLiteral(container.name) },
      doc: commentOf(model, container),
      name: types.nameOf(container.name),
      type,
      define: isClass
        ? 'defineInterface'
        : container.kind === 'namespace'
          ? 'defineNamespace'
          : 'defineCallbackInterface',
      settings: entriesOf({
        name: dataLiteral(container.name),
        exposure: exposure && dataLiteral(exposure),
        brand: hasBrand && this.#brand,
        ...(isClass && this.#classSettings(own)),
        constants: values.length > 0 && `{ ${values.map((pair) => pair.join(': ')).join(', ')} }`,
        conditional: listed(conditional),
      }),
      construct:
        isClass &&
        signatures.length > 0 &&
        this.#members.operation(
          { key: 'construct', isStatic: true, label: `new ${container.name}` },
          signatures,
        ),
      sides: sides.filter(({ members }) => members.length > 0),
      specials: isClass && this.#specials(),
    };
  }

  /** `typeOf` gives the type of a function that has those overloads. */
  factories(typeOf: (name: string) => string): object[] {
    const { model, types, annotations } = this.context;
    const { container } = this;
    const exposure = this.#exposureOf(container);
    return Array.from(factoriesOf(container), ([name, overloads]) => {
      annotations.take(container, 'LegacyFactoryFunction');
      const callee = {
        key: 'construct',
        access: memberAccess(factoryMethodName(model, container, name)),
        isStatic: true,
        label: `new ${name}`,
      };
      return {
        doc: [],
        name: types.scope.take(name, container.location),
        type: typeOf(name),
        define: 'defineFactory',
        settings: entriesOf({
          name: dataLiteral(name),
          makes: dataLiteral(container.name),
          exposure: exposure && dataLiteral(exposure),
        }),
        construct: this.#members.operation(
          callee,
          overloads.map((list) => ({ arguments: list, source: container, result: UNCHANGED })),
        ),
      };
    });
  }

  #exposureOf(item: Item): object | undefined {
    const { annotations } = this.context;
    const names = [annotations.take(item, 'Exposed')?.value ?? '*'].flat();
    const exposure = {
      exposed: names.includes('*') ? undefined : names,
      secureContext: annotations.take(item, 'SecureContext') && true,
      crossOriginIsolated: annotations.take(item, 'CrossOriginIsolated') && true,
    };
    return Object.values(exposure).some(Boolean) ? exposure : undefined;
  }

  /** The interfaces whose members it has without inheriting them. */
  #included(): string[] {
    const names = new Set(this.container.includes);
    for (const name of names) {
      const definition = findDefinition(this.context.model, name);
      if (isContainer(definition))
        for (const next of [...definition.includes, definition.base ?? name]) names.add(next);
    }
    return [...names];
  }

  #classSettings(slots: readonly Slot[]): Settings {
    const { model, annotations } = this.context;
    const { container } = this;
    const { name, base, missingBase, extendedAttributes } = container;
    const namespace = extendedAttributes.find(
      (each) =>
        each.name === 'LegacyNamespace' && findDefinition(model, String(each.value))?.kind === 'namespace',
    );
    if (namespace) annotations.take(container, namespace.name);
    return {
      base: base !== undefined && dataLiteral(base),
      isError: [name, missingBase].includes('DOMException') && 'true',
      includes: listed(this.#included()),
      namespace: namespace && dataLiteral(namespace.value),
      isHidden: annotations.take(container, 'LegacyNoInterfaceObject') && 'true',
      aliases: listed([annotations.take(container, 'LegacyWindowAlias')?.value ?? []].flat()),
      unscopables: listed(
        slots.filter((slot) => annotations.take(sourceOf(slot), 'Unscopable')).map((slot) => slot.name),
      ),
      collection: this.#collection(),
    };
  }

  #collection(): string | undefined {
    const { model, conversions, reporter } = this.context;
    const { container } = this;
    const source = container.members.find((each): each is Collection => 'valueType' in each);
    if (!source) return specialsOf(model, container).has('getIndexed') ? 'arrayLike' : undefined;
    const { kind, keyType, valueType, readonly } = source;
    if (kind === 'asyncIterable') return call('asyncIterable', keyType ? "'entries'" : "'values'");
    if (kind === 'setlike')
      return call('setlike', conversions.from(valueType), conversions.to(valueType), String(!readonly));
    if (!keyType) {
      if (
        ![container, ...ancestorsOf(model, container)].some((each) =>
          specialsOf(model, each).has('getIndexed'),
        )
      )
        reporter.notice(
          `'${container.name}' has no indexed getter, so its iterable gives nothing`,
          source.location,
        );
      return 'valueIterable';
    }
    const outward = [keyType, valueType].map((type) => conversions.from(type));
    if (kind === 'iterable') return call('pairIterable', ...outward);
    return call('maplike', ...outward, conversions.to(keyType), !readonly && conversions.to(valueType));
  }

  /** Nothing if it has no specials of its own, as it then goes by its base's. */
  #specials(): object | undefined {
    const { model, annotations, conversions } = this.context;
    const lineage = [this.container, ...ancestorsOf(model, this.container)];
    const flagsOf = (containers: readonly Container[]) =>
      Object.entries({
        overridesBuiltIns: 'LegacyOverrideBuiltIns',
        hasUnenumerableNames: 'LegacyUnenumerableNamedProperties',
      })
        .filter(([, name]) => containers.filter((each) => annotations.take(each, name)).length > 0)
        .map(([flag]) => flag);
    if (specialsOf(model, this.container).size + flagsOf([this.container]).length === 0) return undefined;

    const viewOf = ({ name, special, type, arguments: list }: Operation) => {
      const result = actualOf(model, type);
      return {
        access: memberAccess(name),
        where: dataLiteral(`${this.container.name}: the ${special}${special === 'setter' ? "'s value" : ''}`),
        result: special === 'getter' && conversions.from(type),
        convert: special === 'setter' && conversions.to(list[1].type, list[1]),
        canRefuse: result.kind === 'builtin' && result.name === 'boolean',
      };
    };
    const nearest = new Map(lineage.toReversed().flatMap((each) => [...specialsOf(model, each)]));
    const namer = lineage.find((each) => specialsOf(model, each).has('getNamed'));
    return {
      ...Object.fromEntries(Array.from(nearest, ([role, operation]) => [role, viewOf(operation)])),
      supportedNames: namer && memberAccess(impliedName(model, namer, 'supportedNames')),
      flags: flagsOf(lineage),
    };
  }
}
