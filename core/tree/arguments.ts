// Plain JavaScript can pass anything. Each function takes the member's name for its TypeError.
import type { Node } from '../interfaces/node.js';
import { describe, WRAPPER_MARK } from './describe.js';

/** What the types let a caller give as a value in place of a string. */
export type Printable = string | number | bigint | boolean;

export function wrongArgument(member: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${member}: expected ${expected}, but got ${describe(value)}.`);
}

/** Converts what has an obvious text, such as a number or a URL, and refuses the rest. */
export function asString(value: unknown, member: string): string {
  if (typeof value === 'string') return value;
  if (hasObviousText(value)) return String(value);
  throw wrongArgument(member, 'a string', value);
}

/** As `asString`, by the rules of the node's document. */
export function asText(node: Node, value: unknown, member: string): string {
  return typeof value === 'string' ? value : node._state.document._rules.toText(value, member);
}

function hasObviousText(value: unknown): boolean {
  if (typeof value !== 'object') return ['number', 'boolean', 'bigint'].includes(typeof value);
  if (value === null || Array.isArray(value) || isNodeLike(value)) return false;
  // Every wrapper has a toString, so the object that it holds decides.
  if (WRAPPER_MARK in value)
    return Object.getOwnPropertySymbols(value).every((key) => hasObviousText(Reflect.get(value, key)));
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
}

/** Whether it is a node of any DOM. */
export function isNodeLike(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'nodeType' in value;
}

/** Whether it is a function, or an object with the one method of a callback interface. */
export function isCallback(value: unknown, method: string): boolean {
  return typeof value === 'function' || typeof Reflect.get(Object(value), method) === 'function';
}

export function asCallback<T>(value: T, method: string, member: string): T {
  if (isCallback(value, method)) return value;
  throw wrongArgument(member, `a function or an object with ${method}`, value);
}

const MAKERS: Readonly<Partial<Record<string, string>>> = {
  Attr: 'document.createAttribute',
  CDATASection: 'document.createCDATASection',
  Comment: 'document.createComment',
  DocumentFragment: 'document.createDocumentFragment',
  DocumentType: 'implementation.createDocumentType',
  Element: 'document.createElement',
  EntityReference: 'document.createEntityReference',
  Event: 'document.createEvent',
  ProcessingInstruction: 'document.createProcessingInstruction',
  Text: 'document.createTextNode',
  XPathExpression: 'document.createExpression',
  XPathResult: 'document.evaluate',
};

/** For a constructor that a program has called, as it could in a browser. */
export function noConstructor({ constructor: { name } }: object): TypeError {
  const maker = MAKERS[name] ?? MAKERS[/(Element|Event)$/.exec(name)?.[0] ?? ''];
  return new TypeError(`new ${name}: this interface has no constructor${maker ? `; use ${maker}` : ''}.`);
}

export function asOptionalString(value: unknown, member: string): string | null {
  return value == null ? null : asString(value, member);
}

/** The empty string means no namespace, as it does in `xmlns=""`. */
export function asNamespace(value: unknown, member: string): string | null {
  return asOptionalString(value, member) || null;
}

/** Keeps the sign, so that a negative offset is an error and not a huge number. */
export function asInteger(value: unknown, member: string): number {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof number !== 'number' || Number.isNaN(number)) throw wrongArgument(member, 'a number', value);
  return Math.trunc(number);
}
