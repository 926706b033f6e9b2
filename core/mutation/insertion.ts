// The DOM Standard's ways to insert (its mixins ParentNode and ChildNode): any number of nodes and strings, of any document.
import { asNode, type Node } from '../interfaces/node.js';
import { asString, isNodeLike } from '../tree/arguments.js';
import { checkInsertions, isUnusedDoctype } from './hierarchy.js';
import { insertChild, removeChild } from './mutation.js';

export type Insertable = Node | string;

/**
 * Puts `items` before `anchor`, or last if that is null, and removes `replaced`. Any of the items may be
 * the anchor or among the replaced.
 */
export function insertAll(
  parent: Node,
  items: readonly Insertable[],
  anchor: Node | null,
  replaced: readonly Node[],
  member: string,
): void {
  const { document } = parent._state;
  const nodes = items.map((item) =>
    isNodeLike(item) ? asNode(item, member) : document.createTextNode(asString(item, member)),
  );
  checkInsertions(parent, nodes, replaced, member);

  const arriving = new Set(nodes);
  let next = anchor;
  while (next !== null && arriving.has(next)) next = next._next;
  for (const node of replaced) if (node._parent === parent) removeChild(parent, node, member);
  for (const node of nodes) {
    if (node._state.document !== document && !isUnusedDoctype(node)) document.adoptNode(node);
    insertChild(parent, node, next, member);
  }
}
