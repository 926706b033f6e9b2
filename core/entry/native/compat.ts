// What gdome2.c needs of the core for the functions that the DOM's IDL lacks, or has otherwise.
import { Event } from '../../events/event.js';
import { MutationEvent } from '../../events/mutation-event.js';
import { Document } from '../../interfaces/document.js';
import { implementation as theImplementation } from '../../interfaces/dom-implementation.js';
import type { Node } from '../../interfaces/node.js';
import {
  ANY_TYPE,
  ANY_UNORDERED_NODE_TYPE,
  FIRST_ORDERED_NODE_TYPE,
  ORDERED_NODE_SNAPSHOT_TYPE,
  UNORDERED_NODE_SNAPSHOT_TYPE,
} from '../../tree/constants.js';
import { XPathEvaluator } from '../../xpath/evaluator.js';
import { XPathResult } from '../../xpath/result.js';

export const implementation = () => theImplementation;
export const newEvent = () => new Event();
export const newMutationEvent = () => new MutationEvent();
export const newEvaluator = () => new XPathEvaluator();
export const newResult = () => new XPathResult(new Document(), [], ANY_TYPE);
export const newResolver = (node: Node) => newEvaluator().createNSResolver(node);

const identities = new WeakMap<Node, number>();
let lastIdentity = 0;

export function identityOf(node: Node): number {
  if (!identities.has(node)) identities.set(node, ++lastIdentity);
  return identities.get(node)!;
}

/** gdome2 treats every set of nodes alike, and lets the document change meanwhile. */
function nodesOf(result: XPathResult): Node[] {
  const type = result.resultType;
  if (type === ANY_UNORDERED_NODE_TYPE || type === FIRST_ORDERED_NODE_TYPE)
    return result.singleNodeValue ? [result.singleNodeValue] : [];
  if (type === UNORDERED_NODE_SNAPSHOT_TYPE || type === ORDERED_NODE_SNAPSHOT_TYPE)
    return Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index)!);
  const nodes = [];
  for (let node; (node = result.iterateNext());) nodes.push(node);
  return nodes;
}

const cursors = new WeakMap<XPathResult, { readonly nodes: readonly Node[]; next: number }>();

function cursorOf(result: XPathResult) {
  if (!cursors.has(result)) cursors.set(result, { nodes: nodesOf(result), next: 0 });
  return cursors.get(result)!;
}

export const firstNode = (result: XPathResult) => cursorOf(result).nodes[0];

export function nextNode(result: XPathResult): Node | undefined {
  const cursor = cursorOf(result);
  return cursor.nodes[cursor.next++];
}
