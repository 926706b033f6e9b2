import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  HIERARCHY_REQUEST_ERR,
  INUSE_ATTRIBUTE_ERR,
  INVALID_CHARACTER_ERR,
  NOT_FOUND_ERR,
  WRONG_DOCUMENT_ERR,
  parseXml,
  serialize,
} from '../../core/entry/dom.js';
import { blank, expectCode, library, load, names, NS, OTHER_NS, values } from './support.js';

test('attributes are set, read and removed by name', () => {
  const { root } = blank();
  expect([root.getAttribute('a'), root.hasAttribute('a'), root.getAttributeNode('a')]).toEqual([
    '',
    false,
    null,
  ]);
  for (const name of ['a', '__proto__', 'length']) root.setAttribute(name, '&amp;');
  root.setAttribute('a', '2');
  root.removeAttribute('length');
  root.removeAttribute('absent');
  expectCode(INVALID_CHARACTER_ERR, () => root.setAttribute('a b', ''));
  expect(names(root.attributes)).toBe('a __proto__');
  expect(values(root.attributes)).toEqual(['2', '&amp;']);
  expect([root.hasAttributes(), blank().root.hasAttributes()]).toEqual([true, false]);
});

test('an Attr keeps its identity and follows its element', () => {
  const { root } = load('<r a="1"/>');
  const attr = root.getAttributeNode('a');
  root.setAttribute('a', '2');
  expect(root.attributes[0]).toBe(attr);
  expect(attr).toMatchObject({ name: 'a', value: '2', specified: true, parentNode: null, nextSibling: null });
  expect(attr.ownerElement).toBe(root);
  root.removeAttribute('a');
  expect(attr).toMatchObject({ value: '2', ownerElement: null });
});

test('the children of an Attr are its value', () => {
  const { doc, book } = library();
  const attr = book.getAttributeNode('note');
  const children = attr.childNodes;
  expect(names(children)).toBe('#text press');
  attr.firstChild.data = 'from ';
  attr.appendChild(doc.createTextNode('!'));
  expect(book.getAttribute('note')).toBe('from Acme!');
  const old = attr.firstChild;
  attr.value = 'plain';
  expect(values(children)).toEqual(['plain']);
  expect(old.parentNode).toBeNull();
});

describe.each([
  ['setAttributeNode', (element, attr) => element.setAttributeNode(attr)],
  ['setAttributeNodeNS', (element, attr) => element.setAttributeNodeNS(attr)],
  ['setNamedItem', (element, attr) => element.attributes.setNamedItem(attr)],
  ['setNamedItemNS', (element, attr) => element.attributes.setNamedItemNS(attr)],
])('%s', (_, set) => {
  test('returns what it replaces', () => {
    const { doc, root } = load('<r a="1"/>');
    const attr = doc.createAttribute('a');
    expect(set(root, attr)).toMatchObject({ value: '1', ownerElement: null });
    expect(set(root, attr)).toBe(attr);
    expect(set(root, doc.createAttribute('b'))).toBeNull();
    expect(names(root.attributes)).toBe('a b');
  });

  test('refuses an Attr of another element or document', () => {
    const { root } = load('<r><e a="1"/></r>');
    expectCode(INUSE_ATTRIBUTE_ERR, () => set(root, root.firstChild.attributes[0]));
    expectCode(WRONG_DOCUMENT_ERR, () => set(root, blank().doc.createAttribute('a')));
    expect(root.hasAttributes()).toBe(false);
  });
});

test('only attributes go in, and only its own come out', () => {
  const { doc, root } = load('<r a="1"/>');
  expectCode(HIERARCHY_REQUEST_ERR, () => root.attributes.setNamedItem(doc.createElement('a')));
  expectCode(NOT_FOUND_ERR, () => root.removeAttributeNode(doc.createAttribute('a')));
  expectCode(NOT_FOUND_ERR, () => root.attributes.removeNamedItemNS(NS, 'a'));
  const attr = root.attributes[0];
  expect(root.removeAttributeNode(attr)).toBe(attr);
  expect(root.attributes.length).toBe(0);
});

describe('defaults', () => {
  test.each([
    ['setAttribute', (attr) => attr.ownerElement.setAttribute('lang', 'en')],
    ['value', (attr) => (attr.value = 'en')],
    ['an edit of its text', (attr) => attr.firstChild.appendData('-GB')],
    ['the loss of its text', (attr) => attr.removeChild(attr.firstChild)],
    ['removal', (attr) => attr.ownerElement.removeAttributeNode(attr)],
  ])('an Attr becomes specified by %s', (_, change) => {
    const attr = library().plain.getAttributeNode('lang');
    attr.normalize();
    expect(attr.specified).toBe(false);
    change(attr);
    expect(attr.specified).toBe(true);
  });

  test('come back with their namespace and their first prefix', () => {
    const { book } = library();
    book.getAttributeNodeNS(NS, 'shelf').prefix = 'y';
    expect(book.hasAttribute('x:shelf')).toBe(false);
    book.removeAttributeNS(NS, 'shelf');
    expect(book.getAttributeNodeNS(NS, 'shelf')).toMatchObject({
      name: 'x:shelf',
      value: 'top',
      specified: false,
    });
  });

  test('of createElementNS get the namespaces that the element can tell', () => {
    const { doc } = load(
      `<!DOCTYPE r [<!ATTLIST p:e p:a CDATA "" q:b CDATA "" xmlns:q CDATA "${OTHER_NS}" c CDATA "">]><r/>`,
    );
    const { attributes } = doc.createElementNS(NS, 'p:e');
    expect(['p:a', 'q:b', 'c'].map((name) => attributes.getNamedItem(name).namespaceURI)).toEqual([
      NS,
      OTHER_NS,
      null,
    ]);
  });
});

test('50,000 attributes are set, found and removed', () => {
  const { root } = blank();
  const keys = Array.from({ length: 50_000 }, (_, index) => `a${index}`);
  for (const key of keys) root.setAttribute(key, key);
  expect(
    keys.every(
      (key, index) => root.getAttributeNS(null, key) === key && root.attributes.item(index).name === key,
    ),
  ).toBe(true);
  for (const key of keys.slice(0, -1)) root.removeAttribute(key);
  expect(names(root.attributes)).toBe('a49999');
});

test.each([0, 30, 1000])('lookups agree with a scan, among %i other attributes', (others) => {
  const step = fc.record({
    action: fc.constantFrom('set', 'setNS', 'setNode', 'remove', 'removeNS', 'rename'),
    namespace: fc.constantFrom(NS, OTHER_NS),
    prefix: fc.constantFrom('p', 'q'),
    local: fc.constantFrom('a', 'b'),
  });
  const property = fc.property(fc.array(step, { minLength: 15, maxLength: 25 }), (steps) => {
    const { doc, root } = blank();
    for (let index = 0; index < others; index++) root.setAttribute(`other${index}`, '');
    for (const { action, namespace, prefix, local } of steps) {
      const name = `${prefix}:${local}`;
      if (action === 'set') root.setAttribute(name, '');
      if (action === 'setNS') root.setAttributeNS(namespace, name, '');
      if (action === 'setNode') root.setAttributeNode(doc.createAttributeNS(namespace, name));
      if (action === 'remove') root.removeAttribute(name);
      if (action === 'removeNS') root.removeAttributeNS(namespace, local);
      if (action === 'rename' && root.hasAttributeNS(namespace, local))
        root.getAttributeNodeNS(namespace, local).prefix = prefix;
      const all = [...root.attributes];
      for (const attr of all.slice(others)) {
        expect(root.getAttributeNode(attr.name)).toBe(all.find((other) => other.name === attr.name));
      }
      expect(root.getAttributeNodeNS(namespace, local)).toBe(
        all.find((attr) => attr.namespaceURI === namespace && attr.localName === local) ?? null,
      );
      expect(root.hasAttribute(name)).toBe(all.some((attr) => attr.name === name));
    }
  });
  fc.assert(property, { seed: 1998, numRuns: 25 });
});

describe('elements that start with the same attributes', () => {
  const EDITS = {
    setAttribute: (element) => element.setAttribute('p:a', 'new'),
    setAttributeNS: (element) => element.setAttributeNS('urn:p', 'q:a', 'new'),
    'a further attribute': (element) => element.setAttribute('b', 'new'),
    removeAttribute: (element) => element.removeAttribute('p:a'),
    'Attr.value': (element) => (element.getAttributeNode('p:a').value = 'new'),
    'Attr.prefix': (element) => (element.getAttributeNode('p:a').prefix = 'q'),
    setAttributeNode: (element) =>
      element.setAttributeNodeNS(element.ownerDocument.createAttributeNS('urn:p', 'p:a')),
  };

  test.each(Object.entries(EDITS))('are not changed together by %s', (_, edit) => {
    const root = parseXml('<r xmlns:p="urn:p"><e p:a="old"/><e p:a="old"/></r>').documentElement;
    const [edited, twin] = root.childNodes;
    const clone = edited.cloneNode(false);
    const before = serialize(twin);
    edit(edited);
    expect(serialize(edited)).not.toBe(before);
    expect([serialize(twin), serialize(clone)]).toEqual([before, before]);
    expect(twin.getAttributeNode('p:a').ownerElement).toBe(twin);
  });

  test('differ once a prefix means something else', () => {
    const { firstChild, lastChild } = parseXml(
      '<r xmlns:p="urn:1"><e p:a=""/><s xmlns:p="urn:2"><e p:a=""/></s></r>',
    ).documentElement;
    const namespaces = [firstChild, lastChild.firstChild].map(
      (element) => element.attributes[0].namespaceURI,
    );
    expect(namespaces).toEqual(['urn:1', 'urn:2']);
  });
});
