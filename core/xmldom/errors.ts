import {
  DOMException as CoreException,
  EXCEPTION_CODES,
  EXCEPTION_NAMES,
} from '../interfaces/dom-exception.js';
import { defineConstants } from '../tree/define-constants.js';

export const ExceptionCode = Object.freeze({
  ...EXCEPTION_CODES,
  SECURITY_ERR: 18,
  NETWORK_ERR: 19,
  ABORT_ERR: 20,
  URL_MISMATCH_ERR: 21,
  QUOTA_EXCEEDED_ERR: 22,
  TIMEOUT_ERR: 23,
  INVALID_NODE_TYPE_ERR: 24,
  DATA_CLONE_ERR: 25,
});

const LATER_KINDS =
  'Security Network Abort URLMismatch QuotaExceeded Timeout InvalidNodeType DataClone Encoding NotReadable ' +
  'Unknown Constraint Data TransactionInactive ReadOnly Version Operation NotAllowed OptOut';

/** Those that have a code stand at its index. */
const NAMES = [
  'Error',
  ...EXCEPTION_NAMES.map((name) => name.replace('DOMString', 'Domstring')),
  ...LATER_KINDS.split(' ').map((kind) => `${kind}Error`),
];

export const DOMExceptionName = Object.freeze(Object.fromEntries(NAMES.map((name) => [name, name])));

/** It has xmldom's constructor. What the nodes throw counts as an instance too. */
export class DOMException extends CoreException {
  static {
    defineConstants(this, ExceptionCode);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(this === DOMException ? CoreException : this, value);
  }

  constructor(messageOrCode?: string | number, nameOrMessage?: string) {
    const hasCode = typeof messageOrCode === 'number';
    const given = hasCode ? NAMES[messageOrCode] : nameOrMessage;
    const name = given?.endsWith('Error') ? given : 'Error';
    const code = NAMES.indexOf(name);
    super(
      code > 0 && code <= ExceptionCode.DATA_CLONE_ERR ? code : 0,
      hasCode ? nameOrMessage : messageOrCode,
    );
    Object.defineProperty(this, 'name', { value: name, writable: true, configurable: true });
  }
}

export class ParseError extends Error {
  override readonly name = 'ParseError';

  constructor(
    message: string,
    readonly locator?: unknown,
    cause?: unknown,
  ) {
    super(message, cause === undefined ? undefined : { cause });
  }
}

export function onErrorStopParsing(level?: string): void {
  if (level === 'error') throw new Error('onErrorStopParsing');
}

export function onWarningStopParsing(): never {
  throw new Error('onWarningStopParsing');
}
