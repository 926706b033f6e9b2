/** The names that browsers give to the codes, from code 1 on. */
const NAMES = [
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
];

export class DOMException extends Error {
  readonly code: number;

  constructor(code: number, message?: string) {
    super(message);
    this.code = code;
  }

  override get name(): string {
    return NAMES[this.code - 1] ?? 'DOMException';
  }

  get [Symbol.toStringTag](): string {
    return 'DOMException';
  }
}

/** The exception for a failed `member`, such as `Node.appendChild`. */
export function domError(code: number, member: string, reason: string): DOMException {
  return new DOMException(code, `${member}: ${reason}.`);
}
