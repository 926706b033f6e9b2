// The views of what has only a type: interfaces, dictionaries, enums, typedefs and callbacks.
import { findDefinition } from '../../model/lookup.js';
import { NONE } from '../../model/none.js';
import type { Callback, Container, Definition, Enum, Member, Typedef } from '../../model/syntax.js';
import type { IndexSlot, Overload, PropertySlot, Slot } from '../neutral/slots.js';
import { soleOperation, surfaceOf } from '../neutral/surface.js';
import { docOf, textDoc } from './doc.js';
import { commaList, fits } from './layout.js';
import { stringLiteral } from './literals.js';
import { memberKey } from './names.js';
import type { Reconciliation } from './overrides.js';
import { RefinedTypes } from './refined-types.js';
import type { TypePrinter } from './types.js';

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
  readonly base?: string;
  readonly members: readonly MemberDeclaration[];
}

export interface AliasDeclaration {
  readonly kind: 'alias';
  readonly doc: readonly string[];
  readonly name: string;
  /** The whole type if it fits on the line. Otherwise `alternatives` has it. */
  readonly type?: string;
  readonly alternatives?: readonly { readonly doc: readonly string[]; readonly type: string }[];
}

export type TypeDeclaration = InterfaceDeclaration | AliasDeclaration;

/** A helper type that the `declarations` partial defines. Unlike `Omit`, it keeps known keys beside a string index. */
const WITHOUT = '$Without';

export class Declarations {
  /** Whether the file needs the helper type. */
  usesWithout = false;

  constructor(
    private readonly types: TypePrinter,
    private readonly reconciliation: Reconciliation,
    private readonly options: { readonly docs: boolean } = { docs: true },
  ) {}

  of(definition: Definition): TypeDeclaration[] {
    switch (definition.kind) {
      case 'constant':
        return [];
      case 'enum':
        return [this.#enum(definition)];
      case 'typedef':
        return [this.#alias(definition, this.types.alternatives(definition.type))];
      case 'callback':
        return [
          this.#alias(definition, [
            this.#functionType(definition.name, definition.arguments, definition.type),
          ]),
        ];
      case 'callbackInterface':
        return this.#callbackInterface(definition);
      case 'namespace':
        return [this.#interface(definition, surfaceOf(this.types.model, definition).statics)];
      default:
        return [this.#instanceInterface(definition)];
    }
  }

  /** The type of the class itself, for a container that has constructors or statics. */
  staticSide(container: Container): InterfaceDeclaration[] {
    const { constructors, statics } = surfaceOf(this.types.model, container);
    if (container.kind === 'namespace' || constructors.length + statics.length === 0) return [];
    const refined = new RefinedTypes(this.types);
    return [
      {
        kind: 'interface',
        doc: this.options.docs ? [`The class \`${this.types.nameOf(container.name)}\` itself.`] : [],
        name: this.staticSideName(container),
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
    return this.options.docs ? docOf(this.types.model, item) : NONE;
  }

  #alias(
    definition: Callback | Container | Enum | Typedef,
    alternatives: readonly string[],
  ): AliasDeclaration {
    const name = this.types.nameOf(definition.name);
    const doc = this.#doc(definition);
    const type = alternatives.join(' | ') || 'never';
    if (alternatives.length <= 1 || fits(type, `export type ${name} = ;`.length))
      return { kind: 'alias', doc, name, type };
    return { kind: 'alias', doc, name, alternatives: alternatives.map((type) => ({ doc: NONE, type })) };
  }

  #enum(definition: Enum): AliasDeclaration {
    const alternatives = definition.values.map(({ value, doc }) => ({
      doc: textDoc(doc),
      type: stringLiteral(value),
    }));
    const alias = this.#alias(
      definition,
      alternatives.map(({ type }) => type),
    );
    const documented = this.options.docs && alternatives.some(({ doc }) => doc.length > 0);
    return documented ? { ...alias, type: undefined, alternatives } : alias;
  }

  #functionType(name: string, parameters: Overload['parameters'], result: Overload['result']): string {
    const returned = this.types.result(result);
    const used = `export type ${name} = () => ${returned};`.length;
    return `(${commaList(this.types.parameters(parameters), used)}) => ${returned}`;
  }

  /** One that has a single operation is a function or an object. */
  #callbackInterface(container: Container): TypeDeclaration[] {
    const object = this.#instanceInterface(container);
    const operation = soleOperation(this.types.model, container);
    if (!operation) return [object];
    const functionType = this.#functionType(container.name, operation.parameters, operation.result);
    const doc = this.options.docs
      ? [`\`${this.types.nameOf(container.name)}\` in the form of an object.`]
      : [];
    return [this.#alias(container, [`(${functionType})`, object.name]), { ...object, doc }];
  }

  #objectName(name: string): string {
    const definition = findDefinition(this.types.model, name);
    const split = definition?.kind === 'callbackInterface' && soleOperation(this.types.model, definition);
    return split ? this.#companionName(name, 'Object') : this.types.nameOf(name);
  }

  #instanceInterface(container: Container): InterfaceDeclaration {
    const { slots, omitted } = this.reconciliation.containers.get(container)!;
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
    const signature = `${slot.readonly ? 'readonly ' : ''}${key}: ${refined.output(slot.type, source)}`;
    return { doc: isImplied(name, source) ? NONE : this.#doc(source), name, signature, source };
  }

  #method(refined: RefinedTypes, key: string, name: string, overload: Overload): MemberDeclaration {
    const { source } = overload;
    const { typeParameters, parameters, result } = refined.signature(overload);
    const list = commaList(parameters, `  ${key}${typeParameters}(): ${result};`.length);
    const doc = isImplied(name, source) ? NONE : this.#doc(source);
    return { doc, name, signature: `${key}${typeParameters}(${list}): ${result}`, source };
  }
}

/** A slot that a member implies beside its own, such as the index of a named getter, repeats no docs. */
export function isImplied(slotName: string, source: Member): boolean {
  return 'name' in source && source.name !== '' && source.name !== slotName;
}
