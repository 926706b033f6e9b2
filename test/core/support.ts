import { expect } from 'vitest';
import { DOMException, implementation, parseXml } from '../../core/entry/dom.js';

export const NS = 'urn:example:one';
export const OTHER_NS = 'urn:example:two';
export const XML_NS = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NS = 'http://www.w3.org/2000/xmlns/';

export function blank() {
  const doc = implementation.createDocument(null, 'root', null);
  return { doc, root: doc.documentElement };
}

export function load(xml, options?) {
  const doc = parseXml(xml, options);
  return { doc, root: doc.documentElement };
}

/** A document with defaults, IDs, entities and a notation. `sealed` is an element inside a reference. */
export function library() {
  const { doc, root } = load(
    `<!DOCTYPE library [
      <!ATTLIST book lang CDATA "en" isbn ID #IMPLIED x:shelf CDATA "top">
      <!ENTITY press "Acme">
      <!ENTITY imprint "<by role='press'>&press;Books<?page 1?></by>">
      <!ENTITY cover PUBLIC "cover-id" "cover.png" NDATA png>
      <!NOTATION png PUBLIC "png-id" "viewer">
    ]><library xmlns:x="${NS}"><book isbn="b1" lang="fr" x:shelf="low" note="by &press;">&imprint;</book><book isbn="b2"/></library>`,
    { entityReferences: 'keep' },
  );
  const book = root.firstChild;
  return {
    doc,
    root,
    book,
    plain: root.lastChild,
    reference: book.firstChild,
    sealed: book.firstChild.firstChild,
  };
}

export const names = (list) => Array.from(list, (node) => node.nodeName).join(' ');
export const values = (list) => Array.from(list, (node) => node.nodeValue);

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function expectCode(code, action) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(DOMException);
  expect(error.code, error.message).toBe(code);
}
