// What a wrapper's method does: unwrap the arguments, forward to the core, and wrap the result.
import type { Container } from '../../../model/syntax.js';
import type { MethodSlot, Overload, ValueType } from '../../neutral/slots.js';
import { call } from '../layout.js';
import { stringLiteral } from '../literals.js';
import { memberAccess, parameterNames } from '../names.js';
import { isRest } from '../types.js';
import type { Binding } from './bindings.js';
import type { WrapperContext } from './style.js';

/** The columns that a statement loses to its indentation, its `return` and its semicolon. */
const MARGIN = '    return ;'.length;

export interface Forwarding {
  readonly container: Container;
  readonly binding: Binding;
  /** The method as error messages name it. */
  readonly where: string;
  /** All that it must accept. With several, it takes `...args` or an unknown `value`. */
  readonly overloads: readonly Overload[];
}

export class Body {
  /** The compiler cannot check a use of the core that has several signatures, or that its type lacks. */
  readonly #unchecked: boolean;

  constructor(
    private readonly context: WrapperContext,
    private readonly forwarding: Forwarding,
  ) {
    const { container, binding, overloads } = forwarding;
    const typed = context.coreTypes.reconciliation.containers.get(container)?.slots;
    const lacking = 'slot' in binding && !binding.static && !typed?.has(binding.slot.name);
    this.#unchecked = overloads.length > 1 || lacking;
  }

  statements(): string {
    const { binding } = this.forwarding;
    const results = binding.overloads.map(({ result }) => result);
    const action = this.#action();
    if (results[0].kind === 'self') return `${action};\nreturn this;`;
    const returns = this.forwarding.overloads.some(({ result }) => !this.context.types.isVoid(result));
    return returns ? `return ${this.#wrap(action, results)};` : `${action};`;
  }

  get #where(): string {
    return stringLiteral(this.forwarding.where);
  }

  #helper(name: string, ...args: string[]): string {
    return call(this.context.imports.use(name), args, MARGIN);
  }

  #receiver(): string {
    const { container, binding } = this.forwarding;
    const { imports, coreTypes } = this.context;
    if (!binding.static) return `this[${imports.use('CORE')}]`;
    return `${imports.use('fromCore')}<${coreTypes.staticType(container)}>(${stringLiteral(container.name)})`;
  }

  #action(): string {
    const { binding } = this.forwarding;
    const receiver = this.#receiver();
    switch (binding.action) {
      case 'call':
        return this.#call(receiver, binding.slot);
      case 'get':
        if (this.#unchecked) return this.#helper('getProperty', receiver, stringLiteral(binding.slot.name));
        return receiver + memberAccess(binding.slot.name);
      case 'set': {
        const { name } = binding.slot;
        if (this.#unchecked)
          return this.#helper('setProperty', receiver, stringLiteral(name), ...this.#arguments());
        const target = `${receiver}${memberAccess(name)} = `;
        return target + this.#arguments(`    ${target};`.length)[0];
      }
      case 'getItem':
        return this.#helper('getItem', receiver, ...this.#arguments());
      case 'setItem':
        return this.#helper('setProperty', receiver, ...this.#arguments());
      case 'deleteItem':
        return this.#helper('deleteProperty', receiver, ...this.#arguments());
    }
  }

  #call(receiver: string, { name, symbol, overloads: [{ source }] }: MethodSlot): string {
    if (symbol && source.kind === 'operation') {
      return this.#helper('itemsOf', receiver, ...(source.name === '' ? [] : [stringLiteral(source.name)]));
    }
    const key = symbol ? `${this.context.types.global('Symbol')}.${symbol}` : stringLiteral(name);
    if (!this.#unchecked)
      return call(receiver + (symbol ? `[${key}]` : memberAccess(name)), this.#arguments(), MARGIN);
    if (!takesAnyArguments(this.forwarding))
      return this.#helper('invoke', receiver, key, `[${this.#arguments().join(', ')}]`);
    // The core gets exactly as many arguments as were given, and picks the overload itself.
    return this.#helper('invoke', receiver, key, this.#unwrapAll('args', this.forwarding.overloads));
  }

  #arguments(margin = MARGIN): string[] {
    const [{ parameters }] = this.forwarding.overloads;
    return parameterNames(parameters, this.context.types.locals).map((name, index) =>
      isRest(parameters, index)
        ? `...${this.#unwrapAll(name, [{ parameters: [parameters[index]] }])}`
        : this.#unwrap(name, parameters[index].type, margin),
    );
  }

  #unwrapAll(array: string, overloads: readonly Pick<Overload, 'parameters'>[]): string {
    const shapes = this.context.shapes.ofArguments(overloads);
    return shapes === '[]' ? array : this.#helper('unwrapArguments', array, shapes, this.#where);
  }

  #unwrap(value: string, type: ValueType, margin: number): string {
    const { shapes } = this.context;
    const shape = shapes.of(type);
    if (!shape) return value;
    const helper = this.context.imports.use(shapes.interfaceOf(type) ? 'unwrapObject' : 'unwrapValue');
    return call(helper, [value, shape, this.#where], margin);
  }

  #wrap(value: string, types: readonly ValueType[]): string {
    const { shapes } = this.context;
    const shape = shapes.anyOf(types);
    if (!shape) return value;
    const declared = shape === shapes.of(types[0]) ? shapes.interfaceOf(types[0]) : undefined;
    if (declared === undefined) return this.#helper('wrapValue', value, shape);
    const family = this.context.families.get(declared);
    return family ? call(family.name, [value, shape], MARGIN) : this.#helper('wrapObject', value, shape);
  }
}

/** Whether the method's implementation has `...args` for its parameters. */
export function takesAnyArguments({ binding, overloads }: Forwarding): boolean {
  return (
    binding.action === 'call' &&
    overloads.length > 1 &&
    overloads.some(({ parameters }) => parameters.length > 0)
  );
}
