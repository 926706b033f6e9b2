// Loops that take quadratic time in a careless DOM. They are jobs too, but have no peers.

/** @import { Context, Element, Job, Node } from './types.js' */
/** @import { NodeList, Text } from 'idlsmith/dom' */
/** @typedef {(root: Element, count: number) => number} Loop */

const COUNT = 100_000;
const FOLLOWING = 4;

/** @param {Context} context */
function listOfItems({ library, scale }) {
  return library.parse(`<list>${'<item>text</item>'.repeat(COUNT * scale)}</list>`).documentElement;
}

/**
 * `loop` gets a list of items and returns how many steps it took, which must be one for each.
 * @type {(title: string, loop: Loop, options?: Pick<Job<Element>, 'prepare' | 'growthScale'>) => Job<Element, number>}
 */
const trap = (title, loop, { prepare = listOfItems, growthScale = 1 } = {}) => ({
  title,
  inputs: ['none'],
  fresh: true,
  growthScale,
  prepare,
  run: (root, { scale }) => loop(root, COUNT * scale),
  answer(steps, { scale }) {
    if (steps !== COUNT * scale) throw new Error(`${title}: took ${steps} steps of ${COUNT * scale}`);
    return steps;
  },
});

/** @param {Context} context */
const emptyRoot = ({ library }) => library.parse('<list/>').documentElement;

/** @type {(listOf: (root: Element) => NodeList, indexIn: (list: NodeList) => number) => Loop} */
function emptying(listOf, indexIn) {
  return (root) => {
    const list = listOf(root);
    let steps = 0;
    for (; list.length > 0; steps++) root.removeChild(list.item(indexIn(list)));
    return steps;
  };
}

/** @param {Element} root */
const children = (root) => root.childNodes;
/** @param {Element} root */
const matches = (root) => root.getElementsByTagName('item');
const first = () => 0;
/** @param {NodeList} list */
const last = (list) => list.length - 1;

/** @type {Record<string, Job>} */
export const TRAPS = {
  forwards: trap('childNodes.item(i), forwards', (root) => {
    let steps = 0;
    for (let i = 0; i < root.childNodes.length; i++) if (root.childNodes.item(i) !== null) steps++;
    return steps;
  }),

  backwards: trap('childNodes.item(i), backwards', (root) => {
    let steps = 0;
    for (let i = root.childNodes.length - 1; i >= 0; i--) if (root.childNodes.item(i) !== null) steps++;
    return steps;
  }),

  'children-front': trap('emptying childNodes from the front', emptying(children, first)),
  'children-back': trap('emptying childNodes from the back', emptying(children, last)),
  'matches-front': trap('emptying a search from the front', emptying(matches, first)),
  'matches-back': trap('emptying a search from the back', emptying(matches, last)),

  editing: trap('editing text while walking a search', (root) => {
    const list = matches(root);
    let steps = 0;
    for (; steps < list.length; steps++) {
      const item = list.item(steps);
      if (steps % 2 === 0) /** @type {Text} */ (item.firstChild).data = 'edited';
      else item.textContent = 'replaced';
    }
    return steps;
  }),

  sorting: trap(
    'sorting siblings by compareDocumentPosition',
    (root) => {
      const items = [...root.childNodes];
      const shuffled = items.map((_, index) => items[(index * 7919) % items.length]);
      shuffled.sort((a, b) => (a.compareDocumentPosition(b) & FOLLOWING ? -1 : 1));
      return shuffled.filter((item, index) => item === items[index]).length;
    },
    { growthScale: 0.1 },
  ),

  namedItem: trap(
    'inserting and calling namedItem in turn',
    (root, count) => {
      let steps = 0;
      for (let i = 0; i < count; i++) {
        const item = root.ownerDocument.createElement('item');
        item.setAttribute('id', `i${i}`);
        root.appendChild(item);
        if (root.children.namedItem(`i${i}`) === item) steps++;
      }
      return steps;
    },
    { prepare: emptyRoot },
  ),

  deep: trap(
    'appending at the bottom of a deep tree',
    (root, count) => {
      /** @type {Node} */
      let node = root;
      for (let i = 0; i < count; i++) node = node.appendChild(root.ownerDocument.createElement('level'));
      let depth = 0;
      for (; node !== root; node = node.parentNode) depth++;
      return depth;
    },
    { prepare: emptyRoot, growthScale: 5 },
  ),

  appendData: trap(
    'repeated appendData',
    (root, count) => {
      const text = root.appendChild(root.ownerDocument.createTextNode(''));
      for (let i = 0; i < count; i++) text.appendData('word ');
      return text.data.lastIndexOf('word ') / 'word '.length + 1;
    },
    { prepare: emptyRoot, growthScale: 20 },
  ),
};
