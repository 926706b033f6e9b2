import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';

/** How many followers a document keeps up to date through its changes. */
const MOST_FOLLOWERS = 8;
/** How many steps following may take beyond those of starting over. */
export const LEAST_CREDIT = 64;

/** Hears of each change just before the document's version goes up. Each method returns whether to go on. */
export interface Follower {
  /** Takes in a subtree that has just come or is about to go. */
  follow(subtree: Node, inserted: boolean): boolean;
  /** Takes in an element whose attributes have just changed. */
  reconsider(element: Element): boolean;
}

/** The oldest follower may have to make room. It can tell by the document's version. */
export function startFollowing(document: Document, follower: Follower): void {
  const others = document._followers.filter((other) => other !== follower);
  document._followers = [...others, follower].slice(-MOST_FOLLOWERS);
}
