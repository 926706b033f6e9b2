import type * as dom from '../../generated/typescript/index.js';
import { children, fixed } from '../lists/sources.js';
import { type Insertable, insertAll } from '../mutation/insertion.js';
import { selectBelow } from '../selectors/select.js';
import { elementFrom, firstOf, lastOf, nextOf, previousOf } from '../tree/expanded.js';
import { childrenOf } from '../tree/traversal.js';
import type { HTMLCollection } from './collection.js';
import type { Element } from './element.js';
import { Node } from './node.js';
import { ElementList, type NodeList } from './node-list.js';

/** A node that can have elements as children. */
export abstract class ParentNode extends Node implements dom.ParentNode {
  get children(): HTMLCollection {
    const state = this._state;
    return (
      state.children ??
      (this._ownState().children = state.document._rules.collection(
        this,
        children(this, () => true),
      ))
    );
  }

  get firstElementChild(): Element | null {
    return elementFrom(firstOf(this), nextOf);
  }

  get lastElementChild(): Element | null {
    return elementFrom(lastOf(this), previousOf);
  }

  get childElementCount(): number {
    return this.children.length;
  }

  append(...nodes: Insertable[]): void {
    insertAll(this, nodes, null, [], 'ParentNode.append');
  }

  prepend(...nodes: Insertable[]): void {
    insertAll(this, nodes, this._first, [], 'ParentNode.prepend');
  }

  replaceChildren(...nodes: Insertable[]): void {
    insertAll(this, nodes, null, childrenOf(this), 'ParentNode.replaceChildren');
  }

  querySelector(selectors: string): Element | null {
    return selectBelow(this, selectors, 1, 'ParentNode.querySelector')[0] ?? null;
  }

  querySelectorAll(selectors: string): NodeList<Element> {
    return new ElementList(fixed(selectBelow(this, selectors, Infinity, 'ParentNode.querySelectorAll')));
  }
}
