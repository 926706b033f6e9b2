// What programs keep on nodes, and the handlers that hear what becomes of those nodes.
import type { UserDataHandler } from '../../generated/typescript/index.js';
import type { Attr } from '../interfaces/attr.js';
import type { Node } from '../interfaces/node.js';
import { asCallback } from './arguments.js';
import { NODE_IMPORTED } from './constants.js';
import { isElement, isReference } from './expanded.js';
import { localKey } from './names.js';
import { following, followingSubtree } from './traversal.js';

interface Entry {
  readonly data: unknown;
  readonly handler: UserDataHandler | null;
}

/** A node and what an operation made of it. */
export type Outcome = readonly [source: Node, made: Node | null];

const entriesByNode = new WeakMap<Node, Map<string, Entry>>();

export function getUserData(node: Node, key: string): unknown {
  return entriesByNode.get(node)?.get(key)?.data ?? null;
}

export function setUserData(node: Node, key: string, data: unknown, given: UserDataHandler | null): unknown {
  const handler = given == null ? null : asCallback(given, 'handle', 'Node.setUserData');
  const previous = getUserData(node, key);
  const entries = entriesByNode.get(node) ?? new Map<string, Entry>();
  if (data == null) entries.delete(key);
  else entriesByNode.set(node, entries.set(key, { data, handler }));
  if (handler !== null) node._state.document._hasUserDataHandlers = true;
  return previous;
}

/** Calls the handlers of each source. An error of theirs is reported as a listener's is. */
export function notifyHandlers(operation: number, outcomes: readonly Outcome[]): void {
  for (const [source, made] of outcomes) {
    for (const [key, { data, handler }] of [...(entriesByNode.get(source) ?? [])]) {
      try {
        if (typeof handler === 'function') handler(operation, key, data, source, made);
        else handler?.handle(operation, key, data, source, made);
      } catch (error) {
        console.error('The handler of the user data %o threw:', key, error);
      }
    }
  }
}

export function moveUserData(from: Node, to: Node): void {
  const entries = entriesByNode.get(from);
  if (entries !== undefined) entriesByNode.set(to, new Map(entries));
}

export function dropUserData(node: Node): void {
  entriesByNode.delete(node);
}

/** Tells the handlers of every node that went into a new copy. */
export function notifyOfCopy(operation: number, source: Node, copy: Node): void {
  if (!source._state.document._hasUserDataHandlers) return;
  const outcomes: Outcome[] = [];
  pairUp(source, copy, operation === NODE_IMPORTED, outcomes);
  notifyHandlers(operation, outcomes);
}

function pairUp(source: Node, copy: Node, isImport: boolean, outcomes: Outcome[]): void {
  for (let from: Node | null = source, to: Node | null = copy; from !== null && to !== null;) {
    if (entriesByNode.has(from)) outcomes.push([from, to]);
    const element = to;
    from._forEachAttr((attr) => {
      const { _name: name, _specified: isSpecified } = attr as Attr;
      if (!isElement(element) || (isImport && !isSpecified)) return;
      const twin =
        element.getAttributeNodeNS(name.namespaceURI, localKey(name)) ??
        element.getAttributeNode(name.qualifiedName);
      if (twin !== null) pairUp(attr, twin, isImport, outcomes);
    });
    // The children of an imported reference are no copies.
    const step: typeof following = isImport && isReference(from) ? followingSubtree : following;
    from = step(from, source);
    to = step(to, copy);
  }
}
