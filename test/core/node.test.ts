import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  HIERARCHY_REQUEST_ERR,
  implementation,
  NO_MODIFICATION_ALLOWED_ERR,
  NOT_FOUND_ERR,
  serialize,
  WRONG_DOCUMENT_ERR,
} from '../../core/entry/dom.js';
import { blank, expectCode, library, load, names, values } from './support.js';

function oneOfEach() {
  const { doc } = library();
  return {
    Element: doc.createElement('e'),
    Attr: doc.createAttribute('a'),
    Text: doc.createTextNode('t'),
    CDATASection: doc.createCDATASection('d'),
    EntityReference: doc.createEntityReference('press'),
    Entity: doc.doctype.entities.getNamedItem('press'),
    ProcessingInstruction: doc.createProcessingInstruction('p', 'i'),
    Comment: doc.createComment('c'),
    Document: doc,
    DocumentType: doc.doctype,
    DocumentFragment: doc.createDocumentFragment(),
    Notation: doc.doctype.notations.item(0),
  };
}

describe.each([
  ['Element', 1, 'e', null, '', '[Element <e>]'],
  ['Attr', 2, 'a', '', '', '[Attr a=""]'],
  ['Text', 3, '#text', 't', 't', '[Text "t"]'],
  ['CDATASection', 4, '#cdata-section', 'd', 'd', '[CDATASection "d"]'],
  ['EntityReference', 5, 'press', null, 'Acme', '[EntityReference press]'],
  ['Entity', 6, 'press', null, 'Acme', '[Entity press]'],
  ['ProcessingInstruction', 7, 'p', 'i', 'i', '[ProcessingInstruction p "i"]'],
  ['Comment', 8, '#comment', 'c', 'c', '[Comment "c"]'],
  ['Document', 9, '#document', null, null, '[Document <library>]'],
  ['DocumentType', 10, 'library', null, null, '[DocumentType library]'],
  ['DocumentFragment', 11, '#document-fragment', null, '', '[DocumentFragment]'],
  ['Notation', 12, 'png', null, null, '[Notation png]'],
])('%s', (kind, nodeType, nodeName, nodeValue, textContent, printed) => {
  test('has the values of its kind, and so has its clone', () => {
    const all = oneOfEach();
    for (const node of [all[kind], all[kind].cloneNode(true)]) {
      expect(node).toMatchObject({
        nodeType,
        nodeName,
        nodeValue,
        textContent,
        namespaceURI: null,
        prefix: null,
        localName: null,
      });
      expect(node[Symbol.toStringTag]).toBe(kind);
      expect(node.ownerDocument).toBe(kind === 'Document' ? null : all.Document);
      expect(node.attributes === null).toBe(kind !== 'Element');
      expect(node.hasAttributes()).toBe(false);
      expect(inspect(node)).toBe(printed);
    }
  });

  test('takes a nodeValue only if it has one', () => {
    const node = oneOfEach()[kind];
    node.nodeValue = 'new';
    expect(node.nodeValue).toBe(nodeValue === null ? null : 'new');
    node.nodeValue = null;
    expect(node.nodeValue).toBe(nodeValue === null ? null : '');
  });
});

describe('children', () => {
  const content = 'Element Text CDATASection EntityReference ProcessingInstruction Comment DocumentFragment';

  test.each([
    ['Element', content],
    ['DocumentFragment', content],
    ['Attr', 'Text EntityReference DocumentFragment'],
    ['Document', 'ProcessingInstruction Comment DocumentType DocumentFragment'],
    ...'Text CDATASection Comment ProcessingInstruction DocumentType Notation Entity EntityReference'
      .split(' ')
      .map((kind) => [kind, '']),
  ])('%s takes only: %s', (kind, allowed) => {
    const all = oneOfEach();
    const parent = kind === 'Document' ? all.Document : all[kind].cloneNode(false);
    expect(
      Object.keys(all)
        .filter((child) => parent.canAppend(all[child]))
        .join(' '),
    ).toBe(allowed);
  });

  test('are appended, inserted, replaced and removed', () => {
    const { doc, root } = blank();
    const [a, b, c, d] = [...'abcd'].map((name) => doc.createElement(name));
    expect(root.appendChild(b)).toBe(b);
    expect(root.insertBefore(a, b)).toBe(a);
    root.insertBefore(c, null);
    expect(root.replaceChild(d, b)).toBe(b);
    expect(names(root.childNodes)).toBe('a d c');
    expect(names([root.firstChild, root.lastChild, d.previousSibling, d.nextSibling, d.parentNode])).toBe(
      'a c a c root',
    );
    expect(root.removeChild(d)).toBe(d);
    expect([d.parentNode, d.previousSibling, d.nextSibling, b.parentNode]).toEqual([null, null, null, null]);
  });

  test('stay put when inserted before, or in place of, themselves', () => {
    const { root } = load('<r><a/><b/><c/></r>');
    const b = root.childNodes[1];
    root.insertBefore(b, b);
    root.replaceChild(b, b);
    expect(names(root.childNodes)).toBe('a b c');
  });

  test('of a fragment move all together or not at all', () => {
    const { doc, root } = blank();
    const fragment = doc.createDocumentFragment();
    fragment.appendChild(doc.createComment('c'));
    fragment.appendChild(doc.createTextNode('t'));
    expectCode(HIERARCHY_REQUEST_ERR, () => doc.appendChild(fragment));
    expect([doc.childNodes.length, fragment.childNodes.length]).toEqual([1, 2]);
    root.appendChild(fragment);
    expect(values(root.childNodes)).toEqual(['c', 't']);
    expect(fragment.hasChildNodes()).toBe(false);
  });

  test('of a document include one root and one doctype at most', () => {
    const { doc, root } = blank();
    expectCode(HIERARCHY_REQUEST_ERR, () => doc.appendChild(doc.createElement('second')));
    doc.replaceChild(doc.createElement('other'), root);
    const doctype = doc.insertBefore(implementation.createDocumentType('other', null, null), doc.firstChild);
    expect(doctype.ownerDocument).toBe(doc);
    const second = implementation.createDocumentType('second', null, null);
    expectCode(HIERARCHY_REQUEST_ERR, () => doc.insertBefore(second, doctype));
    expect(second.ownerDocument).toBeNull();
    expect(names(doc.childNodes)).toBe('other other');
  });

  test('a refused change leaves the tree as it was', () => {
    const xml = '<r><a><b/></a><c/></r>';
    const { doc, root } = load(xml);
    const [a, c] = root.childNodes;
    expectCode(HIERARCHY_REQUEST_ERR, () => a.appendChild(a));
    expectCode(HIERARCHY_REQUEST_ERR, () => a.firstChild.appendChild(root));
    expectCode(NOT_FOUND_ERR, () => a.insertBefore(c, root));
    expectCode(NOT_FOUND_ERR, () => a.replaceChild(c, root));
    expectCode(NOT_FOUND_ERR, () => a.removeChild(c));
    expectCode(WRONG_DOCUMENT_ERR, () => root.replaceChild(blank().root, a));
    expect(serialize(doc.documentElement)).toBe(xml);
  });
});

test('nothing under an entity reference can change', () => {
  const { doc, root, book, reference, sealed } = library();
  const attr = sealed.getAttributeNode('role');
  const text = sealed.childNodes[1];
  const fresh = doc.createAttribute('fresh');
  for (const action of [
    () => reference.appendChild(doc.createComment('')),
    () => reference.removeChild(sealed),
    () => reference.replaceChild(doc.createComment(''), sealed),
    () => root.appendChild(sealed),
    () => (sealed.textContent = ''),
    () => (sealed.prefix = 'p'),
    () => sealed.setAttribute('a', ''),
    () => sealed.setAttributeNS(null, 'a', ''),
    () => sealed.setAttributeNode(fresh),
    () => sealed.attributes.setNamedItemNS(fresh),
    () => sealed.removeAttribute('role'),
    () => sealed.removeAttributeNS(null, 'role'),
    () => sealed.removeAttributeNode(attr),
    () => (attr.nodeValue = ''),
    () => (attr.firstChild.data = ''),
    () => (text.nodeValue = ''),
    () => text.appendData('x'),
    () => text.insertData(0, 'x'),
    () => text.deleteData(0, 1),
    () => text.replaceData(0, 1, 'x'),
    () => text.splitText(1),
    () => (sealed.lastChild.data = ''),
    () => doc.doctype.entities.getNamedItem('press').firstChild.appendData('x'),
  ]) {
    expectCode(NO_MODIFICATION_ALLOWED_ERR, action);
  }
  expect(book.removeChild(reference).textContent).toBe('AcmeBooks');
});

describe('cloneNode', () => {
  test('copies attributes always, and children when deep', () => {
    const { root } = load('<r a="1"><b>t</b><!--c--></r>');
    root.getAttributeNode('a');
    const clone = root.cloneNode(true);
    expect(serialize(root.cloneNode(false))).toBe('<r a="1"/>');
    expect(serialize(clone)).toBe(serialize(root));
    expect(clone.parentNode).toBeNull();
    expect(clone.getAttributeNode('a').ownerElement).toBe(clone);
    clone.setAttribute('a', '2');
    expect(root.getAttribute('a')).toBe('1');
  });

  test('of a read-only node is writable, except under references', () => {
    const { sealed, reference } = library();
    const clone = sealed.cloneNode(true);
    clone.setAttribute('role', 'author');
    clone.childNodes[1].data = 'Maps';
    expect(clone.textContent).toBe('AcmeMaps');
    expectCode(NO_MODIFICATION_ALLOWED_ERR, () => (clone.firstChild.firstChild.data = ''));
    expectCode(NO_MODIFICATION_ALLOWED_ERR, () =>
      reference.cloneNode(false).firstChild.setAttribute('a', ''),
    );
  });

  test('keeps a default unspecified, unless the Attr itself is cloned', () => {
    const { plain } = library();
    expect(plain.getAttributeNode('lang').cloneNode(false)).toMatchObject({
      specified: true,
      value: 'en',
      ownerElement: null,
    });
    expect(plain.cloneNode(false).getAttributeNode('lang').specified).toBe(false);
  });

  test('of a document owns its nodes and its DTD', () => {
    const { doc } = library();
    const clone = doc.cloneNode(true);
    expect(serialize(clone)).toBe(serialize(doc));
    expect(clone.getElementById('b2').ownerDocument).toBe(clone);
    expect(clone.doctype.entities.getNamedItem('imprint').firstChild.ownerDocument).toBe(clone);
    expect(clone.createElement('book').getAttribute('lang')).toBe('en');
    expect(doc.cloneNode(false).hasChildNodes()).toBe(false);
  });
});

test('normalize joins Text and drops empty Text, in attributes too, but leaves CDATA', () => {
  const { doc, root } = load('<r a="x"><b/></r>');
  const attr = root.getAttributeNode('a');
  for (const parent of [root.firstChild, attr]) {
    for (const data of ['', 'a', '', 'b']) parent.appendChild(doc.createTextNode(data));
  }
  root.firstChild.appendChild(doc.createCDATASection(''));
  root.firstChild.appendChild(doc.createTextNode(''));
  doc.normalize();
  expect(values(root.firstChild.childNodes)).toEqual(['ab', '']);
  expect(values(attr.childNodes)).toEqual(['xab']);
});

test('textContent leaves out comments and instructions, and replaces the children', () => {
  const { doc, root } = load('<r>a<!--x--><b>b<?p x?></b><![CDATA[c]]></r>');
  expect(root.textContent).toBe('abc');
  root.textContent = '<d>';
  doc.textContent = 'ignored';
  expect(values(root.childNodes)).toEqual(['<d>']);
  root.textContent = null;
  expect(root.hasChildNodes()).toBe(false);
});

test('no operation recurses on depth', () => {
  const depth = 50_000;
  const { doc, root } = blank();
  let bottom = root;
  for (let level = 0; level < depth; level++) bottom = bottom.appendChild(doc.createElement('e'));
  bottom.textContent = 'deep';
  doc.normalize();
  expect(root.cloneNode(true).textContent).toBe('deep');
  expect(blank().doc.importNode(root, true).getElementsByTagName('e').length).toBe(depth);
  expect(bottom.canAppend(root)).toBe(false);
});
