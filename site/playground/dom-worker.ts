// Runs a snippet away from the page, which can then stop one that never ends.
import * as dom from '../../core/entry/dom.js';
import * as gdome from '../../core/entry/gdome.js';
import * as java from '../../core/entry/java.js';
import * as smart from '../../core/entry/smart.js';
import type { Failure, Job, Outcome, TreeRow } from './dom-job.js';

const MOST_ROWS = 2000;

type Exports = Record<string, unknown> & { wrap?(document: dom.Document): unknown };

const styles: Record<Job['style'], Exports> = { typescript: dom, java, gdome, smart };
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

function show(value: unknown): string {
  const isPlain = Array.isArray(value) || value?.constructor === Object;
  try {
    return isPlain ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

function rowOf(node: dom.Node, depth: number): TreeRow {
  return {
    depth,
    kind: Object.prototype.toString.call(node).slice('[object '.length, -1),
    name: node.nodeName.startsWith('#') ? '' : node.nodeName,
    attributes: Array.from(node.attributes ?? [], ({ nodeName, nodeValue }) => [nodeName, nodeValue ?? '']),
    value: node.nodeValue,
  };
}

function treeOf(document: dom.Document): Pick<Outcome, 'tree' | 'truncated'> {
  const tree: TreeRow[] = [];
  const pending: [node: dom.Node, depth: number][] = [[document, 0]];
  for (let next; tree.length < MOST_ROWS && (next = pending.pop());) {
    const [node, depth] = next;
    tree.push(rowOf(node, depth));
    if (node.nextSibling) pending.push([node.nextSibling, depth]);
    if (node.firstChild) pending.push([node.firstChild, depth + 1]);
  }
  return { tree, truncated: pending.length > 0 };
}

async function runSnippet({ style, snippet }: Job, document: dom.Document, log: string[]): Promise<void> {
  const print = (...values: unknown[]) => void log.push(values.map(show).join(' '));
  Object.assign(console, { log: print, info: print, warn: print, error: print });
  const exports = styles[style];
  const scope = { ...dom, ...exports, doc: exports.wrap ? exports.wrap(document) : document };
  // The block lets a snippet declare a name that the scope has too.
  await new AsyncFunction(...Object.keys(scope), `'use strict'; {\n${snippet}\n}`)(...Object.values(scope));
}

function failureOf(error: unknown): Failure {
  return { text: show(error) };
}

async function perform(job: Job): Promise<Outcome> {
  const log: string[] = [];
  const failures: Failure[] = [];
  // A listener's error is reported to the global scope and not thrown.
  self.addEventListener('error', (event) => {
    event.preventDefault();
    failures.push(failureOf(event.error));
  });

  let document: dom.Document;
  try {
    document = job.format === 'html' ? dom.parseHtml(job.markup) : dom.parseXml(job.markup);
  } catch (error) {
    const position =
      error instanceof dom.XmlParseError ? { line: error.line, column: error.column } : undefined;
    return { log, failures: [{ ...failureOf(error), position }], tree: [], truncated: false, markup: '' };
  }

  await runSnippet(job, document, log).catch((error) => failures.push(failureOf(error)));
  let markup = '';
  try {
    markup = dom.serialize(document);
  } catch (error) {
    failures.push(failureOf(error));
  }
  return { log, failures, markup, ...treeOf(document) };
}

self.addEventListener('message', async ({ data }: MessageEvent<Job>) =>
  self.postMessage(await perform(data)),
);
