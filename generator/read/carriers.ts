// Extended attributes in which `convert` carries what current Web IDL cannot say. Reading lifts them again.
import type { Literal } from '../model/syntax.js';

export const carriers = {
  raises: 'Raises',
  getRaises: 'GetterRaises',
  setRaises: 'SetterRaises',
  module: 'Module',
  exception: 'Exception',
  callbackInterface: 'Callback',
  mixin: 'Mixin',
  namespace: 'Namespace',
  /** On a namespace that only holds constants that stood alone. */
  looseConstants: 'ModuleConstants',
  /** On a read-only attribute that stands for a constant. */
  constant: 'Constant',
  default: 'DefaultValue',
  /** On a stringifier that stands for an operation with the reserved name `toString`. */
  toStringOperation: 'ToString',
  /** For an attribute that has two qualifiers of which Web IDL allows one. */
  stringifier: 'Stringifier',
  inherit: 'Inherit',
} as const;

/** A Web IDL string has no escapes, so quotes and line breaks go as in a URL. */
export function encodeText(text: string): string {
  return text.replace(/["%]|[^ -\uffff]/g, (character) => encodeURIComponent(character));
}

function decodeText(text: string): string {
  return text.replace(/%([0-7][\dA-F])/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const WORDLIKE_KINDS = ['null', 'undefined', 'emptySequence', 'emptyDictionary'] as const;

/** A literal as the value of an extended attribute. */
export function carryLiteral(literal: Literal): { value: string; quoted?: boolean } {
  if (literal.kind === 'string') return { value: encodeText(literal.value), quoted: true };
  return { value: 'value' in literal ? String(literal.value) : literal.kind };
}

export function carriedLiteral(value: string, quoted = false): Literal | undefined {
  if (quoted) return { kind: 'string', value: decodeText(value) };
  if (value === 'true' || value === 'false') return { kind: 'boolean', value: value === 'true' };
  if (/^(?:NaN$|-?(?:Infinity$|[\d.]))/.test(value)) return { kind: 'number', value };
  const kind = WORDLIKE_KINDS.find((candidate) => candidate === value);
  return kind && { kind };
}
