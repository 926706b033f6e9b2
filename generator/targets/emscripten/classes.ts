// The members that the Binder puts on each class's prototype.
import {
  type Argument,
  type Attribute,
  commentOf,
  type Container,
  extendedAttributeValue,
  findDefinition,
  memberKey,
  memberLabel,
  type Operation,
  type Reporter,
  type TypePrinter,
} from '../../target.js';
import { BinderTypes } from './types.js';

interface Parameter {
  readonly name: string;
  readonly optional: boolean;
  readonly type: string;
}

/** A method's overload, or without `parameters` a property. */
interface Signature {
  readonly doc: readonly string[];
  readonly name: string;
  readonly parameters?: readonly Parameter[];
  readonly type: string;
  readonly readonly?: boolean;
  /** Whether it fits the inherited signature by itself. */
  readonly replaces?: boolean;
}

export const printParameters = (parameters: readonly Parameter[]) =>
  parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type}`).join(', ');

function memberView({ doc, name, parameters, type, readonly }: Signature) {
  const head = parameters
    ? `${memberKey(name)}(${printParameters(parameters)})`
    : (readonly ? 'readonly ' : '') + memberKey(name);
  return { doc, name, signature: `${head}: ${type}` };
}

const typesOf = ({ parameters, type }: Signature) =>
  [parameters?.map((each) => [each.optional, each.type]), type].join(';');

/**
 * A function is assigned to such a method, so it must have one signature that also fits the base's. Its
 * parameters stay usable as addresses.
 */
function implementing(own: Signature, inherited: Signature): Signature {
  const parameters = own.parameters!.map((each, index) => {
    const { type } = inherited.parameters![index];
    return type === each.type || type === 'boolean'
      ? { ...each, type }
      : { ...each, type: `${each.type} & (${type})` };
  });
  return { ...own, parameters, type: own.type === inherited.type ? own.type : 'any' };
}

export class Classes {
  readonly #binder: BinderTypes;
  /** All that each class's objects have, by name. */
  readonly #signatures = new Map<Container, ReadonlyMap<string, readonly Signature[]>>();
  readonly #bases = new Map<Container, Container>();

  constructor(
    private readonly types: TypePrinter,
    private readonly reporter: Reporter,
  ) {
    this.#binder = new BinderTypes(types);
  }

  parameters(list: readonly Argument[], isRaw = false): Parameter[] {
    const names = this.types.parameterNames(list);
    const lastRequired = list.findLastIndex(({ optional }) => !optional);
    return list.map((each, index) => ({
      name: names[index],
      optional: index > lastRequired,
      type: isRaw ? this.#binder.raw(each.type, false) : this.#binder.argument(each.type, each),
    }));
  }

  /** The Binder knows one base: that of `[JSImplementation]`, or else the first that a class implements. */
  baseOf(container: Container): Container | undefined {
    const name =
      extendedAttributeValue(container, 'JSImplementation') ?? container.base ?? container.includes[0];
    const base = name === undefined ? undefined : findDefinition(this.types.model, name);
    if (base?.kind !== 'interface') return undefined;
    for (let step: Container | undefined = base; step; step = this.#bases.get(step))
      if (step === container) return undefined;
    this.#bases.set(container, base);
    return base;
  }

  /** A member that is declared again keeps the inherited signatures, or the class would not fit its base. */
  membersOf(container: Container) {
    const base = this.baseOf(container);
    if (base && !this.#signatures.has(base)) this.membersOf(base);
    const inherited = base && this.#signatures.get(base);
    const isImplemented = extendedAttributeValue(container, 'JSImplementation') !== undefined;

    const own = new Map<string, Signature[]>();
    for (const each of this.#declared(container, isImplemented)) {
      const [earlier = [], theirs = []] = [own.get(each.name), inherited?.get(each.name)];
      const rivals = [...earlier, ...theirs];
      if (rivals.some((rival) => !rival.parameters || !each.parameters)) continue;
      const replaces =
        isImplemented && rivals.length === 1 && theirs[0]?.parameters?.length === each.parameters?.length;
      own.set(each.name, [...earlier, replaces ? { ...implementing(each, theirs[0]), replaces } : each]);
    }
    for (const [name, signatures] of own) {
      if (signatures[0].replaces) continue;
      const known = new Set(signatures.map(typesOf));
      signatures.push(...(inherited?.get(name) ?? []).filter((each) => !known.has(typesOf(each))));
    }
    this.#signatures.set(container, new Map([...(inherited ?? []), ...own]));
    return [...own.values()].flat().map(memberView);
  }

  #declared(container: Container, isImplemented: boolean): Signature[] {
    const signatures = container.members.flatMap((member) => {
      if (member.from !== undefined || member.kind === 'constructor') return [];
      if (member.kind === 'attribute') return this.#accessors(member);
      if (member.kind === 'operation' && member.name !== '') return this.#method(member, isImplemented);
      this.reporter.notice(`the Binder has no '${memberLabel(member)}', so it is left out`, member.location);
      return [];
    });
    const deletes = !container.extendedAttributes.some(({ name }) => name === 'NoDelete');
    return deletes
      ? [...signatures, { doc: [], name: '__destroy__', parameters: [], type: 'void' }]
      : signatures;
  }

  #method(operation: Operation, isRaw: boolean): Signature {
    const { name, type } = operation;
    const remark = isRaw
      ? 'Assign a function to this. It gets and gives objects as addresses.'
      : operation.static && 'Static in C++. Call it on the `prototype`.';
    return {
      doc: [...commentOf(this.types.model, operation), ...(remark ? [remark] : [])],
      name,
      parameters: this.parameters(operation.arguments, isRaw),
      type: isRaw ? this.#binder.raw(type, true) : this.#binder.result(type),
    };
  }

  /** An array has no property, which would only reach its first item. */
  #accessors(attribute: Attribute): Signature[] {
    const { name, readonly } = attribute;
    const doc = commentOf(this.types.model, attribute);
    const item = this.#binder.itemOf(attribute.type);
    const type = this.#binder.result(item ?? attribute.type);
    const index = item ? [{ name: 'index', optional: false, type: 'number' }] : [];
    const value = {
      name: 'value',
      optional: false,
      type: this.#binder.argument(item ?? attribute.type, attribute),
    };
    return [
      ...(item ? [] : [{ doc, name, type, readonly }]),
      { doc, name: `get_${name}`, parameters: index, type },
      ...(readonly ? [] : [{ doc, name: `set_${name}`, parameters: [...index, value], type: 'void' }]),
    ];
  }
}
