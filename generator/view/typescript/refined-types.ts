// Prints the types of one container's members with their refinements.
import type { Container, Member } from '../../model/syntax.js';
import { isVoid, type Overload, type ValueType } from '../neutral/slots.js';
import { refinementOf, widenedParameters } from './refinements.js';
import type { TypePrinter } from './types.js';

export interface PrintedSignature {
  /** Such as `<T extends Shape>`, or nothing. */
  readonly typeParameters: string;
  readonly parameters: readonly string[];
  readonly result: string;
}

const nameIn = (type: ValueType) => (type.kind === 'named' ? type.name : undefined);

/** A declared name without the type parameters that may follow it. */
export const bareName = (declared: string) => declared.replace(/(?<=[\w$'])<.*>$/, '');

export class RefinedTypes {
  /** The interface that the container's type parameter stands for, if it has one. */
  readonly #itemType: string | undefined;

  /** Static members are printed without their container, because its type parameter is not theirs. */
  constructor(
    private readonly types: TypePrinter,
    container?: Container,
  ) {
    this.#itemType = container && refinementOf(types.model, container, 'ItemType');
  }

  get #item(): string {
    return this.types.scope.claim({ id: 'item type parameter', wanted: 'Item' });
  }

  /** What follows the container's name where it is declared. */
  get typeParameters(): string {
    if (this.#itemType === undefined) return '';
    const bound = this.types.spelling(this.#itemType);
    return `<${this.#item} extends ${bound} = ${bound}>`;
  }

  /** The type of what `source` gives out. */
  output(type: ValueType, source: Member): string {
    const { types } = this;
    const items = refinementOf(types.model, source, 'Items');
    const list = items === undefined ? undefined : nameIn(type);
    if (list !== undefined)
      return types.respelling(type, list, `${types.spelling(list)}<${types.spelling(items!)}>`);
    return this.#itemType === undefined
      ? types.type(type)
      : types.respelling(type, this.#itemType, this.#item);
  }

  signature(overload: Overload): PrintedSignature {
    const { types } = this;
    const { result, source } = overload;
    const sameAs = refinementOf(types.model, source, 'SameType');
    const bound = sameAs === undefined ? undefined : nameIn(result);
    const variable = bound && sameAs ? types.scope.claim({ id: 'type parameter', wanted: 'T' }) : undefined;
    const parameters = types.parameters(widenedParameters(types.model, overload), ({ name, type }) => {
      if (variable && name === sameAs) return types.respelling(type, bound!, variable);
      return type.kind === 'visitor' ? this.output(type, source) : types.type(type);
    });
    if (bound === undefined) {
      return {
        typeParameters: '',
        parameters,
        result: isVoid(types.model, result) ? 'void' : this.output(result, source),
      };
    }
    return {
      typeParameters: variable ? `<${variable} extends ${types.spelling(bound)}>` : '',
      parameters,
      result: types.respelling(result, bound, variable ?? 'this'),
    };
  }
}
