// XPath's four types, and how each becomes another (XPath 1.0, 4.2 to 4.4 and 5).
import type { Node } from '../interfaces/node.js';
import { isText, nextOf } from '../tree/expanded.js';
import { textOf } from '../tree/traversal.js';

/** Always in document order and without repeats. One that has been returned is never changed. */
export type NodeSet = readonly Node[];

export interface Types {
  boolean: boolean;
  number: number;
  string: string;
  nodes: NodeSet;
}

export type Value = Types[keyof Types];

export function stringValue(node: Node): string {
  if (!isText(node)) return node.nodeValue ?? textOf(node);
  let text = node._data;
  for (let next = nextOf(node); isText(next); next = nextOf(next)) text += next._data;
  return text;
}

export function toBoolean(value: Value): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}

const NUMBER = /^[ \t\r\n]*-?(\d+(\.\d*)?|\.\d+)[ \t\r\n]*$/;

export function toNumber(value: Value): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = toString(value);
  return NUMBER.test(text) ? Number(text) : NaN;
}

export function toString(value: Value): string {
  if (typeof value === 'object') return value.length === 0 ? '' : stringValue(value[0]);
  return typeof value === 'number' ? withoutExponent(String(value)) : String(value);
}

function withoutExponent(number: string): string {
  const parts = /^(-?)(\d)\.?(\d*)e(.+)$/.exec(number);
  if (parts === null) return number;
  const [, sign, first, rest, power] = parts;
  const exponent = Number(power);
  return (
    sign +
    (exponent > 0 ? first + rest.padEnd(exponent, '0') : `0.${'0'.repeat(-exponent - 1)}${first}${rest}`)
  );
}
