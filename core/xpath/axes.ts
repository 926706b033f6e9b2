// XPath 1.0, 2.2. An axis may offer nodes that XPath does not have, such as entity references: no test passes them.
import type { Node } from '../interfaces/node.js';
import { ATTRIBUTE_NODE } from '../tree/constants.js';
import { firstOf, isElement, nextOf, parentOf, previousOf } from '../tree/expanded.js';
import { following, followingSubtree, preceding } from '../tree/traversal.js';
import { ANY_NAME, type NameTest } from './name-test.js';
import type { Run } from './run.js';

/** Returns true to end the walk. */
export type Visit = (node: Node) => boolean;

/**
 * Offers the nodes of an axis, nearest first. Returns whether the visitor ended the walk. The axes that go
 * down, and meet the most nodes, offer only those that pass `name`.
 */
export type Walk = (node: Node, visit: Visit, name: NameTest | null, run: Run) => boolean;

export interface Axis {
  readonly walk: Walk;
  readonly isReverse?: boolean;
  /** When walks from nodes in document order give distinct nodes in document order. */
  readonly keepsOrder?: 'always' | 'unless nested';
  /** Whether a walk from a node covers those from its descendants. */
  readonly isDeep?: boolean;
}

export const parentInXPath = (node: Node): Node | null => parentOf(node) ?? node._owner;

export function rootOf(node: Node): Node {
  let root = node;
  for (let parent; (parent = parentInXPath(root)) !== null;) root = parent;
  return root;
}

function chain(start: Node | null, step: (node: Node) => Node | null, visit: Visit): boolean {
  for (let node = start; node !== null; node = step(node)) if (visit(node)) return true;
  return false;
}

function descendants(root: Node, visit: Visit, name: NameTest | null): boolean {
  if (root.nodeType === ATTRIBUTE_NODE) return false;
  const candidates = name?.candidatesUnder(root);
  if (candidates) return candidates.some((node) => name!.passesElement(node) && visit(node));
  for (let node = root._first; node !== null; node = following(node, root))
    if ((name === null || name.passesElement(node)) && visit(node)) return true;
  return false;
}

function children(parent: Node, visit: Visit, name: NameTest | null): boolean {
  if (parent.nodeType === ATTRIBUTE_NODE) return false;
  for (let node = firstOf(parent); node !== null; node = nextOf(node))
    if ((name === null || name.passesElement(node)) && visit(node)) return true;
  return false;
}

function later(node: Node, visit: Visit): boolean {
  const root = rootOf(node);
  const start = node._owner === null ? followingSubtree(node, root) : following(node._owner, root);
  return chain(start, (at) => following(at, root), visit);
}

function earlier(start: Node, visit: Visit): boolean {
  const from = start._owner ?? start;
  let ancestor = from._parent;
  for (let node = preceding(from); node !== null; node = preceding(node)) {
    if (node === ancestor) ancestor = node._parent;
    else if (visit(node)) return true;
  }
  return false;
}

const axes = {
  self: { walk: (node, visit) => visit(node), keepsOrder: 'always' },
  attribute: {
    walk: (node, visit, name) => (name ?? ANY_NAME).visitAttributes(node, visit),
    keepsOrder: 'always',
  },
  namespace: {
    walk: (node, visit, _name, run) => isElement(node) && run.namespaceNodesOf(node).some(visit),
    keepsOrder: 'always',
  },
  child: { walk: children, keepsOrder: 'unless nested' },
  descendant: { walk: descendants, keepsOrder: 'unless nested', isDeep: true },
  'descendant-or-self': {
    walk: (node, visit, name) => visit(node) || descendants(node, visit, name),
    isDeep: true,
    keepsOrder: 'unless nested',
  },
  parent: { walk: (node, visit) => chain(parentInXPath(node), () => null, visit) },
  ancestor: { walk: (node, visit) => chain(parentInXPath(node), parentInXPath, visit), isReverse: true },
  'ancestor-or-self': { walk: (node, visit) => chain(node, parentInXPath, visit), isReverse: true },
  'following-sibling': { walk: (node, visit) => chain(nextOf(node), nextOf, visit) },
  'preceding-sibling': { walk: (node, visit) => chain(previousOf(node), previousOf, visit), isReverse: true },
  following: { walk: later },
  preceding: { walk: earlier, isReverse: true },
} satisfies Record<string, Axis>;

export type AxisName = keyof typeof axes;
export const AXES: Readonly<Record<AxisName, Axis>> = axes;
