// A user's program. install.test.ts compiles it against the installed package, and runs it.
import { loadModel, type Model } from 'idlsmith';
import {
  DOMImplementation,
  Element,
  Node,
  parseHtml,
  parseXml,
  serialize,
  type Document,
} from 'idlsmith/dom';
import { gdome_el_tagName, gdome_doc_documentElement, wrap as wrapGdome } from 'idlsmith/dom/gdome';
import { wrap as wrapJava } from 'idlsmith/dom/java';
import { parseXmlFile, writeDocument } from 'idlsmith/dom/node';
import { wrap as wrapSmart } from 'idlsmith/dom/smart';

const doc: Document = parseXml('<pets><cat/></pets>');
const root = doc.documentElement!;
const cat = root.childNodes[0];
if (cat instanceof Element) cat.setAttribute('name', 'Tom');
writeDocument(doc, 'pets.xml');

export function mistakes(): void {
  // @ts-expect-error A parent may be null.
  void root.parentNode.nodeName;
  // @ts-expect-error A tag name is read-only.
  root.tagName = 'x';
  // @ts-expect-error A string is no node.
  wrapJava(doc).appendChild('x');
}

const exc = { code: 0 };
const model: Model = await loadModel({ idl: ['node_modules/idlsmith/idl/dom1-core.idl'] });

export const seen = {
  java: wrapJava(doc).getDocumentElement()?.getTagName(),
  gdome: gdome_el_tagName(gdome_doc_documentElement(wrapGdome(doc), exc), exc)?.str,
  smart: wrapSmart(doc).get_documentElement()?.get_tagName(),
  children: [...root.childNodes]
    .filter((child) => child.nodeType === Node.ELEMENT_NODE)
    .map((child) => child.nodeName),
  saved: serialize(parseXmlFile('pets.xml').documentElement!),
  made: serialize(new DOMImplementation().createDocument(null, 'empty', null).documentElement!),
  title: parseHtml('<title>Hello</title>').title,
  hasElement: model.definitions.some(({ name }) => name === 'Element'),
};
