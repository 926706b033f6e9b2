// The same visit of every node, in each style. Libraries split text differently, so it counts characters.

/** @import { Node, Totals } from './types.js' */
/** @import { Text } from 'idlsmith/dom' */
/** @import * as gdome from 'idlsmith/dom/gdome' */
/** @import * as java from 'idlsmith/dom/java' */
/** @import * as smart from 'idlsmith/dom/smart' */
/** @typedef {{ nodeName: string, tagName?: string, value?: string, childNodes?: Parse5Node[] }} Parse5Node */

const ELEMENT = 1;
/** @param {number} type */
const isText = (type) => type === 3 || type === 4;

/** @param {Node} root */
export function walk(root) {
  const totals = { elements: 0, characters: 0 };
  for (let node = root; ;) {
    const type = node.nodeType;
    if (type === ELEMENT) totals.elements++;
    else if (isText(type)) totals.characters += /** @type {Text} */ (node).data.length;
    let next = node.firstChild;
    while (next === null) {
      if (node === root) return totals;
      next = node.nextSibling;
      if (next === null) node = node.parentNode;
    }
    node = next;
  }
}

/** @param {java.Node} root */
export function javaWalk(root) {
  const totals = { elements: 0, characters: 0 };
  for (let node = root; ;) {
    const type = node.getNodeType();
    if (type === ELEMENT) totals.elements++;
    else if (isText(type)) totals.characters += /** @type {java.Text} */ (node).getData().length;
    let next = node.getFirstChild();
    while (next === null) {
      if (node === root) return totals;
      next = node.getNextSibling();
      if (next === null) node = node.getParentNode();
    }
    node = next;
  }
}

/** @param {smart.Node} root */
export function smartWalk(root) {
  const totals = { elements: 0, characters: 0 };
  for (let node = root, depth = 0; ; depth++) {
    const type = node.get_nodeType();
    if (type === ELEMENT) totals.elements++;
    else if (isText(type)) totals.characters += /** @type {smart.Text} */ (node).get_data().length;
    let next = node.get_firstChild();
    for (; next === null; depth--) {
      if (depth === 0) return totals;
      next = node.get_nextSibling();
      if (next === null) node = node.get_parentNode();
    }
    node = next;
  }
}

/**
 * It releases each handle and string, as a C program must.
 * @type {(bindings: typeof gdome) => (root: gdome.GdomeNode) => Totals}
 */
export const gdomeWalk = ({
  gdome_cd_data,
  gdome_n_firstChild,
  gdome_n_nextSibling,
  gdome_n_nodeType,
  gdome_n_parentNode,
  gdome_n_unref,
  gdome_str_unref,
}) =>
  function (root) {
    const exc = { code: 0 };
    const totals = { elements: 0, characters: 0 };
    for (let node = root; ;) {
      const type = gdome_n_nodeType(node, exc);
      if (type === ELEMENT) totals.elements++;
      else if (isText(type)) {
        const data = gdome_cd_data(/** @type {gdome.GdomeText} */ (node), exc);
        totals.characters += data.str.length;
        gdome_str_unref(data);
      }
      let next = gdome_n_firstChild(node, exc);
      while (next === null && node !== root) {
        next = gdome_n_nextSibling(node, exc);
        if (next !== null) break;
        const parent = gdome_n_parentNode(node, exc);
        gdome_n_unref(node, exc);
        node = parent;
      }
      gdome_n_unref(node, exc);
      if (next === null) return totals;
      node = next;
    }
  };

/**
 * For parse5's own tree.
 * @param {Parse5Node} document
 */
export function childrenWalk(document) {
  const totals = { elements: 0, characters: 0 };
  for (const pending = [document]; pending.length > 0;) {
    const node = pending.pop();
    if (node.tagName) totals.elements++;
    else if (node.nodeName === '#text') totals.characters += node.value.length;
    for (const child of node.childNodes ?? []) pending.push(child);
  }
  return totals;
}
