import * as dom from '../../generated/typescript/index.js';
import type { Document } from '../interfaces/document.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Node } from '../interfaces/node.js';
import { asInteger, noConstructor } from '../tree/arguments.js';
import { INVALID_STATE_ERR, NOT_SUPPORTED_ERR, TYPE_ERR } from '../tree/constants.js';
import { defineConstants } from '../tree/define-constants.js';
import { XPathException } from './exception.js';
import { type NodeSet, toBoolean, toNumber, toString, type Value } from './values.js';

/** How a result of each type is read, by the type's number. */
const FORMS = [
  'anything',
  'a number',
  'a string',
  'a boolean',
  'an iterator',
  'an iterator',
  'a snapshot',
  'a snapshot',
  'a single node',
  'a single node',
] as const;

const { ANY_TYPE, NUMBER_TYPE, STRING_TYPE, BOOLEAN_TYPE, UNORDERED_NODE_ITERATOR_TYPE } = dom.XPathResult;

export function asResultType(value: unknown, member: string): number {
  const type = asInteger(value ?? ANY_TYPE, member);
  if (type in FORMS) return type;
  throw domError(NOT_SUPPORTED_ERR, member, `${type} is not a type of XPathResult`);
}

function naturalTypeOf(value: Value): number {
  if (typeof value === 'object') return UNORDERED_NODE_ITERATOR_TYPE;
  return typeof value === 'number' ? NUMBER_TYPE : typeof value === 'string' ? STRING_TYPE : BOOLEAN_TYPE;
}

function convert(value: Value, type: number): Value {
  if (type === NUMBER_TYPE) return toNumber(value);
  if (type === STRING_TYPE) return toString(value);
  if (type === BOOLEAN_TYPE) return toBoolean(value);
  if (typeof value === 'object') return value;
  throw new XPathException(
    TYPE_ERR,
    `The expression gives a ${typeof value}, so it cannot be read as ${FORMS[type]}`,
  );
}

const versionOf = (document: Document) =>
  document._elementVersion + document._attributeVersion + document._leafVersion;

export class XPathResult implements dom.XPathResult {
  readonly #type: number;
  readonly #value: Value;
  readonly #document: Document;
  readonly #version: number;
  #position = 0;

  static {
    defineConstants(this, dom.XPathResult);
  }

  constructor(document: Document, value: Value, type: number) {
    if (document?._writableState === undefined) throw noConstructor(this);
    this.#type = type === ANY_TYPE ? naturalTypeOf(value) : type;
    this.#value = convert(value, this.#type);
    this.#document = document;
    this.#version = versionOf(document);
  }

  get [Symbol.toStringTag](): string {
    return 'XPathResult';
  }

  get resultType(): number {
    return this.#type;
  }

  get numberValue(): number {
    return this.#as('a number', 'numberValue') as number;
  }

  get stringValue(): string {
    return this.#as('a string', 'stringValue') as string;
  }

  get booleanValue(): boolean {
    return this.#as('a boolean', 'booleanValue') as boolean;
  }

  get singleNodeValue(): Node | null {
    return (this.#as('a single node', 'singleNodeValue') as NodeSet)[0] ?? null;
  }

  get invalidIteratorState(): boolean {
    return FORMS[this.#type] === 'an iterator' && this.#version !== versionOf(this.#document);
  }

  get snapshotLength(): number {
    return (this.#as('a snapshot', 'snapshotLength') as NodeSet).length;
  }

  iterateNext(): Node | null {
    const nodes = this.#as('an iterator', 'iterateNext') as NodeSet;
    if (!this.invalidIteratorState) return nodes[this.#position++] ?? null;
    const reason = 'the document has changed; to edit while you read, ask for a snapshot';
    throw domError(INVALID_STATE_ERR, 'XPathResult.iterateNext', reason);
  }

  snapshotItem(index: number): Node | null {
    return (
      (this.#as('a snapshot', 'snapshotItem') as NodeSet)[asInteger(index, 'XPathResult.snapshotItem')] ??
      null
    );
  }

  #as(form: (typeof FORMS)[number], member: string): Value {
    if (FORMS[this.#type] === form) return this.#value;
    throw new XPathException(
      TYPE_ERR,
      `XPathResult.${member}: the result is ${FORMS[this.#type]}, not ${form}.`,
    );
  }
}
