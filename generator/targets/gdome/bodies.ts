// What a function does inside its `try`: check and convert the arguments, forward, and convert the result.
import { findExtendedAttribute } from '../../model/lookup.js';
import type { Container, Member } from '../../model/syntax.js';
import type { MethodSlot, Overload, Parameter } from '../../view/neutral/slots.js';
import { call } from '../../view/typescript/layout.js';
import { stringLiteral } from '../../view/typescript/literals.js';
import { memberAccess, parameterNames } from '../../view/typescript/names.js';
import { isRest } from '../../view/typescript/types.js';
import type { Binding } from '../../view/typescript/wrappers/bindings.js';
import type { Context } from './context.js';
import { argumentsVary } from './signatures.js';
import { NULL_IS_EMPTY } from './types.js';

/** The columns that a statement loses to its indentation, its `return` and its semicolon. */
const MARGIN = '    return ;'.length;

const REFERENCE_ANNOTATIONS = { CRetain: 'retain', CRelease: 'relinquish' };

export interface Construction {
  readonly action: 'construct';
  readonly static: true;
  readonly overloads: readonly Overload[];
}

export type Action = Binding | Construction;

export class Body {
  readonly #varies: boolean;
  /** Those of the first overload, which is the only one unless the arguments vary. */
  readonly #parameters: readonly Parameter[];
  readonly #names: readonly string[];

  constructor(
    private readonly context: Context,
    private readonly container: Container,
    private readonly action: Action,
    private readonly functionName: string,
  ) {
    this.#varies = argumentsVary(action.overloads);
    this.#parameters = action.overloads[0].parameters;
    this.#names = parameterNames(this.#parameters, context.types.locals);
  }

  statements(): string[] {
    const { overloads } = this.action;
    const statements = this.#entrance();
    if (this.#varies) statements.push(...this.#nullCheck());
    const references = this.#references();
    if (overloads.every(({ result }) => this.context.types.isVoid(result)))
      statements.push(`${this.#forward()};`, ...references);
    else if (references.length === 0) statements.push(`return ${this.#wrap(this.#forward())};`);
    else
      statements.push(`const result = ${this.#forward()};`, ...references, `return ${this.#wrap('result')};`);
    return statements;
  }

  #helper(name: string, ...args: string[]): string {
    return call(this.context.imports.use(name), args, MARGIN);
  }

  #entrance(): string[] {
    const { container, action, context } = this;
    if (!action.static)
      return [`const target = ${this.#helper('enter', 'self', context.names.kind(container.name), 'exc')};`];
    const type = action.action === 'construct' ? 'new () => object' : context.coreTypes.staticType(container);
    return [
      `${this.#helper('clear', 'exc')};`,
      `const target = ${context.imports.use('fromCore')}<${type}>(${stringLiteral(container.name)});`,
    ];
  }

  /** The compiler cannot check a use of a member that the core's type lacks, as it does one in conflict. */
  #isTyped(slotName: string): boolean {
    const { container, action, context } = this;
    if (container.kind === 'callbackInterface') return false;
    return action.static || context.coreTypes.reconciliation.containers.get(container)!.slots.has(slotName);
  }

  #forward(): string {
    const { action } = this;
    switch (action.action) {
      case 'construct':
        return call('Reflect.construct', ['target', this.#argumentArray()], MARGIN + 24);
      case 'call':
        return this.#call(action.slot);
      case 'get':
        return this.#isTyped(action.slot.name)
          ? `target${memberAccess(action.slot.name)}`
          : this.#helper('getProperty', 'target', stringLiteral(action.slot.name));
      case 'set':
        return this.#isTyped(action.slot.name)
          ? `target${memberAccess(action.slot.name)} = ${this.#arguments()[0]}`
          : this.#helper('setProperty', 'target', stringLiteral(action.slot.name), ...this.#arguments());
      case 'getItem':
        return this.#helper('getItem', 'target', ...this.#arguments());
      case 'setItem':
        return this.#helper('setProperty', 'target', ...this.#arguments());
      case 'deleteItem':
        return this.#helper('deleteProperty', 'target', ...this.#arguments());
    }
  }

  #call({ name, symbol, overloads: [{ source }] }: MethodSlot): string {
    if (symbol && source.kind === 'operation')
      return this.#helper('itemsOf', 'target', ...(source.name === '' ? [] : [stringLiteral(source.name)]));
    const key = symbol ? `${this.context.types.global('Symbol')}.${symbol}` : stringLiteral(name);
    if (!this.#varies && this.#isTyped(name))
      return call(`target${symbol ? `[${key}]` : memberAccess(name)}`, this.#arguments(), MARGIN);
    // The core gets exactly as many arguments as were given, and picks the overload itself.
    const invoke = this.container.kind === 'callbackInterface' ? 'callBack' : 'invoke';
    return this.#helper(invoke, 'target', key, this.#argumentArray());
  }

  #argumentArray(): string {
    if (!this.#varies) return `[${this.#arguments().join(', ')}]`;
    const shapes = this.context.shapes.ofArguments(this.action.overloads);
    return shapes === '[]'
      ? 'args'
      : this.#helper('unwrapArguments', 'args', shapes, stringLiteral(this.functionName));
  }

  #arguments(): string[] {
    const { types, shapes, names, passesNull } = this.context;
    const [{ source }] = this.action.overloads;
    return this.#parameters.map((parameter, index) => {
      const name = this.#names[index];
      const isString = types.isString(parameter.type);
      const kind = shapes.interfaceOf(parameter.type);
      let value = name;
      if (!this.#acceptsNull(parameter, source)) {
        value = passesNull && (isString || kind) ? `${name}!` : this.#helper('required', name);
      }
      if (isString) return this.#helper('textOf', value);
      if (kind) return this.#helper('objectOf', value, names.kind(kind));
      const shape = shapes.of(parameter.type);
      return shape ? this.#helper('unwrapValue', value, shape, stringLiteral(this.functionName)) : value;
    });
  }

  /** Older IDL marks the argument or the attribute, and not its type. */
  #acceptsNull(parameter: Parameter, source: Member): boolean {
    const item =
      'arguments' in source ? source.arguments.find(({ name }) => name === parameter.name) : source;
    const nullIsEmpty = item && NULL_IS_EMPTY.some((name) => findExtendedAttribute(item, name));
    return nullIsEmpty || this.context.types.acceptsNull(parameter.type);
  }

  /** Refuses a null where no overload takes one. */
  #nullCheck(): string[] {
    const { overloads } = this.action;
    const length = Math.max(...overloads.map(({ parameters }) => parameters.length));
    const refusesAt = (index: number) => {
      const candidates = overloads.flatMap(({ parameters, source }) => {
        const last = parameters.length - 1;
        const parameter = parameters[last >= 0 && isRest(parameters, last) ? Math.min(index, last) : index];
        return parameter ? this.#acceptsNull(parameter, source) : [];
      });
      return candidates.length > 0 && !candidates.includes(true);
    };
    const positions = [...Array(length).keys()].filter(refusesAt);
    const rest = refusesAt(length) ? [String(length)] : [];
    if (positions.length + rest.length === 0) return [];
    return [`${this.#helper('refuseNulls', 'args', `[${positions.join(', ')}]`, ...rest)};`];
  }

  /** The references to callbacks that the object takes or gives back. */
  #references(): string[] {
    const [{ source }] = this.action.overloads;
    if (!('arguments' in source) || source.arguments.every((each) => each.extendedAttributes.length === 0))
      return [];
    const values = this.#varies ? this.#names.map((_, index) => `args[${index}]`) : this.#names;
    return source.arguments.slice(0, values.length).flatMap((argument, index) =>
      Object.entries(REFERENCE_ANNOTATIONS)
        .filter(([annotation]) => findExtendedAttribute(argument, annotation))
        .map(
          ([, helper]) =>
            `${this.#helper(helper, values[index], 'target', `[${values.toSpliced(index, 1).join(', ')}]`)};`,
        ),
    );
  }

  #handleOf(value: string, declared: string): string {
    const { types, names, families, usedFamilies } = this.context;
    const family = families.get(declared);
    if (family?.root !== types.nameOf(declared)) return this.#helper('handleOf', value, names.kind(declared));
    usedFamilies.add(declared);
    return call(family.name, [value], MARGIN);
  }

  #wrap(value: string): string {
    const { types, shapes } = this.context;
    const results = this.action.overloads.map(({ result }) => result);
    if (results.every((result) => types.isString(result))) return this.#helper('stringOf', value);
    const kind = shapes.interfaceOf(results[0]);
    if (kind && results.every((result) => shapes.interfaceOf(result) === kind))
      return this.#handleOf(value, kind);
    const shape = shapes.anyOf(results);
    return shape ? this.#helper('wrapValue', value, shape) : value;
  }
}
