// Each library behind the same few functions, by its own quickest public way. Only one is loaded in a process.
import { childrenWalk, gdomeWalk, javaWalk, smartWalk, walk } from './walks.js';

/** @import { Library } from './types.js' */

const XML = 'application/xml';

/** @type {<Tree, Page>(library: Partial<Library<Tree, Page>>) => object} */
const library = (library) => library;

async function idlsmith() {
  const { evaluateXPath, parseXml, parseHtml, serialize } = await import('idlsmith/dom');
  return { parse: parseXml, parseHtml, serialize, select: evaluateXPath, walk, prefersItem: true };
}

/** @type {Record<string, () => Promise<object>>} */
export const LIBRARIES = {
  idlsmith,
  async java() {
    const { wrap } = await import('idlsmith/dom/java');
    return library({ ...(await idlsmith()), walk: (root) => javaWalk(wrap(root)) });
  },
  async smart() {
    const { wrap } = await import('idlsmith/dom/smart');
    return library({ ...(await idlsmith()), walk: (root) => smartWalk(wrap(root)) });
  },
  async gdome() {
    const bindings = await import('idlsmith/dom/gdome');
    const walk = gdomeWalk(bindings);
    return library({ ...(await idlsmith()), walk: (root) => walk(bindings.wrap(root)) });
  },

  // For the jobs that load a library which is built on xmldom.
  'on idlsmith': () => import('../xmldom/use-idlsmith.js'),
  'on xmldom': async () => ({}),

  async xmldom() {
    const { DOMParser, XMLSerializer } = await import('@xmldom/xmldom');
    return library({
      parse: (text) => new DOMParser().parseFromString(text, XML),
      serialize: (document) => new XMLSerializer().serializeToString(document),
      walk,
    });
  },

  async xpath() {
    const { select } = (await import('xpath')).default;
    return { ...(await LIBRARIES.xmldom()), select };
  },

  async slimdom() {
    const { parseXmlDocument, XMLSerializer } = await import('slimdom');
    return library({
      parse: parseXmlDocument,
      serialize: (document) => new XMLSerializer().serializeToString(document),
      walk,
    });
  },

  async linkedom() {
    const { DOMParser } = await import('linkedom');
    return library({
      parse: (text) => new DOMParser().parseFromString(text, 'text/xml'),
      serialize: (document) => document.toString(),
      walk,
    });
  },

  // One window serves every round, so that making it is not counted.
  async jsdom() {
    const { JSDOM } = await import('jsdom');
    const { DOMParser, XMLSerializer } = new JSDOM().window;
    return library({
      parse: (text) => new DOMParser().parseFromString(text, XML),
      parseHtml: (text) => new DOMParser().parseFromString(text, 'text/html'),
      serialize: (document) => new XMLSerializer().serializeToString(document),
      walk,
    });
  },

  async parse5() {
    const { parse } = await import('parse5');
    return { parseHtml: parse, walkHtml: childrenWalk };
  },

  // Its tree is not a DOM, so it is timed without the visit, and XPath gives its answer.
  async 'libxml2-wasm'() {
    const { XmlDocument } = await import('libxml2-wasm');
    return library({
      parse: (text) => XmlDocument.fromString(text),
      serialize: (document) => document.toString({ format: false }),
      count: (document) => ({
        elements: Number(document.eval('count(//*)')),
        characters: document.root.content.length,
      }),
      select: (expression, document) => document.eval(expression),
      dispose: (document) => document.dispose(),
    });
  },
};

export const DOM_PEERS = ['xmldom', 'slimdom', 'linkedom', 'jsdom'];
