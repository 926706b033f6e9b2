import { announceData, announceRemoval } from '../events/mutation-events.js';
import type { Node } from '../interfaces/node.js';
import type { Text } from '../interfaces/text.js';
import { valueAt } from '../tree/attribute-slots.js';
import { TEXT_NODE } from '../tree/constants.js';
import { isElement, isText as isTextOrSection } from '../tree/expanded.js';
import { following, subtreeOf } from '../tree/traversal.js';
import { unlink } from './links.js';
import { changeData, contentChanged, isHeard } from './mutation.js';

/** Joins adjacent Text nodes and drops empty ones, under `root` and in its attributes (Level 3 Core, Node.normalize). */
export function normalize(root: Node): void {
  // Listeners could move the node that a walk stands on, so with them it goes over a snapshot.
  if (isHeard(root)) subtreeOf(root).forEach(normalizeOne);
  else for (let node: Node | null = root; node !== null; node = following(node, root)) normalizeOne(node);
  if (root._state.document._config?._flags['normalize-characters']) subtreeOf(root).forEach(compose);
}

/** Brings a node's text, or its attributes', into Unicode Normalization Form C. */
function compose(node: Node): void {
  if (node._state.readOnly) return;
  if (isTextOrSection(node) && node._data !== node._data.normalize())
    changeData(node, node._data.normalize());
  if (!isElement(node)) return;
  for (let at = 0; at < node._attributes.length; at += 2) {
    const value = valueAt(node._attributes, at);
    if (value !== value.normalize()) node.attributes.item(at / 2)!.value = value.normalize();
  }
}

function normalizeOne(parent: Node): void {
  if (parent._state.readOnly) return;
  parent._forEachAttr(normalizeOne);
  let child = parent._first;
  while (child !== null && child._parent === parent)
    child = isText(child) ? joinRun(parent, child) : child._next;
}

/** Makes one node, or none, of the Text nodes from `first` on. Returns the node after them. */
function joinRun(parent: Node, first: Text): Node | null {
  if (first._data !== '' && !isText(first._next)) return first._next;
  if (isHeard(parent)) for (const text of leavers(runFrom(first))) announceRemoval(text);
  if (first._parent !== parent) return null;

  // The run is read again, because listeners may have changed it.
  const run = runFrom(first);
  const after = run[run.length - 1]._next;
  const data = run.map((text) => text._data).join('');
  const kept = keeper(run);
  const parentValue = parent.nodeValue;
  for (const text of leavers(run)) unlink(text);
  if (kept !== undefined && kept._data !== data) {
    const previous = kept._data;
    kept._data = data;
    if (isHeard(parent)) announceData(kept, previous, data);
  }
  contentChanged(parent, parentValue);
  return after;
}

function runFrom(first: Text): Text[] {
  const run = [];
  for (let node: Node | null = first; isText(node); node = node._next) run.push(node);
  return run;
}

function keeper(run: Text[]): Text | undefined {
  return run.find((text) => text._data !== '');
}

function leavers(run: Text[]): Text[] {
  const kept = keeper(run);
  return run.filter((text) => text !== kept);
}

function isText(node: Node | null): node is Text {
  return node?.nodeType === TEXT_NODE;
}
