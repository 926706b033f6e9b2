import type * as dom from '../../generated/typescript/index.js';
import {
  INDEX_SIZE_ERR,
  DOMSTRING_SIZE_ERR,
  HIERARCHY_REQUEST_ERR,
  WRONG_DOCUMENT_ERR,
  INVALID_CHARACTER_ERR,
  NO_DATA_ALLOWED_ERR,
  NO_MODIFICATION_ALLOWED_ERR,
  NOT_FOUND_ERR,
  NOT_SUPPORTED_ERR,
  INUSE_ATTRIBUTE_ERR,
  INVALID_STATE_ERR,
  SYNTAX_ERR,
  INVALID_MODIFICATION_ERR,
  NAMESPACE_ERR,
  INVALID_ACCESS_ERR,
  VALIDATION_ERR,
  TYPE_MISMATCH_ERR,
} from '../tree/constants.js';
import { defineConstants } from '../tree/define-constants.js';

export const EXCEPTION_CODES = {
  INDEX_SIZE_ERR,
  DOMSTRING_SIZE_ERR,
  HIERARCHY_REQUEST_ERR,
  WRONG_DOCUMENT_ERR,
  INVALID_CHARACTER_ERR,
  NO_DATA_ALLOWED_ERR,
  NO_MODIFICATION_ALLOWED_ERR,
  NOT_FOUND_ERR,
  NOT_SUPPORTED_ERR,
  INUSE_ATTRIBUTE_ERR,
  INVALID_STATE_ERR,
  SYNTAX_ERR,
  INVALID_MODIFICATION_ERR,
  NAMESPACE_ERR,
  INVALID_ACCESS_ERR,
  VALIDATION_ERR,
  TYPE_MISMATCH_ERR,
} as const;

/** The names that browsers give to the codes, from code 1 on. */
export const EXCEPTION_NAMES = [
  'IndexSizeError',
  'DOMStringSizeError',
  'HierarchyRequestError',
  'WrongDocumentError',
  'InvalidCharacterError',
  'NoDataAllowedError',
  'NoModificationAllowedError',
  'NotFoundError',
  'NotSupportedError',
  'InUseAttributeError',
  'InvalidStateError',
  'SyntaxError',
  'InvalidModificationError',
  'NamespaceError',
  'InvalidAccessError',
  'ValidationError',
  'TypeMismatchError',
];

export class DOMException extends Error implements dom.DOMException {
  readonly code: number;

  static {
    defineConstants(this, EXCEPTION_CODES);
  }

  constructor(code: number, message?: string) {
    super(message);
    this.code = code;
  }

  override get name(): string {
    return EXCEPTION_NAMES[this.code - 1] ?? 'DOMException';
  }

  get [Symbol.toStringTag](): string {
    return 'DOMException';
  }
}

/** The exception for a failed `member`, such as `Node.appendChild`. */
export function domError(code: number, member: string, reason: string): DOMException {
  return new DOMException(code, `${member}: ${reason}.`);
}
