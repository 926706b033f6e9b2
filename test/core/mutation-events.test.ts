import { expect, test, vi } from 'vitest';
import { HIERARCHY_REQUEST_ERR, implementation, NOT_FOUND_ERR } from '../../core/entry/dom.js';
import { blank, expectCode, library, load, names } from './support.js';

const TYPES = [
  'SubtreeModified',
  'NodeInserted',
  'NodeRemoved',
  'NodeRemovedFromDocument',
  'NodeInsertedIntoDocument',
  'AttrModified',
  'CharacterDataModified',
];

function record(doc) {
  const log = [];
  for (const type of TYPES) {
    const note = ({ target, relatedNode, attrChange, prevValue, newValue }) =>
      log.push(
        [type, target.nodeName, relatedNode?.nodeName, attrChange, prevValue, newValue]
          .filter(Boolean)
          .join(' '),
      );
    doc.addEventListener(`DOM${type}`, note, true);
  }
  return log;
}

test.each([
  [
    'a move',
    ({ a, b }) => b.appendChild(a),
    [
      'NodeRemoved a r',
      'NodeRemovedFromDocument a',
      'NodeRemovedFromDocument #text',
      'SubtreeModified r',
      'NodeInserted a b',
      'NodeInsertedIntoDocument a',
      'NodeInsertedIntoDocument #text',
      'SubtreeModified b',
    ],
  ],
  [
    'removeChild',
    ({ root, b }) => root.removeChild(b),
    ['NodeRemoved b r', 'NodeRemovedFromDocument b', 'SubtreeModified r'],
  ],
  [
    'replaceChild',
    ({ doc, root, b }) => root.replaceChild(doc.createElement('c'), b),
    [
      'NodeRemoved b r',
      'NodeRemovedFromDocument b',
      'NodeInserted c r',
      'NodeInsertedIntoDocument c',
      'SubtreeModified r',
    ],
  ],
  [
    'textContent',
    ({ a }) => (a.textContent = 'z'),
    [
      'NodeRemoved #text a',
      'NodeRemovedFromDocument #text',
      'NodeInserted #text a',
      'NodeInsertedIntoDocument #text',
      'SubtreeModified a',
    ],
  ],
  [
    'appendData',
    ({ a }) => a.firstChild.appendData('z'),
    ['CharacterDataModified #text xy xyz', 'SubtreeModified #text'],
  ],
  [
    'splitText',
    ({ a }) => a.firstChild.splitText(1),
    [
      'CharacterDataModified #text xy x',
      'NodeInserted #text a',
      'NodeInsertedIntoDocument #text',
      'SubtreeModified a',
    ],
  ],
  [
    'a changed attribute',
    ({ b }) => b.setAttribute('k', 'new'),
    ['AttrModified b k 1 old new', 'SubtreeModified b'],
  ],
  ['a new attribute', ({ a }) => a.setAttribute('k', 'new'), ['AttrModified a k 2 new', 'SubtreeModified a']],
  ['a removed attribute', ({ b }) => b.removeAttribute('k'), ['AttrModified b k 3 old', 'SubtreeModified b']],
  [
    'an edit inside an Attr',
    ({ b }) => b.attributes[0].firstChild.appendData('er'),
    ['AttrModified b k 1 old older', 'SubtreeModified b'],
  ],
  [
    'a replaced Attr',
    ({ doc, b }) => b.setAttributeNode(doc.createAttribute('k')),
    ['AttrModified b k 3 old', 'AttrModified b k 2', 'SubtreeModified b'],
  ],
  ['a refused change', ({ root, a }) => expectCode(HIERARCHY_REQUEST_ERR, () => a.appendChild(root)), []],
  ['a clone', ({ root }) => root.cloneNode(true), []],
])('the events of %s', (_, change, expected) => {
  const { doc, root } = load('<r><a>xy</a><b k="old"/></r>');
  const log = record(doc);
  change({ doc, root, a: root.firstChild, b: root.lastChild });
  expect(log).toEqual(expected);
});

test('a default that comes back is an addition', () => {
  const { doc, book } = library();
  const log = record(doc);
  book.removeAttribute('lang');
  expect(log).toEqual(['AttrModified book lang 3 fr', 'AttrModified book lang 2 en', 'SubtreeModified book']);
});

test('outside the document, nothing is inserted into the document', () => {
  const { doc } = blank();
  const parent = doc.createElement('loose');
  const log = record(parent);
  parent.appendChild(doc.createElement('e'));
  expect(log).toEqual(['NodeInserted e loose']);
});

test('a doctype keeps its listeners when a document takes it', () => {
  const { doc, root } = blank();
  const doctype = implementation.createDocumentType('root', null, null);
  const listener = vi.fn();
  doctype.addEventListener('DOMNodeInserted', listener, false);
  doc.insertBefore(doctype, root);
  expect(listener).toHaveBeenCalledOnce();
});

test('a listener cannot trick a move into making a cycle', () => {
  const { root } = load('<r><a/><b/></r>');
  const [a, b] = root.childNodes;
  a.addEventListener('DOMNodeRemoved', () => a.appendChild(b), false);
  expectCode(HIERARCHY_REQUEST_ERR, () => b.appendChild(a));
  expect(names(root.getElementsByTagName('*'))).toBe('a b');
});

test('a listener may remove the node that it hears of', () => {
  const { root } = load('<r><a/></r>');
  const listener = vi.fn((event) => root.removeChild(event.target));
  root.addEventListener('DOMNodeRemoved', listener, false);
  expectCode(NOT_FOUND_ERR, () => root.removeChild(root.firstChild));
  expect(listener).toHaveBeenCalledOnce();
});

test('normalize keeps all text when a listener is there', () => {
  const { doc, root } = blank();
  for (const data of 'abc') root.appendChild(doc.createTextNode(data));
  const seen = [];
  root.addEventListener('DOMSubtreeModified', () => seen.push(root.textContent), false);
  doc.normalize();
  expect(root.childNodes.length).toBe(1);
  expect(new Set(seen)).toEqual(new Set(['abc']));
});

test('a type can be switched off for one document', () => {
  const { doc, root } = blank();
  const log = record(doc);
  implementation.disableEvent(doc, 'DOMAttrModified');
  root.setAttribute('k', '1');
  expect([doc, blank().doc].map((each) => implementation.eventIsEnabled(each, 'DOMAttrModified'))).toEqual([
    false,
    true,
  ]);
  implementation.enableEvent(doc, 'DOMAttrModified');
  root.setAttribute('k', '2');
  expect(log).toEqual(['SubtreeModified root', 'AttrModified root k 1 1 2', 'SubtreeModified root']);
  expect(implementation.eventIsEnabled(doc, 'click')).toBe(false);
});

test('no event is made once the last listener has gone', () => {
  const { doc, root } = blank();
  const listener = () => {};
  doc.addEventListener('click', listener, false);
  doc.addEventListener('DOMNodeInserted', listener, false);
  // Every event reads the clock for its timeStamp.
  const clock = vi.spyOn(Date, 'now');
  root.appendChild(doc.createElement('a'));
  doc.removeEventListener('DOMNodeInserted', listener, false);
  root.appendChild(doc.createElement('b'));
  const made = clock.mock.calls.length;
  clock.mockRestore();
  expect(made).toBe(1);
});
