import * as dom from '../../generated/typescript/index.js';
import { noConstructor } from '../tree/arguments.js';
import { defineConstants } from '../tree/define-constants.js';

const DTD_TYPES = 'http://www.w3.org/TR/REC-xml';

export class TypeInfo implements dom.TypeInfo {
  readonly #name: string | null;

  static {
    defineConstants(this, dom.TypeInfo);
  }

  /** `declaration` is the DTD's, or null without one. */
  constructor(declaration: { readonly type: string } | null) {
    if (typeof declaration !== 'object') throw noConstructor(this);
    this.#name = declaration?.type ?? null;
  }

  get [Symbol.toStringTag](): string {
    return 'TypeInfo';
  }

  get typeName(): string | null {
    return this.#name;
  }

  get typeNamespace(): string | null {
    return this.#name === null ? null : DTD_TYPES;
  }

  /** Only the types of XML Schema derive from one another. */
  isDerivedFrom(_namespace: string | null, _name: string | null, _method: number): boolean {
    return false;
  }
}
