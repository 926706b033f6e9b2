// Extended attributes in which `convert` carries what current Web IDL cannot say. Reading lifts them again.
import { findExtendedAttribute } from '../model/lookup.js';
import type { Argument, Field, IdlType, Item, Literal } from '../model/syntax.js';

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
  direction: 'Direction',
  /** On the value of a record that stands for a map. Its argument has the key's type. */
  mapKey: 'MapKey',
  /** On a dictionary that stands for a union. Its argument has the discriminator's type. */
  discriminator: 'Switch',
  case: 'Case',
  defaultCase: 'DefaultCase',
  /** On an enum. The argument `value2` has the annotations of its third value. */
  enumerators: 'Enumerators',
} as const;

/** A Web IDL string has no escapes, so quotes and line breaks go as in a URL. */
function encodeText(text: string): string {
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

function isSpellable(literal: Literal): boolean {
  return literal.kind !== 'undefined' && !(literal.kind === 'string' && /["\r\n]/.test(literal.value));
}

export function carryDefault<T extends Argument | Field>(item: T): T {
  if (!item.default || isSpellable(item.default)) return item;
  const carrier = { name: carriers.default, ...carryLiteral(item.default) };
  return { ...item, default: undefined, extendedAttributes: [...item.extendedAttributes, carrier] };
}

export function liftDefault<T extends Argument | Field>(item: T): T {
  const carrier = findExtendedAttribute(item, carriers.default);
  const value = typeof carrier?.value === 'string' && carriedLiteral(carrier.value, carrier.quoted);
  if (!value || ('required' in item ? item.required : !item.optional)) return item;
  return {
    ...item,
    default: value,
    extendedAttributes: item.extendedAttributes.filter(({ name }) => name !== carriers.default),
  };
}

/** The argument of a carrier, which is there to hold a type or annotations. */
export function carrierArgument(
  name: string,
  type: IdlType,
  extendedAttributes: Item['extendedAttributes'] = [],
): Argument {
  const location = { file: '', line: 1, column: 1 };
  return { name, type, optional: false, variadic: false, location, doc: '', extendedAttributes, patches: [] };
}

export function carriedLiteral(value: string, quoted = false): Literal | undefined {
  if (quoted) return { kind: 'string', value: decodeText(value) };
  if (value === 'true' || value === 'false') return { kind: 'boolean', value: value === 'true' };
  if (/^(?:NaN$|-?(?:Infinity$|[\d.]))/.test(value)) return { kind: 'number', value };
  const kind = WORDLIKE_KINDS.find((candidate) => candidate === value);
  return kind && { kind };
}
