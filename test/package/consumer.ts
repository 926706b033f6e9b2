// A user's program. install.test.ts compiles it against the installed package, and runs it.
import { loadModel, type Model } from 'idlsmith';
import {
  DOMImplementation,
  Element,
  evaluateXPath,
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

/** An ordinary program, which needs no cast. */
function settings(): string[] {
  const config = new DOMImplementation().createDocument(null, 'config');
  const server = config.documentElement!.appendChild(config.createElement('server'));
  server.setAttribute('port', 5432);
  server.after(config.importNode(server.cloneNode()), 'end');
  const lines = [...server.attributes].map(({ name, value }) => `${name}=${value}`);
  config.getElementsByTagName('server').forEach((each) => lines.push(each.getAttribute('port')));
  config.querySelector('server + server')?.nextSibling?.remove();
  for (const each of evaluateXPath<Element[]>('//*[@port = $port]', config, { variables: { port: 5432 } }))
    lines.push(each.outerHTML);
  const javaRoot = wrapJava(config).getDocumentElement()!;
  return [...lines, javaRoot.removeChild(javaRoot.getChildren().item(0)!).getTagName()];
}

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
  settings: settings(),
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
