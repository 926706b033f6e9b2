// The jobs that run inside one process. Only `run` is timed. `prepare` gives it its subject, once or
// (with `fresh`) before every round, and `answer` turns its result into what all libraries must agree on.
import { createHash } from 'node:crypto';
import { LIBRARY_JOBS } from '../xmldom/jobs.js';
import { XML_INPUTS } from './inputs.js';
import { DOM_PEERS } from './libraries.js';
import { QUERIES } from './queries.js';
import { parsed, SEARCHES } from './searches.js';
import { walk } from './walks.js';
import { WRAPPER_JOBS } from './wrappers.js';

/** @import { Element, Job } from './types.js' */

/** @type {<Subject, Result>(job: Job<Subject, Result>) => Job} */
const job = (job) => job;

/** @type {(name: keyof typeof LIBRARY_JOBS, title: string, count: number) => Job} */
const wholeJob = (name, title, count) =>
  job({
    title: `${name}: ${title}`,
    subjects: ['on idlsmith'],
    peers: ['on xmldom'],
    target: { timesFaster: 1 },
    prepare: ({ scale }) => LIBRARY_JOBS[name](Math.ceil(count * scale)),
    run: (work) => work(),
    answer: (result) => createHash('sha256').update(JSON.stringify(result)).digest('hex'),
  });

/** @type {Record<string, Job>} */
export const JOBS = {
  parse: job({
    title: 'parse, then visit every node',
    inputs: XML_INPUTS,
    peers: DOM_PEERS,
    reference: 'libxml2-wasm',
    target: { timesFaster: 7 },
    isRepeated: true,
    coldTarget: { timesFaster: 5 },
    heapTarget: { atMost: 1 / 3.5 },
    run(_subject, { library, text }) {
      const document = library.parse(text);
      return { document, totals: library.walk?.(document.documentElement) };
    },
    answer: ({ document, totals }, { library }) => totals ?? library.count(document),
    release: ({ document }, { library }) => library.dispose?.(document),
  }),

  serialize: job({
    title: 'serialize',
    inputs: XML_INPUTS,
    peers: DOM_PEERS,
    reference: 'libxml2-wasm',
    target: { timesFaster: 5 },
    isRepeated: true,
    prepare: parsed,
    run(document, { library }) {
      const markup = library.serialize(document);
      // Reading a character makes the engine join a string that it has only promised to join.
      return { markup, middle: markup.charCodeAt(markup.length >> 1) };
    },
    // Spelling may differ, so the answer is what another parser reads back.
    async answer({ markup }) {
      const { ParseOption, XmlDocument } = await import('libxml2-wasm');
      let document;
      try {
        // A default attribute may be written out or left to the DTD.
        document = XmlDocument.fromString(markup, { option: ParseOption.XML_PARSE_DTDATTR });
      } catch (error) {
        return `not XML: ${String(error).trim()}`;
      }
      const text = createHash('sha256').update(document.root.content).digest('hex');
      const answer = {
        elements: document.eval('count(//*)'),
        attributes: document.eval('count(//@*)'),
        text,
      };
      document.dispose();
      return answer;
    },
  }),

  ...SEARCHES,

  clone: job({
    title: 'deep clone',
    inputs: XML_INPUTS,
    peers: DOM_PEERS,
    target: { timesFaster: 5 },
    isRepeated: true,
    prepare: parsed,
    run: (document) => document.documentElement.cloneNode(true),
    answer: walk,
  }),

  build: job({
    title: 'build 10,000 elements at both ends, then remove them',
    inputs: ['none'],
    peers: DOM_PEERS,
    target: { timesFaster: 10 },
    isRepeated: true,
    fresh: true,
    growthScale: 10,
    prepare: ({ library }) => library.parse('<list/>'),
    run(document, { scale }) {
      const list = document.documentElement;
      for (let i = 0; i < 10_000 * scale; i++) {
        const item = document.createElement('item');
        item.setAttribute('id', `i${i}`);
        item.appendChild(document.createTextNode('text'));
        if (i % 2 === 0) list.appendChild(item);
        else list.insertBefore(item, list.firstChild);
      }
      const ends = /** @type {Element[]} */ ([list.firstChild, list.lastChild]).map((end) =>
        end.getAttribute('id'),
      );
      let removed = 0;
      for (; list.firstChild !== null; removed++) list.removeChild(list.firstChild);
      return { ends, removed };
    },
  }),

  ...QUERIES,

  plist: wholeJob('plist', 'parse a list of 10,000 records', 10_000),
  xpath: wholeJob('xpath', 'parse 1,500 records, then run eight queries', 1500),
  mammoth: wholeJob('mammoth', 'convert 5,000 paragraphs to HTML', 5000),

  html: job({
    title: 'parseHtml',
    inputs: ['page'],
    peers: ['jsdom', 'parse5'],
    targets: { jsdom: { timesFaster: 1 }, parse5: { atMost: 1.3 } },
    run: (_subject, { library, text }) => library.parseHtml(text),
    answer: (document, { library }) => library.walkHtml?.(document) ?? walk(document.documentElement),
  }),

  walk: job({
    title: 'a repeated walk through each style',
    inputs: ['records', 'freedesktop'],
    subjects: ['java', 'gdome', 'smart'],
    peers: ['idlsmith'],
    target: { atMost: 2 },
    // The first walk makes the wrappers.
    isRepeated: true,
    prepare: parsed,
    run: (document, { library }) => library.walk(document.documentElement),
  }),

  ...WRAPPER_JOBS,
};
