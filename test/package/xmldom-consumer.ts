// Compiled against the installed package, as CommonJS and as an ES module. `theirs` is xmldom's types.
import type * as theirs from '@xmldom/xmldom';
import xmldom, {
  DOMImplementation,
  DOMParser,
  Element,
  type Node,
  onErrorStopParsing,
  XMLSerializer,
} from 'idlsmith/xmldom';
import * as dom from 'idlsmith/xmldom/lib/dom';

const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
  '<a b="c"/>',
  xmldom.MIME_TYPE.XML_TEXT,
);
const first: Node | null = document.firstChild;

export const accepted: [
  theirs.Document,
  theirs.Element | null,
  theirs.Text,
  theirs.NodeList,
  theirs.DOMParser,
  theirs.XMLSerializer,
] = [
  new DOMImplementation().createDocument('', '', 0),
  document.documentElement,
  document.createTextNode(''),
  document.childNodes,
  new DOMParser(),
  new XMLSerializer(),
];

export const theirsFitsToo = (node: theirs.Node): Node => node;

console.log(first instanceof Element && first.getAttribute('b'), dom.Node.TEXT_NODE, String(document));
