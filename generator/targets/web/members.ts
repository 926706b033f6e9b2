// The views of the functions behind attributes and operations (Web IDL, 3.7.6 to 3.7.8).
import {
  ancestorsOf,
  type Attribute,
  type Collection,
  type Container,
  dataLiteral,
  type IdlType,
  isRest,
  type Member,
  memberAccess,
  memberKey,
  objectKey,
  type Operation,
  type Slot,
} from '../../target.js';
import { flattened } from './choices.js';
import { call } from './code.js';
import type { Context } from './context.js';
import { isPromise, UNCHANGED } from './conversions.js';
import { isDefaultToJson } from './core-model.js';
import { actualOf, definitionOf } from './models.js';
import { requiredCount, resolverOf, type Signature } from './overloads.js';

/** A function, and what it calls. Without `access` that is the core's class. */
interface Callee {
  readonly key: string;
  readonly access?: string;
  readonly isStatic: boolean;
  /** How error messages name it. */
  readonly label: string;
}

function isJsonType({ model }: Context, type: IdlType, seen = new Set<Container>()): boolean {
  const isJson = (each: IdlType): boolean => {
    if (each.kind === 'builtin') return /^(?!any|undefined|symbol|bigint)[a-z]|String$/.test(each.name);
    if (each.kind === 'generic')
      return /^(?:sequence|FrozenArray|record)$/.test(each.name) && holdsJson(each.parameters.at(-1)!);
    const definition = definitionOf(model, each);
    // An undefined name is most often a typedef of another file.
    if (!definition || !('members' in definition)) return definition?.kind !== 'callback';
    const members = [definition, ...ancestorsOf(model, definition)].flatMap((owner) => owner.members);
    const { kind } = definition;
    if (kind === 'interface')
      return members.some((member) => member.kind === 'operation' && member.name === 'toJSON');
    if (kind !== 'dictionary' || seen.has(definition)) return kind === 'dictionary';
    seen.add(definition);
    return members.every((member) => member.kind === 'field' && holdsJson(member.type));
  };
  const holdsJson = (each: IdlType) => flattened(model, each).every(isJson);
  return holdsJson(type);
}

export class Members {
  constructor(
    private readonly context: Context,
    private readonly container: Container,
    /** The class whose private field its objects have. */
    private readonly brand: string,
  ) {}

  /** Nothing, for a slot that the runtime supplies. */
  of(slot: Slot, isStatic: boolean): object | undefined {
    if (slot.kind === 'index' || (slot.kind === 'method' && slot.symbol)) return undefined;
    const { name } = slot;
    const callee = {
      key: memberKey(name),
      access: memberAccess(name),
      isStatic,
      label: `${this.container.name}.${name}`,
    };
    if (slot.kind === 'property')
      return slot.source.kind === 'attribute' ? this.#attribute(callee, slot.source) : undefined;

    const sources = slot.overloads.map(({ source }) => source);
    const [first] = sources;
    if ('valueType' in first)
      return first.kind === 'asyncIterable' ? this.#asyncIteration(callee, name, first) : undefined;
    if (isDefaultToJson(first)) return this.#defaultToJson(callee, first);
    if ('name' in first && first.name !== name) {
      const access = memberAccess(first.name || name) + (first.kind === 'attribute' ? '' : '()');
      return { kind: 'stringifier', ...this.#place(callee), access };
    }
    const operations = sources as Operation[];
    const signatures = operations.map((source) => ({
      ...source,
      source,
      result: this.context.conversions.from(source.type),
    }));
    return this.operation(
      callee,
      signatures,
      operations.every(({ type }) => isPromise(this.context.model, type)),
    );
  }

  #place({ key, access, isStatic, label }: Callee) {
    return {
      key,
      access,
      isStatic,
      brand: this.brand,
      owner: dataLiteral(this.container.name),
      where: dataLiteral(label),
    };
  }

  operation(callee: Callee, signatures: readonly Signature[], rejects = false) {
    const { conversions, types } = this.context;
    const [{ arguments: list, result }] = signatures;
    const required = Math.min(...signatures.map((each) => requiredCount(each.arguments)));
    const view = { kind: 'operation', ...this.#place(callee), rejects };
    // A parameter's initializer would cut the function's `length` short.
    if (signatures.length > 1 || list.slice(0, required).some(({ optional }) => optional)) {
      const parameters = Array.from({ length: required }, (_, index) => `_${index + 1}: unknown`).join(', ');
      return {
        ...view,
        parameters,
        returns: true,
        resolver: resolverOf(this.context, callee.label, signatures),
      };
    }

    const names = types.parameterNames(list);
    const parameters = list.map((each, index) => {
      if (isRest(list, index)) return `...${names[index]}: unknown[]`;
      return `${names[index]}: unknown${each.optional ? ` = ${conversions.defaultOf(each) ?? 'undefined'}` : ''}`;
    });
    return {
      ...view,
      parameters: parameters.join(', '),
      required,
      returns: result !== 'toUndefined',
      result: result !== 'toUndefined' && result !== UNCHANGED && result,
      arguments: list.map((each, index) => ({
        name: names[index],
        convert: conversions.to(each.type, each),
        mayBeMissing: each.optional && !each.default,
        where: dataLiteral(`${callee.label}: argument ${index + 1} (${each.name})`),
        rest: isRest(list, index) && [callee.label, index + 1, each.name].map(dataLiteral).join(', '),
      })),
    };
  }

  /** Of a pair, all three methods use the core's `entries`. */
  #asyncIteration(callee: Callee, name: string, source: Collection) {
    const { conversions, constants } = this.context;
    const [key, value] = [
      source.keyType && conversions.from(source.keyType),
      conversions.from(source.valueType),
    ];
    const parts: Partial<Record<string, string[]>> = key
      ? { entries: [call('pairOf', key, value)], keys: [key, '0'], values: [value, '1'] }
      : {};
    const made = call('asyncIteratorOf', dataLiteral(this.container.name), ...(parts[name] ?? [value]));
    const result = constants.of(`from${this.container.name}Iterator`, made);
    return this.operation({ ...callee, access: key ? '.entries' : '.values' }, [
      { ...source, source, result },
    ]);
  }

  #read({ name, type }: Attribute, label: string) {
    const convert = this.context.conversions.from(type, 'stored');
    return {
      access: memberAccess(name),
      result: convert !== UNCHANGED && convert,
      where: dataLiteral(label),
    };
  }

  #attribute(callee: Callee, source: Attribute) {
    const { model, annotations, conversions } = this.context;
    const type = actualOf(model, source.type);
    const item =
      type.kind === 'generic' && type.name === 'ObservableArray' && !source.readonly && type.parameters[0];
    const isLenient = !callee.isStatic && annotations.take(source, 'LegacyLenientThis') !== undefined;
    const view = { ...this.#place(callee), name: dataLiteral(source.name), isLenient };
    const setter = source.readonly ? this.#readOnlySetter(source) : this.#setter(source);
    return {
      kind: 'attribute',
      ...view,
      ...(item
        ? { observed: { toItem: conversions.to(item), fromItem: conversions.from(item) } }
        : this.#read(source, callee.label)),
      rejects: isPromise(model, type),
      isSameObject: annotations.take(source, 'SameObject') !== undefined,
      setter: setter && { ...view, ...setter },
    };
  }

  #setter(source: Attribute) {
    const { model, annotations, conversions, constants } = this.context;
    const type = actualOf(model, source.type);
    const definition = definitionOf(model, type);
    const isEnum = definition?.kind === 'enum' && !type.nullable;
    const isLenient =
      definition?.kind === 'callback' &&
      type.nullable &&
      annotations.take(definition, 'LegacyTreatNonObjectAsNull');
    if (!isEnum && !isLenient) return { convert: conversions.to(source.type, source) };
    const convert = call(
      isEnum ? 'ignoringOthers' : 'leniently',
      conversions.to({ ...type, nullable: false }),
    );
    return { convert: constants.of(`set${definition.name}`, convert), isEnum };
  }

  #readOnlySetter(source: Attribute) {
    const { annotations } = this.context;
    const forwarded = annotations.take(source, 'PutForwards')?.value;
    if (forwarded) return { forwardsTo: dataLiteral(String(forwarded)) };
    if (annotations.take(source, 'Replaceable')) return {};
    return annotations.take(source, 'LegacyLenientSetter') && { isIgnored: true };
  }

  /** The attributes of each interface in the line that has `[Default] toJSON`, the base's first. */
  #defaultToJson(callee: Callee, source: Member) {
    const { model, annotations } = this.context;
    annotations.take(source, 'Default');
    const lineage = [this.container, ...ancestorsOf(model, this.container)].reverse();
    const attributes = lineage
      .flatMap(({ members }) => (members.some(isDefaultToJson) ? members : []))
      .filter(
        (each): each is Attribute =>
          each.kind === 'attribute' && !each.static && isJsonType(this.context, each.type),
      );
    const byName = new Map(attributes.map((each) => [each.name, each]));
    return {
      kind: 'default-to-json',
      ...this.#place(callee),
      attributes: Array.from(byName, ([name, each]) => ({
        key: objectKey(name),
        ...this.#read(each, callee.label),
      })),
    };
  }
}
