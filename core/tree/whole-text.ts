// Text that only the edges of nodes and of entity references divide (Level 3 Core, Text.wholeText).
import { domError } from '../interfaces/dom-exception.js';
import type { Node } from '../interfaces/node.js';
import type { Text } from '../interfaces/text.js';
import { checkWritable } from '../mutation/hierarchy.js';
import { changeData, insertChild } from '../mutation/mutation.js';
import { NO_MODIFICATION_ALLOWED_ERR } from './constants.js';
import { isReference, isText, nextOf, previousOf } from './expanded.js';
import { subtreeOf } from './traversal.js';

/** The run that `text` is part of, in document order. */
export function runOf(text: Text): Text[] {
  let first = text;
  for (let node = previousOf(text); isText(node); node = previousOf(node)) first = node;
  const run = [];
  for (let node: Node | null = first; isText(node); node = nextOf(node)) run.push(node);
  return run;
}

/** The node itself, or the reference that has to go for it to go. */
function outermost(node: Node): Node {
  let outer = node;
  while (isReference(outer._parent)) outer = outer._parent!;
  return outer;
}

export function replaceWholeText(text: Text, content: string, member: string): Text | null {
  const anchor = outermost(text);
  checkWritable(anchor._parent ?? anchor, member);
  const parts = new Set(runOf(text).map(outermost));
  for (const part of parts) {
    if (subtreeOf(part).every((node) => isText(node) || isReference(node))) continue;
    const reason = `${part._describe()} holds both some of the text and markup, and is read-only`;
    throw domError(NO_MODIFICATION_ALLOWED_ERR, member, reason);
  }

  const recipient = content === '' ? null : anchor === text ? text : text._clone(text._state.document);
  if (recipient !== null) {
    changeData(recipient, content);
    if (recipient !== text) insertChild(anchor._parent!, recipient, anchor, member);
  }
  for (const part of parts) if (part !== recipient) part.remove();
  return recipient;
}
