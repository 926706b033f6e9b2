// What the W3C suite leaves out of Level 3 Core.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import * as java from '../../core/entry/java.js';
import { blank, expectCode, library, load, names, NS, OTHER_NS, XMLNS_NS } from './support.js';

const { parseHtml, parseXml, serialize } = dom;
const inOrder = (a, b) => (a.compareDocumentPosition(b) & dom.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);

describe('compareDocumentPosition', () => {
  test('agrees with the order of many siblings after any moves', () => {
    const moves = fc.array(fc.tuple(fc.nat(79), fc.oneof(fc.constant(40), fc.nat(80)), fc.nat(79)), {
      maxLength: 200,
      size: 'max',
    });
    fc.assert(
      fc.property(moves, (steps) => {
        const { root } = load(`<r>${'<a/>'.repeat(80)}</r>`);
        const nodes = [...root.childNodes];
        for (const [moved, before, other] of steps) {
          root.insertBefore(nodes[moved], nodes[before] ?? null);
          const now = [...root.childNodes];
          const expected = Math.sign(now.indexOf(nodes[moved]) - now.indexOf(nodes[other]));
          expect(nodes[moved].compareDocumentPosition(nodes[other])).toBe([4, 0, 2][expected + 1]);
        }
        expect(nodes.sort(inOrder).every((node, index) => node === root.childNodes[index])).toBe(true);
      }),
      { seed: 3, numRuns: 40 },
    );
  });

  test('outlasts any number of insertions at one place', () => {
    const { doc, root } = load(`<r>${'<a/>'.repeat(80)}</r>`);
    const middle = root.childNodes[40];
    expect(inOrder(root.firstChild, middle)).toBe(-1);
    for (let count = 0; count < 200; count++) {
      const added = root.insertBefore(doc.createElement('b'), middle);
      expect([inOrder(added.previousSibling, added), inOrder(added, middle), inOrder(middle, added)]).toEqual(
        [-1, -1, 1],
      );
    }
  });

  test('sorts siblings without walking among them again', () => {
    const { root } = load(`<r>${'<a/>'.repeat(2000)}</r>`);
    const nodes = [...root.childNodes];
    let steps = 0;
    for (const node of nodes) {
      const next = node._next;
      Object.defineProperty(node, '_next', { get: () => (steps++, next) });
    }
    const sorted = nodes.map((_, index) => nodes[(index * 769) % 2000]).sort(inOrder);
    expect(sorted.every((node, index) => node === nodes[index])).toBe(true);
    expect(steps).toBeLessThan(3 * 2000);
  });
});

test('isEqualNode looks at the shape, and not at the order of attributes', () => {
  const equal = (a, b) => parseXml(a).isEqualNode(parseXml(b));
  expect(equal('<a x="1" y="2"><b/>t</a>', '<a y="2" x="1"><b></b>t</a>')).toBe(true);
  expect(equal('<a><b/><b/></a>', '<a><b><b/></b></a>')).toBe(false);
  expect(equal('<a><b><c/></b><c/></a>', '<a><b><c/><c/></b></a>')).toBe(false);
  expect(equal('<a x="1"/>', '<a x="2"/>')).toBe(false);
  expect(equal('<a>t</a>', '<a><![CDATA[t]]></a>')).toBe(false);
  expect(blank().root.isEqualNode(null)).toBe(false);
});

test('a prefix is looked up only where it is not bound anew', () => {
  const { root } = load(`<a xmlns="${NS}" xmlns:p="${NS}"><b xmlns:p="${OTHER_NS}" xmlns="">t</b></a>`);
  const text = root.firstChild.firstChild;
  expect([root.lookupPrefix(NS), text.lookupPrefix(NS), text.lookupPrefix(OTHER_NS)]).toEqual([
    'p',
    null,
    'p',
  ]);
  expect([root.lookupNamespaceURI(null), text.lookupNamespaceURI(null)]).toEqual([NS, null]);
  expect([text.isDefaultNamespace(null), text.isDefaultNamespace(NS)]).toEqual([true, false]);
});

describe('adoptNode', () => {
  test("takes the defaults and entities of the new document's DTD", () => {
    const { book, plain, root } = library();
    const { doc } = load('<!DOCTYPE r [<!ATTLIST book kind CDATA "new"><!ENTITY press "Other">]><r/>');
    const note = book.getAttributeNode('note');
    expect([doc.adoptNode(book), doc.adoptNode(plain), root.firstChild]).toEqual([book, plain, null]);
    expect([names(plain.attributes), note.value, book.firstChild.firstChild]).toEqual([
      'isbn kind',
      'by Other',
      null,
    ]);
    for (const node of [book, note, note.firstChild, note.lastChild.firstChild])
      expect(node.ownerDocument).toBe(doc);
    expectCode(dom.NO_MODIFICATION_ALLOWED_ERR, () => (note.lastChild.firstChild.data = ''));
  });

  test('keeps lists live and listeners listening', () => {
    const { doc: old, root } = load('<r><a><b/></a></r>');
    const { doc, root: target } = blank();
    const moved = root.firstChild;
    const lists = [moved.getElementsByTagName('b'), moved.children, moved.childNodes];
    const lengths = () => lists.map(({ length }) => length);
    const listener = vi.fn();
    lengths();
    root.append(old.createElement('c'));
    lengths();
    moved.addEventListener('DOMNodeInserted', listener);
    target.appendChild(doc.adoptNode(moved));
    for (let count = 2; count < 6; count++) {
      root.append(old.createElement('b'));
      moved.append(doc.createElement('b'));
      expect(lengths()).toEqual([count, count, count]);
    }
    expect(listener).toHaveBeenCalledTimes(5);
  });

  test('keeps lists live through a trip to another document and back', () => {
    const { doc } = blank();
    const loose = doc.createElement('a');
    const lists = [loose.getElementsByTagName('b'), loose.children];
    for (let count = 0; count < 4; count++) {
      expect(lists.map(({ length }) => length)).toEqual([count, count]);
      const other = blank().doc;
      other.adoptNode(loose).append(other.createElement('b'));
      doc.adoptNode(loose);
    }
  });

  test('moves elements between HTML and XML, and they keep their interfaces', () => {
    const page = parseHtml('<form><input type=radio name=r checked><a href=x></a></form>');
    const { doc, root } = load('<r><svg xmlns="http://www.w3.org/2000/svg" viewBox="0"/></r>', {
      url: 'https://example.org/',
    });
    const form = page.forms[0];
    page.body.append(root.firstChild);
    root.append(form);
    form.firstChild.focus();
    expect([form.elements.namedItem('r').checked, form.lastChild.href, form.ownerDocument]).toEqual([
      true,
      'https://example.org/x',
      doc,
    ]);
    expect(page.body.innerHTML).toBe('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0"></svg>');
  });
});

describe('renameNode', () => {
  test('renews defaults, IDs and live lists', () => {
    const { doc, plain, sealed } = library();
    const books = doc.getElementsByTagName('book');
    expect([books.length, doc.getElementById('b2')]).toEqual([2, plain]);
    expect(doc.renameNode(plain, NS, 'y:leaflet')).toBe(plain);
    expect([books.length, doc.getElementById('b2'), names(plain.attributes)]).toEqual([1, null, 'isbn']);
    expectCode(dom.NO_MODIFICATION_ALLOWED_ERR, () => doc.renameNode(sealed, null, 'a'));
    expectCode(dom.NAMESPACE_ERR, () => doc.renameNode(plain, XMLNS_NS, 'a'));
  });

  test('lets an attribute take the place of another, and its default come back', () => {
    const { doc, book } = library();
    doc.renameNode(book.getAttributeNode('lang'), null, 'note');
    expect([book.getAttribute('lang'), book.getAttribute('note'), book.attributes.length]).toEqual([
      'en',
      'fr',
      4,
    ]);
  });

  test('replaces an HTML element that needs another interface', () => {
    const page = parseHtml('<div href=x @click=y>t</div>');
    const [old, listener, handler] = [page.body.firstChild, vi.fn(), vi.fn()];
    old.addEventListener('ping', listener);
    old.setUserData('k', 1, handler);
    const link = page.renameNode(old, null, 'a');
    const event = page.createEvent('Events');
    event.initEvent('ping', false, false);
    link.dispatchEvent(event);
    expect([link.href, page.body.innerHTML, link.getUserData('k'), old.getUserData('k')]).toEqual([
      'x',
      '<a href="x" @click="y">t</a>',
      1,
      null,
    ]);
    expect(listener).toHaveBeenCalledOnce();
    expect(handler.mock.calls).toEqual([[dom.NODE_RENAMED, 'k', 1, old, link]]);
  });
});

describe('a user data handler', () => {
  test('hears of each node of a deep copy, and of an adoption', () => {
    const { doc, root, book, plain } = library();
    const other = blank().doc;
    const heard = [];
    const handle = (operation, key, _data, source, copy) =>
      heard.push(`${operation} ${key} ${source.nodeName} ${copy?.nodeName} ${copy?.getUserData(key)}`);
    book.getAttributeNode('note').setUserData('attr', 1, handle);
    plain.setUserData('last', 2, { handle });
    root.cloneNode(false);
    doc.cloneNode(true);
    other.importNode(root, true);
    other.adoptNode(root).cloneNode(true);
    const both = (operation, isCopy = true) =>
      ['attr note', 'last book'].map(
        (text) => `${operation} ${text} ${isCopy ? `${text.split(' ')[1]} null` : 'undefined undefined'}`,
      );
    expect(heard).toEqual([...both(1), ...both(2), ...both(5, false), ...both(1)]);
  });

  test('that throws does not stop the operation', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { root } = blank();
    root.setUserData('k', 0, () => null.x);
    expect(root.cloneNode().nodeName).toBe('root');
    expect(logged).toHaveBeenCalledOnce();
    logged.mockRestore();
    expect([root.setUserData('k', null), root.getUserData('k')]).toEqual([0, null]);
  });
});

test('an ID is xml:id, id in three vocabularies, or what the DTD or the program declares', () => {
  const { doc, root } =
    load(`<r xmlns:s="http://www.w3.org/2000/svg" xmlns:h="http://www.w3.org/1999/xhtml" xmlns:m="http://www.w3.org/1998/Math/MathML">
    <a xml:id="1"/><s:g id="2"/><h:p id="3"/><m:mi id="4"/><b id="5"/></r>`);
  const found = () => ['1', '2', '3', '4', '5'].map((id) => doc.getElementById(id)?.nodeName).join();
  expect(found()).toBe('a,s:g,h:p,m:mi,');
  root.lastChild.setIdAttribute('id', true);
  expect([found(), doc.cloneNode(true).getElementById('5').nodeName]).toEqual(['a,s:g,h:p,m:mi,b', 'b']);
  const attr = root.lastChild.removeAttributeNode(root.lastChild.attributes[0]);
  root.lastChild.setAttributeNode(attr);
  expect([found(), attr.isId]).toEqual(['a,s:g,h:p,m:mi,', false]);
});

test('an attribute has the type that the DTD gives it', () => {
  const { root } = load('<!DOCTYPE r [<!ATTLIST r a (x|y) "x" b IDREFS "z">]><r c=""/>');
  expect([...root.attributes].map(({ schemaTypeInfo }) => schemaTypeInfo.typeName)).toEqual([
    null,
    'ENUMERATION',
    'IDREFS',
  ]);
});

test.each(['keep', 'expand'])(
  'baseURI follows xml:base and external entities, with references set to %s',
  (entityReferences) => {
    const files = {
      'dtd/r.dtd': '<!ENTITY e SYSTEM "../part/e.xml">',
      '../part/e.xml': '<b><c xml:base="c/"/></b>',
    };
    const { doc, root } = load(
      '<!DOCTYPE r SYSTEM "dtd/r.dtd"><r xml:base="r/"><a xml:base="a/x"/>&e;<d/></r>',
      {
        url: 'https://example.org/doc.xml',
        entityReferences,
        externalEntities: (id) => files[id],
      },
    );
    const bases = [doc, root, ...root.getElementsByTagName('*'), doc.doctype.entities[0]].map(({ baseURI }) =>
      baseURI.replace('https://example.org/', ''),
    );
    expect(bases).toEqual(['doc.xml', 'r/', 'r/a/x', 'part/e.xml', 'part/c/', 'r/', 'dtd/r.dtd']);
  },
);

test('a page has a base and an encoding, but no XML declaration', () => {
  const page = parseHtml(Buffer.from('<base href=b/><p>\xe9', 'latin1'), { url: 'https://example.org/' });
  expect([page.body.baseURI, page.inputEncoding, page.xmlVersion]).toEqual([
    'https://example.org/b/',
    'windows-1252',
    null,
  ]);
  expectCode(dom.NOT_SUPPORTED_ERR, () => (page.xmlStandalone = true));
  expect(load('<a xml:base="b"/>').root.baseURI).toBeNull();
});

test('xmlVersion and xmlStandalone are saved', () => {
  const { doc } = load('<a>\x7f\x85\u2028é</a>');
  doc.xmlVersion = '1.1';
  doc.xmlStandalone = true;
  expect(serialize(doc)).toBe(
    '<?xml version="1.1" encoding="UTF-8" standalone="yes"?>\n<a>&#127;&#133;&#8232;é</a>',
  );
});

test('replaceWholeText from inside a reference puts a new node in its place', () => {
  const { root } = load('<!DOCTYPE r [<!ENTITY e "b">]><r>a&e;<![CDATA[c]]><x/>d</r>', {
    entityReferences: 'keep',
  });
  const inner = root.childNodes[1].firstChild;
  expect(inner.wholeText).toBe('abc');
  expect(inner.replaceWholeText('new')).toBe(root.firstChild);
  expect(root.innerHTML).toBe('new<x/>d');
});

describe('normalizeDocument', () => {
  function normalized(doc, parameters = {}) {
    const errors = [];
    doc.domConfig.setParameter(
      'error-handler',
      ({ type, relatedData }) => void errors.push(`${type} ${relatedData.nodeName}`),
    );
    for (const [name, value] of Object.entries(parameters)) doc.domConfig.setParameter(name, value);
    doc.normalizeDocument();
    return errors;
  }

  test('declares the namespaces that names need', () => {
    const { doc, root } = load(`<r xmlns="${NS}" xmlns:p="${NS}"/>`);
    const child = root.appendChild(doc.createElementNS(null, 'c'));
    child.setAttributeNS(NS, 'a', '1');
    child.setAttributeNS(OTHER_NS, 'p:b', '2');
    child.setAttributeNS('urn:q', 'q:c', '3');
    root.appendChild(doc.createElementNS('urn:q', 'q:d'));
    expect(normalized(doc)).toEqual([]);
    expect(names(child.attributes)).toBe('p:a NS1:b q:c xmlns xmlns:NS1 xmlns:q');
    expect(parseXml(serialize(doc)).isEqualNode(doc)).toBe(true);
    normalized(doc, { 'namespace-declarations': false });
    expect([names(root.attributes), names(child.attributes)]).toEqual(['', 'p:a NS1:b q:c']);
  });

  test('expands references at any depth and in attributes, and leaves what it wrote writable', () => {
    const { doc, book } = library();
    expect(normalized(doc, { infoset: true })).toEqual([]);
    expect([book.innerHTML, names(book.getAttributeNode('note').childNodes)]).toEqual([
      '<by role="press">AcmeBooks<?page 1?></by>',
      '#text',
    ]);
    book.firstChild.firstChild.data = 'x';
  });

  test('drops comments and the white space of element content, and composes characters', () => {
    const { doc, root } = load(
      '<!DOCTYPE r [<!ELEMENT r (a)>]><r> <!----> <a k="e\u0301"> e<!---->\u0301</a></r>',
    );
    expect(normalized(doc, { 'check-character-normalization': true })).toEqual([
      'check-character-normalization-failure k',
    ]);
    expect(
      normalized(doc, { comments: false, 'element-content-whitespace': false, 'normalize-characters': true }),
    ).toEqual([]);
    expect(root.innerHTML).toBe('<a k="é"> é</a>');
  });

  test('reports what cannot be saved', () => {
    const { doc, root } = load('<r k=""/>');
    root.setAttribute('k', '\0');
    root.append(
      doc.createComment('--'),
      doc.createProcessingInstruction('t', '?>'),
      parseHtml('<a@b>').body.firstChild,
    );
    expect(normalized(doc)).toEqual([
      'wf-invalid-character k',
      'wf-invalid-character #comment',
      'wf-invalid-character t',
      'wf-invalid-character-in-node-name A@B',
      'level-1-node A@B',
    ]);
    expect(normalized(parseHtml('<a@b><!-- -- -->'))).toEqual([]);
  });

  test('has no validation, and says so', () => {
    const { domConfig } = blank().doc;
    for (const name of ['validate', 'Validate-If-Schema', 'datatype-normalization', 'canonical-form']) {
      expect([domConfig.canSetParameter(name, true), domConfig.canSetParameter(name, false)]).toEqual([
        false,
        true,
      ]);
      expectCode(dom.NOT_SUPPORTED_ERR, () => domConfig.setParameter(name, true));
    }
    expect(domConfig.canSetParameter('schema-type', 'http://www.w3.org/2001/XMLSchema')).toBe(false);
    expectCode(dom.TYPE_MISMATCH_ERR, () => domConfig.setParameter('comments', 'false'));
    expect([...domConfig.parameterNames]).toHaveLength(16);
  });

  test("gives a wrapper's handler wrappers, and gives the handler back", () => {
    const doc = java.wrap(blank().doc);
    const handler = { handleError: vi.fn() };
    const child = doc.getDocumentElement().appendChild(doc.createElement('a'));
    doc.getDomConfig().setParameter('error-handler', handler);
    doc.normalizeDocument();
    expect(handler.handleError.mock.calls[0][0].getLocation().getRelatedNode()).toBe(child);
    expect(doc.getDomConfig().getParameter('error-handler')).toBe(handler);
  });
});
