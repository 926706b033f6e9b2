import { expect, it } from 'vitest';
import * as smart from '../../core/entry/smart.js';

const XML = '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>';

it('has one implementation, however a program gets it', () => {
  const di = new smart.DOMImplementation();
  const doc = di.createDocument(null, 'a', null);
  expect(doc.get_implementation()).toBeInstanceOf(smart.DOMImplementation);
  expect(new smart.DOMImplementation(doc.get_implementation()).equals(di)).toBe(true);
  expect(
    [di, new smart.DOMImplementation(doc), new smart.DOMImplementation(null)].map((each) => each.isNull()),
  ).toEqual([false, true, true]);
});

it("loads in gdome2's modes", () => {
  const di = new smart.DOMImplementation();
  const isText = (mode) =>
    !new smart.Text(di.createDocumentFromMemory(XML, mode).get_documentElement().get_firstChild()).isNull();
  expect([undefined, smart.GDOME_LOAD_SUBSTITUTE_ENTITIES].map(isText)).toEqual([false, true]);
  expect(() => isText(smart.GDOME_LOAD_VALIDATING)).toThrow(expect.objectContaining({ code: 9 }));
  expect(() => di.createDocumentFromMemory('<a>')).toThrow(smart.XmlParseError);
});

it('saves into an object', () => {
  const di = new smart.DOMImplementation();
  const mem = {};
  expect(
    di.saveDocumentToMemory(di.createDocumentFromMemory('<a><b/></a>'), mem, smart.GDOME_SAVE_LIBXML_INDENT),
  ).toBe(true);
  expect(mem.value).toBe('<?xml version="1.0" encoding="UTF-8"?>\n<a>\n  <b/>\n</a>\n');
});
