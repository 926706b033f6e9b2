// Each title is the id of an entry in idl/dom1-errata.yaml.
import { expect, test } from 'vitest';
import { INDEX_SIZE_ERR, NO_MODIFICATION_ALLOWED_ERR, NOT_FOUND_ERR } from '../../core/entry/dom.js';
import { blank, expectCode, library, load, names } from './support.js';

test('strings-compare-by-unit', () => {
  const { doc, root } = blank();
  const [composed, decomposed] = ['caf\u00e9', 'cafe\u0301'];
  root.appendChild(doc.createElement(composed));
  root.setAttribute(composed, '1');
  root.setAttribute(decomposed, '2');
  expect(doc.getElementsByTagName(composed).length).toBe(1);
  expect(doc.getElementsByTagName(decomposed).length).toBe(0);
  expect([root.getAttribute(composed), root.getAttribute(decomposed)]).toEqual(['1', '2']);
});

test('attr-value-raises', () => {
  const attr = library().sealed.getAttributeNode('role');
  expectCode(NO_MODIFICATION_ALLOWED_ERR, () => (attr.value = 'author'));
  expect(attr.value).toBe('press');
});

test('character-data-16-bit-units', () => {
  const text = load('<a>x&#x1F600;y</a>').root.firstChild;
  expect(text.length).toBe(4);
  expect(text.substringData(1, 1)).toBe('\ud83d');
  text.insertData(3, '-');
  text.replaceData(2, 1, '\ude01');
  expect(text.data).toBe('x\u{1f601}-y');
  expectCode(INDEX_SIZE_ERR, () => text.deleteData(6, 0));
  text.deleteData(1, 2);
  expect(text.data).toBe('x-y');
});

test('create-element-defaults', () => {
  const book = library().doc.createElement('book');
  expect(names(book.attributes)).toBe('lang x:shelf');
  expect(book.getAttributeNode('lang')).toMatchObject({ value: 'en', specified: false });
});

test('create-entity-reference-children', () => {
  const { doc } = library();
  const reference = doc.createEntityReference('imprint');
  expect(names(reference.childNodes)).toBe('by');
  expect(reference.textContent).toBe('AcmeBooks');
  expect(reference.firstChild).not.toBe(doc.doctype.entities.getNamedItem('imprint').firstChild);
  expect(doc.createEntityReference('unknown').hasChildNodes()).toBe(false);
});

test('remove-attribute-default', () => {
  const { book } = library();
  book.removeAttribute('lang');
  expect(book.getAttributeNode('lang')).toMatchObject({ value: 'en', specified: false });
});

test('remove-named-item-not-found', () => {
  expectCode(NOT_FOUND_ERR, () => library().book.attributes.removeNamedItem('absent'));
});

test('remove-named-item-default', () => {
  const { attributes } = library().book;
  expect(attributes.removeNamedItem('lang').value).toBe('fr');
  expect(attributes.getNamedItem('lang')).toMatchObject({ value: 'en', specified: false });
});

test('remove-named-item-read-only', () => {
  const { doc, sealed } = library();
  expectCode(NO_MODIFICATION_ALLOWED_ERR, () => sealed.attributes.removeNamedItem('role'));
  expectCode(NO_MODIFICATION_ALLOWED_ERR, () => doc.doctype.entities.removeNamedItem('press'));
});

test('split-text-16-bit-units', () => {
  const text = blank().doc.createTextNode('\u{1f600}!');
  expectCode(INDEX_SIZE_ERR, () => text.splitText(4));
  expect(text.splitText(2).data).toBe('!');
  expect(text.splitText(1).data).toBe('\ude00');
});
