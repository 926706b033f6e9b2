import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { parseXml } from '../../core/entry/dom.js';
import { ElementSearch } from '../../core/lists/element-search.js';
import { blank, library, load, names } from './support.js';

describe.each([
  ['childNodes', (root) => root.childNodes, 'NodeList(2) [Element <a>, Element <b>]'],
  [
    'getElementsByTagName',
    (root) => root.getElementsByTagName('*'),
    'NodeList(2) [Element <a>, Element <b>]',
  ],
  ['attributes', (root) => root.attributes, 'NamedNodeMap(2) [Attr a="1", Attr b="2"]'],
])('%s', (_, listOf, printed) => {
  const list = listOf(load('<r a="1" b="2"><a/><b/></r>').root);

  test('is indexed like an array', () => {
    expect(list[1]).toBe(list.item(1));
    expect([list[2], list[-1], list['01'], list.other]).toEqual([undefined, undefined, undefined, undefined]);
    expect([list.item(2), list.item(-1), list.item(Infinity)]).toEqual([null, null, null]);
    expect(() => (list[0] = null)).toThrow(TypeError);
  });

  test('works with spread, array methods and console.log', () => {
    expect(names([...list])).toBe('a b');
    expect(names(Array.prototype.slice.call(list))).toBe('a b');
    expect(inspect(list)).toBe(printed);
  });
});

test('getElementsByTagName looks inside entity references', () => {
  const { doc, book, reference } = library();
  const list = doc.getElementsByTagName('by');
  expect(list.length).toBe(1);
  book.removeChild(reference);
  expect(list.length).toBe(0);
});

test('childNodes is right when read in jumps, before and after a change', () => {
  const { root } = load(`<r>${'<e/>'.repeat(200)}</r>`);
  for (let round = 0; round < 2; round++) {
    const children = [];
    for (let child = root.firstChild; child; child = child.nextSibling) children.push(child);
    for (let i = 0; i < 100; i++) expect(root.childNodes.item((i * 67) % 199)).toBe(children[(i * 67) % 199]);
    root.removeChild(children[50]);
  }
});

test('a half-read list survives the loss of the text after its last match', () => {
  const { root } = load('<r><a>text</a><a/></r>');
  const list = root.getElementsByTagName('a');
  list.item(0).textContent = '';
  expect(list.length).toBe(2);
});

describe('the work of a search grows linearly', () => {
  const size = 2000;
  const remove = (node) => node.parentNode.removeChild(node);

  test.each([
    [
      'reading backwards',
      (list) => {
        for (let i = list.length - 1; i >= 0; i--) list.item(i);
      },
      size,
    ],
    [
      'emptying from the front',
      (list) => {
        while (list.length > 0) remove(list.item(0));
      },
      0,
    ],
    [
      'emptying from the back',
      (list) => {
        while (list.length > 0) remove(list.item(list.length - 1));
      },
      0,
    ],
    [
      'removing every other',
      (list) => {
        for (let i = 0; i < list.length; i++) remove(list.item(i));
      },
      size / 2,
    ],
    [
      'editing text',
      (list) => {
        for (let i = 0; i < list.length; i++) list.item(i).textContent = 'x';
      },
      size,
    ],
    [
      'editing attributes',
      (list) => {
        for (let i = 0; i < list.length; i++) list.item(i).setAttribute('a', '');
      },
      size,
    ],
    [
      'doubling',
      (list) => {
        for (let i = 0; i < list.length; i += 2) list.item(i).appendChild(list.item(i).cloneNode(false));
      },
      size * 2,
    ],
  ])('%s', (_, job, left) => {
    const { doc, root } = blank();
    for (let i = 0; i < size; i++)
      root.appendChild(doc.createElement('row')).appendChild(doc.createElement('cell'));
    let looks = 0;
    const list = new ElementSearch(doc, (element) => ++looks > 0 && element.tagName === 'cell', true);
    job(list);
    expect(list.length).toBe(left);
    expect(looks).toBeLessThan(size * 10);
  });
});

test('a search of the document outlasts any number of searches in its items', () => {
  const { doc, root } = load('<r><item/></r>');
  const items = doc._searches.byTagName(doc, 'item');
  for (const name of 'abcdefgh') root.firstChild.getElementsByTagName(name);
  expect(doc._searches.byTagName(doc, 'item')).toBe(items);
});

describe('a search of a document that was just parsed', () => {
  const XML = `<!DOCTYPE a [<!ENTITY e "<a n='3'/>"><!ENTITY unused "<a/>">]>
    <a n="1"><b><a n="2" xmlns="urn:x"/></b>&e;<p:a xmlns:p="urn:x"/></a>`;
  const numbers = (list) => [...list].map((element) => element.getAttribute('n')).join('');

  test.each(['expand', 'keep'])('finds what is under its root, in order (%s)', (entityReferences) => {
    const document = parseXml(XML, { entityReferences });
    const root = document.documentElement;
    expect(document.doctype.entities.getNamedItem('unused').firstChild.nodeName).toBe('a');
    const found = [document, root, root.firstChild].map((node) => numbers(node.getElementsByTagName('a')));
    expect(found).toEqual(['123', '23', '2']);
    expect(document.getElementsByTagName('absent').length).toBe(0);
  });

  test('sees a change, whether it was made before or after it', () => {
    const document = parseXml(XML);
    const root = document.documentElement;
    const earlier = document.getElementsByTagName('a');
    root.appendChild(root.firstChild);
    expect([numbers(earlier), numbers(root.getElementsByTagName('a'))]).toEqual(['132', '32']);
  });
});

test.each([1023, 1024, 1025, 3000])('a search finds all %i parsed elements of a name, in order', (count) => {
  const { root } = load(`<r>${'<a/>'.repeat(count)}</r>`);
  const found = root.getElementsByTagName('a');
  expect(found.length).toBe(count);
  expect([...root.childNodes].every((child, index) => child === found.item(index))).toBe(true);
});
