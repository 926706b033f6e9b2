import { replaceContent } from '../mutation/mutation.js';
import { asOptionalString } from '../tree/arguments.js';
import { textOf } from '../tree/traversal.js';
import type { Node } from './node.js';
import { ParentNode } from './parent-node.js';

/** A node whose children are content: an element, a fragment, an entity or a reference to one. */
export abstract class ContentNode extends ParentNode {
  declare _first: Node | null;
  declare _last: Node | null;

  override get textContent(): string {
    return textOf(this);
  }
  override set textContent(value: string | null) {
    replaceContent(this, asOptionalString(value, 'Node.textContent') ?? '', 'Node.textContent');
  }
}
