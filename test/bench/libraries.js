// Each library behind the same few functions, by its own quickest public way. Only one is loaded in a process.
import { childrenWalk, gdomeWalk, javaWalk, smartWalk, walk } from './walks.js';

const XML = 'application/xml';

async function idlsmith() {
  const { evaluateXPath, parseXml, parseHtml, serialize } = await import('idlsmith/dom');
  return { parse: parseXml, parseHtml, serialize, select: evaluateXPath, walk, prefersItem: true };
}

function style(name, walker) {
  return async () => {
    const bindings = await import(`idlsmith/dom/${name}`);
    const walk = walker(bindings);
    return { ...(await idlsmith()), walk: (root) => walk(bindings.wrap(root)) };
  };
}

export const LIBRARIES = {
  idlsmith,
  java: style('java', () => javaWalk),
  gdome: style('gdome', gdomeWalk),
  smart: style('smart', () => smartWalk),

  // For the jobs that load a library which is built on xmldom.
  'on idlsmith': () => import('../xmldom/use-idlsmith.js'),
  'on xmldom': async () => ({}),

  async xmldom() {
    const { DOMParser, XMLSerializer } = await import('@xmldom/xmldom');
    return {
      parse: (text) => new DOMParser().parseFromString(text, XML),
      serialize: (document) => new XMLSerializer().serializeToString(document),
      walk,
    };
  },

  async xpath() {
    const { select } = (await import('xpath')).default;
    return { ...(await LIBRARIES.xmldom()), select };
  },

  async slimdom() {
    const { parseXmlDocument, XMLSerializer } = await import('slimdom');
    return {
      parse: parseXmlDocument,
      serialize: (document) => new XMLSerializer().serializeToString(document),
      walk,
    };
  },

  async linkedom() {
    const { DOMParser } = await import('linkedom');
    return {
      parse: (text) => new DOMParser().parseFromString(text, 'text/xml'),
      serialize: (document) => document.toString(),
      walk,
    };
  },

  // One window serves every round, so that making it is not counted.
  async jsdom() {
    const { JSDOM } = await import('jsdom');
    const { DOMParser, XMLSerializer } = new JSDOM().window;
    return {
      parse: (text) => new DOMParser().parseFromString(text, XML),
      parseHtml: (text) => new DOMParser().parseFromString(text, 'text/html'),
      serialize: (document) => new XMLSerializer().serializeToString(document),
      walk,
    };
  },

  async parse5() {
    const { parse } = await import('parse5');
    return { parseHtml: parse, walkHtml: childrenWalk };
  },

  // Its tree is not a DOM, so it is timed without the visit, and XPath gives its answer.
  async 'libxml2-wasm'() {
    const { XmlDocument } = await import('libxml2-wasm');
    return {
      parse: (text) => XmlDocument.fromString(text),
      serialize: (document) => document.toString({ format: false }),
      count: (document) => ({
        elements: document.eval('count(//*)'),
        characters: document.root.content.length,
      }),
      select: (expression, document) => document.eval(expression),
      dispose: (document) => document.dispose(),
    };
  },
};

export const DOM_PEERS = ['xmldom', 'slimdom', 'linkedom', 'jsdom'];
