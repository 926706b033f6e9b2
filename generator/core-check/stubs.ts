// The text of the classes and members that `scaffold` writes. Lines are indented with tabs, which stand for
// whatever the file uses.
import type { Model } from '../model/model.js';
import { printLiteral } from '../print/index.js';
import {
  isRest,
  type MethodSlot,
  type Overload,
  type PropertySlot,
  type Slot,
} from '../view/neutral/slots.js';
import { stringLiteral } from '../view/typescript/literals.js';
import { memberAccess, memberKey, objectKey } from '../view/typescript/names.js';
import { RefinedTypes } from '../view/typescript/refined-types.js';
import { TypePrinter } from '../view/typescript/types.js';
import { initializerOf } from './defaults.js';
import { labelOf, type Requirement } from './requirements.js';

export type Lines = readonly string[];

/** The class that a stub extends. */
export interface Superclass {
  readonly name: string;
  /** What `super` cannot do without. A parameter of the same signature is passed on. */
  readonly requiredParameters: readonly string[];
  has(member: string, isStatic: boolean): boolean;
}

export const indented = (lines: Lines): string[] => lines.map((line) => line && `\t${line}`);
export const spaced = (blocks: readonly Lines[]): string[] =>
  blocks.flatMap((block, index) => (index === 0 ? block : ['', ...block]));

/** Reaches the generated types through a namespace import, since the classes take their names. */
class QualifyingPrinter extends TypePrinter {
  isUsed = false;

  constructor(
    model: Model,
    private readonly namespace: string,
  ) {
    super(model);
  }

  qualified(name: string): string {
    this.isUsed = true;
    return `${this.namespace}.${this.nameOf(name)}`;
  }

  protected override named(name: string): string {
    return super.named(name) === 'unknown' ? 'unknown' : this.qualified(name);
  }
}

export class StubWriter {
  readonly types: QualifyingPrinter;
  /** A stub's class has no type parameter, so a list's items are of its widest type. */
  readonly #refined: RefinedTypes;

  constructor(
    model: Model,
    namespace: string,
    /** JavaScript gets the same stubs without their types. */
    private readonly typed: boolean,
  ) {
    this.types = new QualifyingPrinter(model, namespace);
    this.#refined = new RefinedTypes(this.types);
  }

  #annotation(type: () => string): string {
    return this.typed ? `: ${type()}` : '';
  }

  #throwing(head: string, label: string): Lines {
    const message = stringLiteral(`${label} is not implemented`);
    return [`${head} {`, `\tthrow new ${this.types.global('Error')}(${message});`, '}'];
  }

  parameters(overload: Overload): readonly string[] {
    if (this.typed) return this.#refined.signature(overload).parameters;
    const { parameters } = overload;
    return this.types
      .parameterNames(parameters)
      .map((name, index) => (isRest(parameters, index) ? `...${name}` : name));
  }

  /** The bindings pass `undefined` for what is left out. A signature without a body can only tell the default. */
  #withDefaults(overload: Overload, hasBody: boolean): string[] {
    return this.parameters(overload).map((text, index) => {
      const { type, default: value } = overload.parameters[index];
      if (!value || value.kind === 'undefined' || !('nullable' in type)) return text;
      const initializer = hasBody && initializerOf(this.types.model, type, value);
      if (initializer) return `${text.replace(/^([^:]*)\?:/, '$1:')} = ${initializer}`;
      return `${text} /* = ${printLiteral(value).replaceAll('*/', '*\\/').replace(/\s/g, ' ')} */`;
    });
  }

  /** The overload signatures, and then the head of the implementation. */
  #heads(
    key: string,
    overloads: readonly Overload[],
    withResult: boolean,
  ): { signatures: string[]; head: string } {
    const heads = overloads.map((overload) => {
      const printed = this.typed && withResult ? this.#refined.signature(overload) : undefined;
      const list = this.#withDefaults(overload, overloads.length === 1).join(', ');
      return printed ? `${key}${printed.typeParameters}(${list}): ${printed.result}` : `${key}(${list})`;
    });
    if (heads.length === 1) return { signatures: [], head: heads[0] };
    const head = `${key}(...args${this.#annotation(() => 'unknown[]')})${withResult ? this.#annotation(() => 'unknown') : ''}`;
    return { signatures: this.typed ? heads.map((signature) => `${signature};`) : [], head };
  }

  constructorOf({ constructors }: Requirement, superclass: Superclass | undefined): Lines {
    const { signatures, head } = this.#heads('constructor', constructors, false);
    const own = constructors.length === 1 ? this.parameters(constructors[0]) : [];
    const passed = superclass?.requiredParameters.map((parameter) => {
      if (own.includes(parameter)) return parameter.split(':')[0];
      return this.typed ? 'undefined as never' : 'undefined';
    });
    const call = passed ? [`super(${passed.join(', ')});`] : [];
    return [...signatures, `${head} {`, ...indented([...call, '// TODO: implement']), '}'];
  }

  #accessors(prefix: string, slot: PropertySlot, type: string, label: string): Lines {
    const key = keyOf(slot.name);
    const getter = this.#throwing(`${prefix}get ${key}()${type}`, label);
    if (slot.forwards) {
      const { name, type: assigned } = slot.forwards;
      const holder = `this${memberAccess(slot.name)}${this.typed ? '!' : ''}`;
      const head = `${prefix}set ${key}(value${this.#annotation(() => this.types.type(assigned))})`;
      return spaced([
        getter,
        [`${head} {`, `\tObject.assign(${holder}, { ${objectKey(name)}: value });`, '}'],
      ]);
    }
    return slot.readonly
      ? getter
      : spaced([getter, this.#throwing(`${prefix}set ${key}(value${type})`, label)]);
  }

  #method(prefix: string, slot: MethodSlot, label: string): Lines {
    const key = slot.symbol ? this.types.methodKey(slot) : keyOf(slot.name);
    const { signatures, head } = this.#heads(prefix + key, slot.overloads, true);
    return [...signatures, ...this.#throwing(head, label)];
  }

  #override(overrides: boolean | undefined): string {
    return overrides && this.typed ? 'override ' : '';
  }

  /** Nothing, for an index in JavaScript. */
  member(requirement: Requirement, slot: Slot, superclass?: Superclass): Lines {
    const isStatic = requirement.statics.includes(slot);
    const overrides = superclass && (superclass.has(slot.name, isStatic) || slot.name === 'toString');
    const prefix = (isStatic ? 'static ' : '') + this.#override(overrides);
    const label = labelOf(requirement, slot);
    if (slot.kind === 'method') return this.#method(prefix, slot, label);

    const type = this.#annotation(() => this.#refined.output(slot.type, slot.source));
    if (slot.kind === 'index') {
      const key = slot.name === '[number]' ? '[index: number]' : '[name: string]';
      // Every other member must have the type of a string index, handwritten ones too.
      const valueType = slot.name === '[number]' ? type : ': any';
      return this.typed ? [`${slot.readonly ? 'readonly ' : ''}${key}${valueType};`] : [];
    }
    if (requirement.container.kind !== 'exception' || isStatic)
      return this.#accessors(prefix, slot, type, label);
    // An error is read while it is reported, so its fields must not throw.
    return [this.typed ? `declare ${keyOf(slot.name)}${type};` : `${keyOf(slot.name)};`];
  }

  /** Without a superclass, the class has the inherited members itself. */
  classOf(requirement: Requirement, superclass: Superclass | undefined): Lines {
    const { container, constructors, statics, own, instance } = requirement;
    const isNamespace = container.kind === 'namespace';
    const slots = [...statics, ...(superclass && requirement.base ? own : instance.values())];
    const tagHead = `${this.#override(superclass?.has('Symbol.toStringTag', false))}get [${this.types.global('Symbol')}.toStringTag]()`;
    const members = [
      constructors.length > 0 ? this.constructorOf(requirement, superclass) : [],
      ...slots.map((slot) => this.member(requirement, slot, superclass)),
      isNamespace
        ? []
        : [
            `${tagHead}${this.#annotation(() => 'string')} {`,
            `\treturn ${stringLiteral(container.name)};`,
            '}',
          ],
    ];

    const name = this.types.nameOf(container.name);
    const heritage =
      (superclass ? ` extends ${superclass.name}` : '') +
      (this.typed && !isNamespace ? ` implements ${this.types.qualified(container.name)}` : '');
    const body = indented(spaced(members.filter((lines) => lines.length > 0)));
    const declaration = [`class ${name}${heritage} {`, ...body, '}'];
    if (name === container.name) return [`export ${declaration[0]}`, ...declaration.slice(1)];
    return [...declaration, `export { ${name} as ${memberKey(container.name)} };`];
  }
}

/** In a class, only a computed key can be `constructor`. */
function keyOf(name: string): string {
  return name === 'constructor' ? "['constructor']" : memberKey(name);
}
