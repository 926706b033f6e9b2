// Runs random edits on the real tree and on a model made of arrays, and compares the two.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  DOMException,
  HIERARCHY_REQUEST_ERR,
  implementation,
  INDEX_SIZE_ERR,
  NOT_FOUND_ERR,
} from '../../core/entry/dom.js';
import { ElementSearch } from '../../core/lists/element-search.js';

const TAGS = ['a', 'b'];
const isElement = (node) => !node.name.startsWith('#');
const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);

function detach(node) {
  node.parent?.children.splice(node.parent.children.indexOf(node), 1);
  node.parent = null;
}

/** Each operation of the model returns the code that it fails with, if it fails. */
function insert(parent, node, anchor, replaces) {
  const arriving = node.name === '#document-fragment' ? [...node.children] : [node];
  if (parent.name === '#text' || node.name === '#document') return HIERARCHY_REQUEST_ERR;
  if (node === parent || descendants(node).includes(parent)) return HIERARCHY_REQUEST_ERR;
  if (parent.name === '#document') {
    const staying = parent.children.filter((child) => child !== node && !(replaces && child === anchor));
    if (!arriving.every(isElement) || arriving.length + staying.length > 1) return HIERARCHY_REQUEST_ERR;
  }
  if (anchor && anchor.parent !== parent) return NOT_FOUND_ERR;
  if (anchor === node) return;
  for (const child of arriving) {
    detach(child);
    parent.children.splice(anchor ? parent.children.indexOf(anchor) : parent.children.length, 0, child);
    child.parent = parent;
  }
  if (replaces) detach(anchor);
}

function normalize(parent) {
  let open = null;
  for (const child of [...parent.children]) {
    if (child.name !== '#text') {
      open = null;
      normalize(child);
    } else if (open || child.data === '') {
      if (open) open.data += child.data;
      detach(child);
    } else {
      open = child;
    }
  }
}

function codeOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof DOMException) return error.code;
    throw error;
  }
}

class World {
  doc = implementation.createDocument(null, null, null);
  nodes = [];
  lists = [];

  constructor(width) {
    const top = this.track(this.doc, '#document');
    this.track(this.doc.createDocumentFragment(), '#document-fragment');
    const root = this.create(0);
    this.append(top, root);
    for (let index = 0; index < width; index++) this.append(root, this.create(index));
    for (const node of [top, root]) for (let kind = 0; kind < 5; kind++) this.watch(node, kind);
  }

  track(real, name, data = null) {
    const node = { real, name, data, marked: false, parent: null, children: [] };
    this.nodes.push(node);
    return node;
  }

  create(n) {
    const tag = TAGS[n % 3];
    const data = 'xyz'.slice(n % 4);
    return tag
      ? this.track(this.doc.createElement(tag), tag)
      : this.track(this.doc.createTextNode(data), '#text', data);
  }

  append(parent, node) {
    expect(codeOf(() => parent.real.appendChild(node.real))).toBe(insert(parent, node, null, false));
  }

  copy(source, real) {
    const node = Object.assign(this.track(real, source.name, source.data), { marked: source.marked });
    source.children.forEach((child, index) =>
      insert(node, this.copy(child, real.childNodes[index]), null, false),
    );
    return node;
  }

  watch(node, kind) {
    const add = (real, model) => this.lists.push({ real, model });
    const tag = [...TAGS, '*'][kind];
    const search = (test) => () => descendants(node).filter(isElement).filter(test);
    if (kind === 3 || !node.real.getElementsByTagName) add(node.real.childNodes, () => node.children);
    else if (tag)
      add(
        node.real.getElementsByTagName(tag),
        search(({ name }) => tag === '*' || name === tag),
      );
    else
      add(
        new ElementSearch(node.real, (element) => element.hasAttribute('mark'), true),
        search(({ marked }) => marked),
      );
  }

  pick(n) {
    return this.nodes[n % this.nodes.length];
  }

  /** Usually a true child, so that most edits succeed. */
  pickChild(parent, n) {
    return (n % 8 > 0 && parent.children[(n >> 3) % parent.children.length]) || this.pick(n);
  }

  apply({ action, x, y, z }) {
    // The root has the most children and the most lists, so it gets a good share of the edits.
    const node = x % 3 === 0 ? this.nodes[2] : this.pick(x);
    const { real } = node;
    const other = () => (y % 2 === 0 ? this.create(y >> 1) : this.pick(y >> 1));
    const child = this.pickChild(node, z);
    if (action === 'append') this.append(node, other());
    if (action === 'insertBefore' || action === 'replaceChild') {
      const moved = other();
      expect(codeOf(() => real[action](moved.real, child.real))).toBe(
        insert(node, moved, child, action === 'replaceChild'),
      );
    }
    if (action === 'remove') {
      expect(codeOf(() => real.removeChild(child.real))).toBe(
        child.parent === node ? detach(child) : NOT_FOUND_ERR,
      );
    }
    if (action === 'split' && child.name === '#text') this.split(child, y % 4);
    if (action === 'clone' && node.name !== '#document' && this.nodes.length < 200)
      this.copy(node, real.cloneNode(true));
    if (action === 'normalize') {
      real.normalize();
      normalize(node);
    }
    if (action === 'mark' && isElement(child)) {
      child.marked = !child.marked;
      if (child.marked) child.real.setAttribute('mark', '');
      else child.real.removeAttribute('mark');
    }
    if (action === 'setText' && isElement(child)) {
      child.real.textContent = 'new';
      [...child.children].forEach(detach);
      insert(child, this.track(child.real.firstChild, '#text', 'new'), null, false);
    }
    if (action === 'watch') this.watch(node, y % 5);
  }

  split(text, offset) {
    if (offset > text.data.length)
      return expect(codeOf(() => text.real.splitText(offset))).toBe(INDEX_SIZE_ERR);
    const rest = this.track(text.real.splitText(offset), '#text', text.data.slice(offset));
    text.data = text.data.slice(0, offset);
    if (text.parent)
      insert(text.parent, rest, text.parent.children[text.parent.children.indexOf(text) + 1], false);
  }

  /** Reads one item of some lists, so that their cursors and caches are in every kind of state. */
  peek(n) {
    this.lists.forEach(({ real, model }, position) => {
      if (((n >> (position % 12)) & 1) === 0) return;
      const items = model();
      const index = n % (items.length + 1);
      expect(real.item(index)).toBe(items[index]?.real ?? null);
    });
  }

  compare() {
    const ids = new Map(this.nodes.map((node, index) => [node.real, index]));
    const idsOf = (reals) => reals.map((real) => ids.get(real));
    const actual = this.nodes.map(({ real }) => [
      real.nodeName,
      real.nodeValue,
      idsOf([real.parentNode, real.previousSibling, real.nextSibling, real.firstChild, real.lastChild]),
    ]);
    const expected = this.nodes.map((node) => {
      const siblings = node.parent?.children ?? [node];
      const at = siblings.indexOf(node);
      const links = [node.parent, siblings[at - 1], siblings[at + 1], node.children[0], node.children.at(-1)];
      return [node.name, node.data, idsOf(links.map((link) => link?.real))];
    });
    expect(actual).toEqual(expected);
    for (const { real, model } of this.lists) {
      const items = Array.from({ length: real.length }, (_, index) => real.item(index));
      expect(idsOf(items)).toEqual(idsOf(model().map((node) => node.real)));
    }
  }
}

const number = fc.noBias(fc.nat(1 << 16));
const step = fc.record({
  action: fc.constantFrom(
    'append',
    'insertBefore',
    'replaceChild',
    'remove',
    'split',
    'clone',
    'normalize',
    'mark',
    'setText',
    'watch',
  ),
  x: number,
  y: number,
  z: number,
  peek: number,
});

test.each([
  ['without listeners', false],
  ['while mutation events fire', true],
])('the tree and its live lists match the model %s', (_, listening) => {
  const property = fc.property(
    fc.nat(90),
    fc.array(step, { maxLength: 120, size: 'max' }),
    (width, steps) => {
      const world = new World(width);
      if (listening) world.doc.addEventListener('DOMNodeRemoved', () => world.lists[2].real.length, false);
      for (const next of steps) {
        world.apply(next);
        world.peek(next.peek);
      }
      world.compare();
    },
  );
  fc.assert(property, { seed: 19981001, numRuns: 150 });
});
