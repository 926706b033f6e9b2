import { describe, expect, test } from 'vitest';
import {
  implementation,
  INVALID_CHARACTER_ERR,
  NAMESPACE_ERR,
  NO_MODIFICATION_ALLOWED_ERR,
  NOT_SUPPORTED_ERR,
  WRONG_DOCUMENT_ERR,
} from '../../core/entry/dom.js';
import { blank, expectCode, library, load, names, NS } from './support.js';

describe('DOMImplementation', () => {
  test.each([
    ['XML', '1.0', true],
    ['xml', '2.0', true],
    ['Core', null, true],
    ['HTML', '', true],
    ['MutationEvents', '2.0', true],
    ['HTML', '2.0', false],
    ['Events', '1.0', false],
    ['Core', '3.0', true],
    ['+XML', '3.0', true],
    ['Core', '4.0', false],
    ['Range', null, false],
    ['constructor', null, false],
  ])('feature %s %s is %s', (feature, version, expected) => {
    expect(implementation.hasFeature(feature, version)).toBe(expected);
    expect(blank().root.isSupported(feature, version)).toBe(expected);
  });

  test('makes an empty document', () => {
    const doc = implementation.createDocument(null, null, null);
    expect(doc).toMatchObject({ firstChild: null, documentElement: null, doctype: null });
    expect(doc.implementation).toBe(implementation);
    expectCode(NAMESPACE_ERR, () => implementation.createDocument(NS, null, null));
  });

  test('gives a doctype to one document only', () => {
    const doctype = implementation.createDocumentType('p:r', 'public', 'system');
    expect(doctype).toMatchObject({
      name: 'p:r',
      publicId: 'public',
      systemId: 'system',
      internalSubset: null,
      ownerDocument: null,
    });
    expectCode(NAMESPACE_ERR, () => implementation.createDocument(null, 'p:r', doctype));
    const doc = implementation.createDocument(NS, 'p:r', doctype);
    expect(doc.doctype).toBe(doctype);
    expect(doctype.ownerDocument).toBe(doc);
    expectCode(WRONG_DOCUMENT_ERR, () => implementation.createDocument(null, 'r', doctype));
  });

  test('checks the name of a doctype', () => {
    expectCode(INVALID_CHARACTER_ERR, () => implementation.createDocumentType('a b', null, null));
    expectCode(NAMESPACE_ERR, () => implementation.createDocumentType('a::b', null, null));
  });
});

test.each(['createElement', 'createAttribute', 'createEntityReference', 'createProcessingInstruction'])(
  '%s takes XML names only',
  (factory) => {
    const { doc } = blank();
    for (const name of ['_', ':', 'a.b-1', 'a:b:c', '名前', 'a\u00b7', '\u{10000}'])
      expect(doc[factory](name, '').nodeName).toBe(name);
    for (const name of [
      '',
      '1',
      '-é',
      '\u00b7a',
      '\u0301a',
      'a b',
      'a\n',
      'a>',
      '\u00d7',
      '\ud800',
      '\u{f0000}',
    ]) {
      expectCode(INVALID_CHARACTER_ERR, () => doc[factory](name, ''));
    }
  },
);

test('a doctype lists its entities and notations, read-only', () => {
  const { entities, notations, internalSubset } = library().doc.doctype;
  expect(internalSubset).toContain('<!ENTITY press "Acme">');
  expect(names(entities)).toBe('press imprint cover');
  expect(entities[2]).toMatchObject({
    publicId: 'cover-id',
    systemId: 'cover.png',
    notationName: 'png',
    parentNode: null,
  });
  expect(notations.getNamedItem('png')).toMatchObject({ publicId: 'png-id', systemId: 'viewer' });
  expect([entities.item(3), entities.getNamedItem('png'), entities.getNamedItemNS(null, 'press')]).toEqual([
    null,
    null,
    null,
  ]);
  expectCode(NO_MODIFICATION_ALLOWED_ERR, () => entities.setNamedItem(entities[0]));
  expectCode(NO_MODIFICATION_ALLOWED_ERR, () => entities.setNamedItemNS(entities[0]));
  expectCode(NO_MODIFICATION_ALLOWED_ERR, () => notations.removeNamedItemNS(null, 'png'));
});

test('getElementById goes by the DTD, and follows changes', () => {
  const { doc, root, book, plain } = library();
  expect(load('<r id="a"/>').doc.getElementById('a')).toBeNull();
  expect(doc.getElementById('b1')).toBe(book);
  book.getAttributeNode('isbn').firstChild.data = 'b3';
  expect(doc.getElementById('b1')).toBeNull();
  expect(doc.getElementById('b3')).toBe(book);
  root.removeChild(plain);
  expect(doc.getElementById('b2')).toBeNull();
  book.appendChild(plain);
  expect(doc.getElementById('b2')).toBe(plain);
});

describe('importNode', () => {
  const target = () => load('<!DOCTYPE r [<!ATTLIST book size CDATA "A5"><!ENTITY press "Zenith">]><r/>').doc;

  test('takes defaults and entities from the new document', () => {
    const doc = target();
    const { root } = library();
    const [book, plain] = doc.importNode(root, true).childNodes;
    expect(names(plain.attributes)).toBe('isbn size');
    expect(book.getAttribute('note')).toBe('by Zenith');
    expect(book.getAttributeNS(NS, 'shelf')).toBe('low');
    expect(book.firstChild).toMatchObject({ nodeName: 'imprint', firstChild: null });
    expect(book.getAttributeNode('note').ownerDocument).toBe(doc);
    expect(root.textContent).toBe('AcmeBooks');
  });

  test('is shallow on request, except for an Attr', () => {
    const doc = target();
    const { root, plain } = library();
    expect(doc.importNode(root, false).hasChildNodes()).toBe(false);
    for (const deep of [false, true]) {
      expect(doc.importNode(plain.getAttributeNode('lang'), deep)).toMatchObject({
        value: 'en',
        specified: true,
        ownerElement: null,
      });
    }
  });

  test('copies entities and notations, but no document or doctype', () => {
    const doc = target();
    const source = library().doc;
    expect(doc.importNode(source.doctype.entities[1], true).textContent).toBe('ZenithBooks');
    expect(doc.importNode(source.doctype.notations[0], true).publicId).toBe('png-id');
    expectCode(NOT_SUPPORTED_ERR, () => doc.importNode(source, true));
    expectCode(NOT_SUPPORTED_ERR, () => doc.importNode(source.doctype, true));
  });
});
