// The annotations that give TypeScript closer types than IDL can spell. None changes what a call does.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import { builtin } from '../../model/builtin.js';
import {
  ancestorsOf,
  extendedAttributeValue,
  findDefinition,
  findExtendedAttribute,
  isContainer,
} from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Argument, Container, IdlType, Item, Member, Operation } from '../../model/syntax.js';
import { perModel } from '../neutral/per-model.js';
import { isString, type Overload, type Parameter, typeOf } from '../neutral/slots.js';
import { reconcile } from './overrides.js';
import type { Subtypes } from './subtypes.js';

type Annotation = 'ItemType' | 'Items' | 'SameType' | 'Omittable' | 'Stringified';
type Annotated = Item | Argument;

/** Finds the annotations that cannot be honoured, because the output would not compile. */
class Review {
  readonly faults = new Map<Annotated, Map<Annotation, string>>();
  #subtypes: Subtypes | undefined;

  constructor(private readonly model: Model) {
    for (const container of model.definitions.filter(isContainer)) {
      this.#check(container, 'ItemType', () => this.#itemType(container));
      for (const member of container.members) {
        if (member.extendedAttributes.length > 0) this.#checkMember(container, member);
        if (member.kind !== 'operation') continue;
        for (const each of member.arguments)
          if (each.extendedAttributes.length > 0) this.#checkArgument(member, each);
      }
    }
  }

  #checkMember(container: Container, member: Member): void {
    this.#check(member, 'Items', () => this.#items(container, member));
    this.#check(member, 'SameType', () => this.#sameType(container, member));
  }

  #checkArgument(operation: Operation, argument: Argument): void {
    this.#check(argument, 'Omittable', () => omittable(operation, argument));
    this.#check(argument, 'Stringified', () => this.#stringified(argument));
  }

  #check(item: Annotated, annotation: Annotation, faultOf: () => string | undefined): void {
    const fault = findExtendedAttribute(item, annotation) && faultOf();
    if (fault) this.faults.set(item, (this.faults.get(item) ?? new Map()).set(annotation, fault));
  }

  #interface(name: string | undefined): Container | undefined {
    const definition = name === undefined ? undefined : findDefinition(this.model, name);
    return definition?.kind === 'interface' ? definition : undefined;
  }

  #interfaceOf(type: IdlType): Container | undefined {
    return this.#interface(type.kind === 'named' ? type.name : undefined);
  }

  #derives(derived: Container, base: Container): boolean {
    this.#subtypes ??= reconcile(this.model, 'derived').subtypes;
    return this.#subtypes.isSubtype(typeOf(derived), typeOf(base));
  }

  /** The other members of that name in the container, its ancestors and its descendants. */
  #namesakes(container: Container, member: Member & { readonly name: string }): Member[] {
    const { model } = this;
    const descendants = model.definitions
      .filter(isContainer)
      .filter((other) => ancestorsOf(model, other).includes(container));
    return [container, ...ancestorsOf(model, container), ...descendants]
      .flatMap(({ members }) => members)
      .filter((other) => other !== member && 'name' in other && other.name === member.name);
  }

  #itemType(list: Container): string | undefined {
    if (list.kind !== 'interface') return 'only an interface can have it';
    return this.#interface(extendedAttributeValue(list, 'ItemType'))
      ? undefined
      : 'it must name an interface';
  }

  #items(container: Container, member: Member): string | undefined {
    const list = 'type' in member ? this.#interfaceOf(member.type) : undefined;
    const bound = list && this.#interface(extendedAttributeValue(list, 'ItemType'));
    if (!bound || !('name' in member)) return "the member's type must be an interface with an ItemType";
    const item = this.#interface(extendedAttributeValue(member, 'Items'));
    if (!item || !this.#derives(item, bound)) return `it must name an interface that is a '${bound.name}'`;
    const agrees = (other: Member) => extendedAttributeValue(other, 'Items') === item.name;
    if (this.#namesakes(container, member).every(agrees)) return undefined;
    return `every overload and redeclaration of '${member.name}' must have the same`;
  }

  #sameType(container: Container, member: Member): string | undefined {
    const result = member.kind === 'operation' ? this.#interfaceOf(member.type) : undefined;
    if (member.kind !== 'operation' || !result)
      return 'only an operation that returns an interface can have it';
    if (this.#namesakes(container, member).length > 0) return `'${member.name}' is overloaded or redeclared`;
    const name = extendedAttributeValue(member, 'SameType');
    if (name === undefined) {
      const fits = !member.static && this.#derives(container, result);
      return fits ? undefined : `it must be a member of a '${result.name}', or name an argument`;
    }
    const argument = member.arguments.find((each) => each.name === name);
    const fits = argument && !argument.variadic && this.#interfaceOf(argument.type) === result;
    return fits ? undefined : `it must name an argument of the type '${result.name}'`;
  }

  #stringified({ type }: Argument): string | undefined {
    return isString(this.model, type) ? undefined : 'only a string can have it';
  }
}

function omittable({ arguments: all }: Operation, argument: Argument): string | undefined {
  const mayBeLeftOut = (each: Argument) =>
    each.optional || each.variadic || findExtendedAttribute(each, 'Omittable');
  return all.slice(all.indexOf(argument)).every(mayBeLeftOut) ? undefined : 'a required argument follows';
}

const faultsOf = perModel((model) => new Review(model).faults);

export function reportRefinements(model: Model, reporter: Reporter | undefined): void {
  for (const [{ location }, faults] of faultsOf(model)) {
    for (const [annotation, fault] of faults)
      reporter?.warning(`${annotation} is ignored: ${fault}`, location);
  }
}

/** The value of an annotation that takes effect, or the empty string if it has none. */
export function refinementOf(model: Model, item: Annotated, annotation: Annotation): string | undefined {
  if (!findExtendedAttribute(item, annotation) || faultsOf(model).get(item)?.has(annotation))
    return undefined;
  return extendedAttributeValue(item, annotation) ?? '';
}

function orPrintable(type: IdlType): IdlType {
  const members = [type, builtin('double'), builtin('bigint'), builtin('boolean')];
  return { kind: 'union', members, nullable: false, extendedAttributes: [] };
}

/** One that a member only implies is no argument, and has no annotations. */
const isAnnotated = (parameter: Parameter | Argument) =>
  'extendedAttributes' in parameter && parameter.extendedAttributes.length > 0;

/** What callers may pass, and so what a core must take, once `Omittable` and `Stringified` are counted. */
export function widenedParameters(model: Model, { parameters, source }: Overload): readonly Parameter[] {
  if (source.kind !== 'operation' || !parameters.some(isAnnotated)) return parameters;
  return parameters.map((parameter, index) => {
    const argument = source.arguments[index];
    if (!isAnnotated(parameter) || argument.direction) return parameter;
    const has = (annotation: Annotation) => refinementOf(model, argument, annotation) !== undefined;
    const type = has('Stringified') ? orPrintable(argument.type) : parameter.type;
    return { ...parameter, type, optional: argument.optional || has('Omittable') };
  });
}
