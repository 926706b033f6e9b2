import { describe, expect, test } from 'vitest';
import * as classes from '../../core/classes.js';
import * as dom from '../../core/entry/dom.js';
import * as generated from '../../generated/typescript/index.js';
import { blank, library, thrownBy } from './support.js';

test('each interface is a value for instanceof', () => {
  const { doc, root } = library();
  const cdata = doc.createCDATASection('');
  for (const [object, interfaces] of [
    [cdata, 'CDATASection Text CharacterData Node EventTarget'],
    [doc, 'Document DocumentEvent Node'],
    [root.childNodes, 'NodeList'],
    [doc.getElementsByTagName('*'), 'NodeList'],
    [root.attributes, 'NamedNodeMap'],
    [doc.doctype.entities, 'NamedNodeMap'],
    [dom.implementation, 'DOMImplementation'],
    [doc.createEvent('MouseEvents'), 'MouseEvent UIEvent Event'],
  ]) {
    expect(object[Symbol.toStringTag]).toBe(interfaces.split(' ')[0]);
    for (const name of interfaces.split(' ')) expect(object instanceof dom[name], name).toBe(true);
    expect(object instanceof dom.Element).toBe(false);
  }
});

test('constants are flat, on their interface and on its instances', () => {
  const { doc, root } = blank();
  const error = thrownBy(() => root.removeChild(doc));
  expect([dom.TEXT_NODE, dom.Node.TEXT_NODE, dom.Element.TEXT_NODE, root.TEXT_NODE]).toEqual([3, 3, 3, 3]);
  expect([dom.AT_TARGET, dom.Event.AT_TARGET, doc.createEvent('UIEvents').AT_TARGET]).toEqual([2, 2, 2]);
  expect([dom.REMOVAL, dom.MutationEvent.REMOVAL]).toEqual([3, 3]);
  expect([dom.NOT_FOUND_ERR, dom.DOMException.NOT_FOUND_ERR, error.NOT_FOUND_ERR]).toEqual([8, 8, 8]);
  expect(dom.EventException.UNSPECIFIED_EVENT_TYPE_ERR).toBe(0);
  expect(() => (dom.Node.TEXT_NODE = 0)).toThrow(TypeError);
});

test('a DOMException is an Error that says what went wrong', () => {
  const { doc, root } = blank();
  const error = thrownBy(() => root.removeChild(doc.createElement('stray')));
  expect(error).toBeInstanceOf(Error);
  expect(error.code).toBe(8);
  expect(error.stack).toMatch(
    /^NotFoundError: Node.removeChild: Element <stray> is not a child of Element <root>\./,
  );
});

test('read-only attributes cannot be assigned', () => {
  const { root } = blank();
  for (const name of ['parentNode', 'firstChild', 'nodeName', 'nodeType', 'childNodes', 'ownerDocument']) {
    expect(() => (root[name] = null)).toThrow(TypeError);
  }
});

describe('a wrong kind of argument', () => {
  const { doc, root } = blank();
  const text = doc.createTextNode('text');

  test.each([
    ['Node.appendChild', () => root.appendChild('text')],
    ['Node.insertBefore', () => root.insertBefore(text, 0)],
    ['Node.replaceChild', () => root.replaceChild(text, null)],
    ['Node.removeChild', () => root.removeChild({ nodeType: 1 })],
    ['Node.canAppend', () => root.canAppend()],
    ['Node.textContent', () => (root.textContent = text)],
    ['NodeList.item', () => root.childNodes.item('first')],
    ['NamedNodeMap.setNamedItem', () => root.attributes.setNamedItem('a')],
    [
      'NamedNodeMap.getNamedItemNS',
      () => dom.parseXml('<!DOCTYPE a><a/>').doctype.entities.getNamedItemNS('a'),
    ],
    ['Element.setAttribute', () => root.setAttribute('a')],
    ['Element.getAttributeNS', () => root.getAttributeNS('a')],
    ['Element.setAttributeNode', () => root.setAttributeNode(text)],
    ['CharacterData.data', () => (text.data = null)],
    ['CharacterData.deleteData', () => text.deleteData(0, NaN)],
    ['Text.splitText', () => text.splitText()],
    ['Document.createElement', () => doc.createElement(Symbol('a'))],
    ['Document.createTextNode', () => doc.createTextNode({})],
    ['Document.importNode', () => doc.importNode(null, true)],
    ['DOMImplementation.createDocument', () => dom.implementation.createDocument(null, 'a', root)],
    ['DOMImplementation.enableEvent', () => dom.implementation.enableEvent(root, 'DOMNodeInserted')],
    ['EventTarget.addEventListener', () => root.addEventListener('a', {}, false)],
    ['EventTarget.addEventListener', () => root.addEventListener('a', () => {}, { once: true })],
    ['EventTarget.dispatchEvent', () => root.dispatchEvent(null)],
    [
      'MutationEvent.initMutationEvent',
      () => doc.createEvent('MutationEvents').initMutationEvent('a', true, true, {}),
    ],
  ])('gets a TypeError from %s', (member, action) => {
    const error = thrownBy(action);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(`${member}: expected`);
    expect([root.hasChildNodes(), root.hasAttributes(), text.data]).toEqual([false, false, 'text']);
  });

  test('is not one that has an obvious text', () => {
    const values = [5, true, 7n, new URL('https://example.org/')];
    expect(values.map((value) => doc.createTextNode(value).data)).toEqual([
      '5',
      'true',
      '7',
      'https://example.org/',
    ]);
  });
});

test('every class and generated constant is exported', () => {
  for (const [name, value] of Object.entries({ ...generated, ...classes }))
    expect(dom[name], name).toBe(value);
});
