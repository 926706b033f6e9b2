import { describe, expect, test } from 'vitest';
import xpath from 'xpath';
import { implementation, INVALID_CHARACTER_ERR, NAMESPACE_ERR } from '../../core/entry/dom.js';
import { blank, expectCode, library, load, names, NS, OTHER_NS, XML_NS, XMLNS_NS } from './support.js';

describe.each([
  ['createElementNS', (namespace, name) => blank().doc.createElementNS(namespace, name)],
  ['createAttributeNS', (namespace, name) => blank().doc.createAttributeNS(namespace, name)],
  [
    'createDocument',
    (namespace, name) => implementation.createDocument(namespace, name, null).documentElement,
  ],
  [
    'setAttributeNS',
    (namespace, name) => {
      const { root } = blank();
      root.setAttributeNS(namespace, name, '');
      return root.attributes[0];
    },
  ],
])('%s', (_, create) => {
  test('splits the name', () => {
    expect(create(NS, 'p:é')).toMatchObject({
      nodeName: 'p:é',
      namespaceURI: NS,
      prefix: 'p',
      localName: 'é',
    });
    expect(create('', 'a')).toMatchObject({ namespaceURI: null, prefix: null, localName: 'a' });
    expect(create(XML_NS, 'xml:lang').prefix).toBe('xml');
  });

  test('refuses bad names', () => {
    for (const name of ['', '1a', 'p:a b', 'p:{']) expectCode(INVALID_CHARACTER_ERR, () => create(NS, name));
    for (const name of [':', ':a', 'a:', 'a::b', 'a:b:c', 'a:1', 'xml:a'])
      expectCode(NAMESPACE_ERR, () => create(NS, name));
    expectCode(NAMESPACE_ERR, () => create(null, 'p:a'));
  });
});

test('xmlns attributes must be in their namespace', () => {
  const { doc } = blank();
  for (const name of ['xmlns', 'xmlns:p']) {
    expectCode(NAMESPACE_ERR, () => doc.createAttributeNS(NS, name));
    expect(doc.createAttributeNS(XMLNS_NS, name).name).toBe(name);
  }
});

test('an attribute is known by namespace and local name, whatever its prefix', () => {
  const { root } = blank();
  root.setAttributeNS(NS, 'p:a', '1');
  root.setAttributeNS(OTHER_NS, 'p:a', '2');
  const attr = root.attributes.getNamedItemNS(NS, 'a');
  root.setAttributeNS(NS, 'q:a', '3');
  expect(attr).toMatchObject({ name: 'q:a', value: '3' });
  expect([root.getAttributeNS(OTHER_NS, 'a'), root.getAttributeNS(null, 'a')]).toEqual(['2', '']);
  expect(root.attributes.removeNamedItemNS(NS, 'a')).toBe(attr);
  expect([root.hasAttributeNS(NS, 'a'), root.hasAttributeNS(OTHER_NS, 'a')]).toEqual([false, true]);
});

test('a Level 1 name counts as a local name in no namespace', () => {
  const { doc, root } = blank();
  root.setAttribute('a', '1');
  root.setAttributeNS(null, 'a', '2');
  root.appendChild(doc.createElement('e'));
  expect(names(root.attributes)).toBe('a');
  expect(names(root.getElementsByTagNameNS(null, 'e'))).toBe('e');
});

test('a new prefix renames the node, and lists notice', () => {
  const { doc, root } = load(`<p:r xmlns:p="${NS}" p:a="1"/>`);
  const list = doc.getElementsByTagName('q:r');
  expect(list.length).toBe(0);
  root.prefix = root.getAttributeNode('p:a').prefix = 'q';
  expect([list.length, root.tagName, root.getAttribute('q:a')]).toEqual([1, 'q:r', '1']);
  root.prefix = null;
  expect(root).toMatchObject({ tagName: 'r', namespaceURI: NS });
});

test('a list stays right while its elements are renamed one by one', () => {
  const { doc } = load(`<e xmlns="${NS}"><e><e/></e><e/></e>`);
  const [plain, prefixed] = ['e', 'p:e'].map((name) => doc.getElementsByTagName(name));
  const all = [...plain];
  all.forEach((element, done) => {
    expect([plain.length, prefixed.length]).toEqual([all.length - done, done]);
    expect(plain[0]).toBe(element);
    element.prefix = 'p';
    expect(prefixed[done]).toBe(element);
  });
});

test('a bad prefix is refused', () => {
  const { doc } = blank();
  const attr = doc.createAttributeNS(NS, 'p:a');
  expectCode(INVALID_CHARACTER_ERR, () => (attr.prefix = 'a b'));
  for (const prefix of ['a:b', 'xml', 'xmlns']) expectCode(NAMESPACE_ERR, () => (attr.prefix = prefix));
  for (const node of [
    doc.createElement('e'),
    doc.createAttributeNS(XMLNS_NS, 'xmlns'),
    doc.createTextNode(''),
  ]) {
    expectCode(NAMESPACE_ERR, () => (node.prefix = 'p'));
  }
  expect(attr.name).toBe('p:a');
});

test('getElementsByTagNameNS takes wildcards', () => {
  const { doc, root } = load(`<r xmlns:p="${NS}" xmlns:q="${OTHER_NS}"><p:a><q:a/></p:a><p:b/><a/></r>`);
  expect(names(doc.getElementsByTagNameNS('*', 'a'))).toBe('p:a q:a a');
  expect(names(doc.getElementsByTagNameNS(NS, '*'))).toBe('p:a p:b');
  expect(names(doc.getElementsByTagNameNS(null, '*'))).toBe('r a');
  expect(names(root.getElementsByTagNameNS('*', '*'))).toBe('p:a q:a p:b a');
});

describe('the xpath package', () => {
  const select = xpath.useNamespaces({ one: NS, two: OTHER_NS });
  const { doc } = load(
    `<r xmlns="${NS}" xmlns:t="${OTHER_NS}" xml:lang="en"><i t:n="1">a</i><t:i t:n="2">b<![CDATA[c]]></t:i><i t:n="3"/><!--d--><?p e?></r>`,
  );

  test.each([
    ['count(//one:i)', 2],
    ['sum(//@two:n)', 6],
    ['string(//two:i)', 'bc'],
    ['name((//two:i | //one:i)[2])', 't:i'],
    ['string((//@two:n)[last()])', '3'],
    ['string(//two:i/preceding-sibling::*/@two:n)', '1'],
    ['name(//@two:n[. = 2]/..)', 't:i'],
    ['namespace-uri(/*)', NS],
    ['string(/*/namespace::t)', OTHER_NS],
    ['count(//one:i[lang("en")])', 2],
    ['concat(//comment(), //processing-instruction("p"))', 'de'],
  ])('%s', (query, expected) => expect(select(query, doc)).toBe(expected));

  test('returns our own nodes, and finds IDs from the DTD', () => {
    expect(select('/one:r', doc)[0]).toBe(doc.documentElement);
    const { doc: books, plain } = library();
    expect(xpath.select1('id("b2")', books)).toBe(plain);
  });
});
