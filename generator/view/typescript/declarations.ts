// The views of what has no behaviour: interfaces, dictionaries, enums, typedefs, callbacks and constants.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import { ancestorsOf, findDefinition, ordinalsOf } from '../../model/lookup.js';
import { NONE } from '../../model/none.js';
import type { Constant, Container, Definition, Enum, IdlType, Member } from '../../model/syntax.js';
import { textDoc } from '../neutral/doc.js';
import type { IndexSlot, Overload, PropertySlot, Slot } from '../neutral/slots.js';
import { soleOperation, surfaceOf } from '../neutral/surface.js';
import { commentOf, withoutDirectives } from './comments.js';
import { constantValue, stringLiteral } from './literals.js';
import { memberKey, objectKey } from './names.js';
import { type ConflictWinner, reconcile, type Reconciliation } from './overrides.js';
import { RefinedTypes } from './refined-types.js';
import { reportRefinements } from './refinements.js';
import type { TypePrinter } from './types.js';
import { variantsOf } from './unions.js';

export interface MemberDeclaration {
  readonly doc: readonly string[];
  readonly name: string;
  /** Without the semicolon. */
  readonly signature: string;
  readonly source: Member;
}

export interface InterfaceDeclaration {
  readonly kind: 'interface';
  readonly doc: readonly string[];
  /** With its type parameters, if it has any. */
  readonly name: string;
  readonly base: string | undefined;
  readonly members: readonly MemberDeclaration[];
}

export interface AliasDeclaration {
  readonly kind: 'alias';
  readonly doc: readonly string[];
  readonly name: string;
  /** Absent for an OMG union, and an enum whose values are many or have docs, which have `alternatives` instead. */
  readonly type: string | undefined;
  readonly alternatives: readonly {
    readonly doc: readonly string[];
    readonly type: string;
    readonly source?: Member;
  }[];
}

/** A constant at the top of a module. */
export interface ConstantDeclaration {
  readonly kind: 'constant';
  readonly doc: readonly string[];
  readonly name: string;
  readonly value: string;
}

/** The constants of a container, as an object of the container's name. */
export interface ConstantGroup {
  readonly kind: 'constants';
  readonly name: string;
  readonly constants: readonly ConstantDeclaration[];
}

/** Each is printed by the shared template that its `kind` names. */
export type Declaration = InterfaceDeclaration | AliasDeclaration | ConstantDeclaration | ConstantGroup;

export interface DeclarationsOptions {
  /** Whose type stands when an interface declares a member of its base in another way. By default its own. */
  readonly winner?: ConflictWinner;
  readonly docs?: boolean;
  /** Hears of each annotation that cannot be honoured. */
  readonly reporter?: Reporter;
}

/** A helper type that the `declarations` partial defines. Unlike `Omit`, it keeps known keys beside a string index. */
const WITHOUT = '$Without';

const MOST_VALUES_ON_A_LINE = 5;

export class Declarations {
  /** Whether the file needs the helper type. */
  usesWithout = false;

  readonly #reconciliation: Reconciliation;
  readonly #hasDocs: boolean;

  constructor(
    private readonly types: TypePrinter,
    { winner = 'derived', docs = true, reporter }: DeclarationsOptions = {},
  ) {
    this.#reconciliation = reconcile(types.model, winner);
    this.#hasDocs = docs;
    if (reporter) reportRefinements(types.model, reporter);
  }

  of(definition: Definition): Declaration[] {
    switch (definition.kind) {
      case 'constant':
        return [this.constant(definition, this.types.nameOf(definition.name))];
      case 'enum':
        return [this.#enum(definition), ...this.#ordinals(definition)];
      case 'typedef':
        return [this.alias(definition, this.types.alternatives(definition.type).join(' | '))];
      case 'callback':
        return [this.alias(definition, this.#functionType(definition.arguments, definition.type))];
      case 'callbackInterface':
        return this.#callbackInterface(definition);
      case 'namespace':
        return [this.#interface(definition, surfaceOf(this.types.model, definition).statics)];
      default:
        return [
          definition.discriminator
            ? this.#union(definition, definition.discriminator)
            : this.#instanceInterface(definition),
        ];
    }
  }

  constant(constant: Constant, name: string): ConstantDeclaration {
    return {
      kind: 'constant',
      doc: this.#doc(constant),
      name,
      value: constantValue(this.types.model, constant),
    };
  }

  constants(container: Container): ConstantGroup[] {
    const constants = surfaceOf(this.types.model, container).constants.map((constant) =>
      this.constant(constant, objectKey(constant.name)),
    );
    return constants.length === 0
      ? []
      : [{ kind: 'constants', name: this.types.nameOf(container.name), constants }];
  }

  alias(definition: Definition, type: string): AliasDeclaration {
    const name = this.types.nameOf(definition.name);
    return { kind: 'alias', doc: this.#doc(definition), name, type, alternatives: NONE };
  }

  /** The type of the class itself, for a container that has constructors or statics. */
  staticSide(container: Container): InterfaceDeclaration[] {
    const { constructors, statics } = surfaceOf(this.types.model, container);
    if (container.kind === 'namespace' || constructors.length + statics.length === 0) return [];
    const refined = new RefinedTypes(this.types);
    return [
      {
        kind: 'interface',
        doc: this.#hasDocs ? [`The class \`${this.types.nameOf(container.name)}\` itself.`] : [],
        name: this.staticSideName(container),
        base: undefined,
        members: [
          ...constructors.map((overload) => this.#method(refined, 'new ', container.name, overload)),
          ...this.#members(refined, statics),
        ],
      },
    ];
  }

  staticSideName({ kind, name }: Container): string {
    return kind === 'namespace' ? this.types.nameOf(name) : this.#companionName(name, 'Constructor');
  }

  #companionName(name: string, suffix: string): string {
    return this.types.scope.claim({ id: `${name} ${suffix}`, wanted: name + suffix });
  }

  #doc(item: Definition | Member): readonly string[] {
    return this.#hasDocs ? commentOf(this.types.model, item) : NONE;
  }

  #enum(definition: Enum): AliasDeclaration {
    const alternatives = definition.values.map(({ value, doc }) => ({
      doc: this.#hasDocs ? withoutDirectives(textDoc(doc)) : NONE,
      type: stringLiteral(value),
    }));
    const alias = this.alias(definition, alternatives.map(({ type }) => type).join(' | ') || 'never');
    const isList =
      alternatives.length > MOST_VALUES_ON_A_LINE || alternatives.some(({ doc }) => doc.length > 0);
    return isList ? { ...alias, type: undefined, alternatives } : alias;
  }

  #ordinals(definition: Enum): ConstantGroup[] {
    const constants = ordinalsOf(definition)?.map((ordinal, index): ConstantDeclaration => {
      return {
        kind: 'constant',
        doc: NONE,
        name: objectKey(definition.values[index].value),
        value: String(ordinal),
      };
    });
    return constants ? [{ kind: 'constants', name: this.types.nameOf(definition.name), constants }] : [];
  }

  #union(container: Container, discriminator: IdlType): AliasDeclaration {
    const alternatives = variantsOf(this.types, container, discriminator).map((variant) => ({
      ...variant,
      doc: variant.source ? this.#doc(variant.source) : NONE,
    }));
    return { ...this.alias(container, ''), type: undefined, alternatives };
  }

  #functionType(parameters: Overload['parameters'], result: Overload['result']): string {
    return `(${this.types.parameters(parameters).join(', ')}) => ${this.types.result(result)}`;
  }

  /** One that has a single operation is a function or an object. */
  #callbackInterface(container: Container): Declaration[] {
    const object = this.#instanceInterface(container);
    const operation = soleOperation(this.types.model, container);
    if (!operation) return [object];
    const functionType = this.#functionType(operation.parameters, operation.result);
    const doc = this.#hasDocs ? [`\`${this.types.nameOf(container.name)}\` in the form of an object.`] : [];
    return [this.alias(container, `(${functionType}) | ${object.name}`), { ...object, doc }];
  }

  #objectName(name: string): string {
    const definition = findDefinition(this.types.model, name);
    const split = definition?.kind === 'callbackInterface' && soleOperation(this.types.model, definition);
    return split ? this.#companionName(name, 'Object') : this.types.nameOf(name);
  }

  #instanceInterface(container: Container): InterfaceDeclaration {
    const { slots } = this.#reconciliation.containers.get(container)!;
    const omitted = this.#omitted(container);
    const error = container.kind === 'exception' ? this.types.global('Error') : undefined;
    let base = container.base === undefined ? error : this.#objectName(container.base);
    if (omitted.length > 0) {
      const keys = omitted.map((name) =>
        slots.get(name)?.kind === 'index' ? name.slice(1, -1) : stringLiteral(name),
      );
      base = `${WITHOUT}<${base}, ${keys.join(' | ')}>`;
      this.usesWithout = true;
    }
    return this.#interface(container, slots.values(), base);
  }

  /** With a string type of its own, not even an enum narrows a string, so a field always replaces its base's. */
  #omitted(container: Container): readonly string[] {
    const { containers } = this.#reconciliation;
    const { slots, omitted } = containers.get(container)!;
    if (container.kind !== 'dictionary' || !this.types.convertsStrings) return omitted;
    const bases = ancestorsOf(this.types.model, container).map((base) => containers.get(base)!.slots);
    return [...slots.keys()].filter((name) => bases.some((base) => base.has(name)));
  }

  #interface(container: Container, slots: Iterable<Slot>, base?: string): InterfaceDeclaration {
    const refined = new RefinedTypes(this.types, container);
    return {
      kind: 'interface',
      doc: this.#doc(container),
      name: this.#objectName(container.name) + refined.typeParameters,
      base,
      members: this.#members(refined, slots),
    };
  }

  #members(refined: RefinedTypes, slots: Iterable<Slot>): MemberDeclaration[] {
    const members: MemberDeclaration[] = [];
    for (const slot of slots) {
      if (slot.kind === 'method') {
        const key = this.types.methodKey(slot);
        for (const overload of slot.overloads) members.push(this.#method(refined, key, slot.name, overload));
      } else if (slot.kind === 'property' && slot.forwards) {
        const { name, type, forwards, source } = slot;
        const signatures = [
          `get ${memberKey(name)}(): ${refined.output(type, source)}`,
          `set ${memberKey(name)}(value: ${this.types.type(forwards.type)})`,
        ];
        for (const signature of signatures) members.push({ doc: this.#doc(source), name, signature, source });
      } else {
        members.push(this.#property(refined, slot));
      }
    }
    return members;
  }

  #property(refined: RefinedTypes, slot: PropertySlot | IndexSlot): MemberDeclaration {
    const { name, source } = slot;
    const key =
      slot.kind === 'property'
        ? memberKey(name) + (slot.optional ? '?' : '')
        : name === '[number]'
          ? '[index: number]'
          : '[name: string]';
    const type = refined.output(slot.type, source);
    const orAbsent = key.endsWith('?') && type !== 'unknown' ? ' | undefined' : '';
    const signature = `${slot.readonly ? 'readonly ' : ''}${key}: ${type}${orAbsent}`;
    return { doc: isImplied(name, source) ? NONE : this.#doc(source), name, signature, source };
  }

  #method(refined: RefinedTypes, key: string, name: string, overload: Overload): MemberDeclaration {
    const { source } = overload;
    const { typeParameters, parameters, result } = refined.signature(overload);
    const doc = isImplied(name, source) ? NONE : this.#doc(source);
    return { doc, name, signature: `${key}${typeParameters}(${parameters.join(', ')}): ${result}`, source };
  }
}

/** A slot that a member implies beside its own, such as the index of a named getter, repeats no docs. */
export function isImplied(slotName: string, source: Member): boolean {
  return 'name' in source && source.name !== '' && source.name !== slotName;
}
