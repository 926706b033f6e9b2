import type * as dom from '../../generated/typescript/index.js';
import { INVALID_EXPRESSION_ERR, TYPE_ERR } from '../tree/constants.js';
import { defineConstants } from '../tree/define-constants.js';
import { quote } from '../tree/describe.js';

export const XPATH_EXCEPTION_CODES = { INVALID_EXPRESSION_ERR, TYPE_ERR } as const;

export class XPathException extends Error implements dom.XPathException {
  static {
    defineConstants(this, XPATH_EXCEPTION_CODES);
  }

  constructor(
    readonly code: number,
    message?: string,
    /** Where in the expression the fault is, from 1 and in characters. Null if it is not in the expression. */
    readonly column: number | null = null,
  ) {
    super(message);
  }

  override get name(): string {
    return 'XPathException';
  }

  get [Symbol.toStringTag](): string {
    return 'XPathException';
  }
}

/** A place in an expression. */
export class Place {
  constructor(
    private readonly expression: string,
    private readonly offset: number,
  ) {}

  get column(): number {
    return [...this.expression.slice(0, this.offset)].length + 1;
  }

  toString(): string {
    return `column ${this.column} of ${quote(this.expression)}`;
  }

  error(reason: string, code = INVALID_EXPRESSION_ERR): XPathException {
    return new XPathException(code, `${reason} (${this})`, this.column);
  }
}
