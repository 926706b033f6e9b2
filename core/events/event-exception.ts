import type * as dom from '../../generated/typescript/index.js';
import { UNSPECIFIED_EVENT_TYPE_ERR } from '../tree/constants.js';
import { defineConstants } from '../tree/define-constants.js';

export const EVENT_EXCEPTION_CODES = { UNSPECIFIED_EVENT_TYPE_ERR } as const;

export class EventException extends Error implements dom.EventException {
  readonly code: number;

  static {
    defineConstants(this, EVENT_EXCEPTION_CODES);
  }

  constructor(code: number, message?: string) {
    super(message);
    this.code = code;
  }

  override get name(): string {
    return 'EventException';
  }

  get [Symbol.toStringTag](): string {
    return 'EventException';
  }
}
