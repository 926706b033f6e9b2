import { highlight } from '../../generator/targets/docs/highlight.js';
import { escapeHtml } from '../../generator/targets/docs/html.js';
import { afterTyping, byId, choice, chosenStyle, form, showProblems } from './controls.js';
import { sampleDocument, sampleSnippets } from './dom-examples.js';
import type { Job, Outcome, TreeRow } from './dom-job.js';

/** The bundle of dom-worker.ts. A page opened from a file can start a worker only from text. */
declare const WORKER_SOURCE: string;

const PATIENCE_SECONDS = 5;
const DEEPEST_INDENT = 60;

const markup = byId('markup', HTMLTextAreaElement);
const format = byId('format', HTMLSelectElement);
const snippet = byId('snippet', HTMLTextAreaElement);
const output = byId('output', HTMLPreElement);
const log = byId('log', HTMLPreElement);

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
const snippets = { ...sampleSnippets };
const nothing: Outcome = { log: [], failures: [], tree: [], truncated: false, markup: '' };
let outcome = nothing;
let stopRunning = () => {};

function rowHtml({ depth, kind, name, attributes, value }: TreeRow): string {
  const span = (token: string, text: string) => `<span class="${token}">${escapeHtml(text)}</span>`;
  const parts = [
    span('c', '│ '.repeat(Math.min(depth, DEEPEST_INDENT)) + kind),
    ...(name ? [span('k', name)] : []),
    ...attributes.map(([key, text]) => `${span('t', key)}=${span('s', JSON.stringify(text))}`),
    ...(value === null ? [] : [span('s', JSON.stringify(value))]),
  ];
  return parts.join(' ');
}

function showDocument(): void {
  const rows = [...outcome.tree.map(rowHtml), ...(outcome.truncated ? ['… and more nodes'] : [])];
  output.innerHTML = choice('view') === 'tree' ? rows.join('\n') : highlight(outcome.markup, 'xml');
}

function finish(result: Outcome): void {
  stopRunning();
  outcome = result;
  form.ariaBusy = 'false';
  log.textContent = outcome.log.join('\n');
  showProblems(
    outcome.failures.map(({ text, position }) => ({
      severity: 'error',
      text,
      place: position && { editor: markup, ...position },
    })),
  );
  showDocument();
}

function run(): void {
  stopRunning();
  const fail = (text: string) => finish({ ...nothing, failures: [{ text }] });
  const worker = new Worker(workerUrl);
  const timer = window.setTimeout(
    () => fail(`The snippet was stopped after ${PATIENCE_SECONDS} seconds.`),
    PATIENCE_SECONDS * 1000,
  );
  stopRunning = () => {
    worker.terminate();
    window.clearTimeout(timer);
  };
  form.ariaBusy = 'true';
  worker.addEventListener('message', ({ data }: MessageEvent<Outcome>) => finish(data));
  worker.addEventListener('error', ({ message }) => fail(message));
  const job: Job = {
    markup: markup.value,
    format: format.value,
    style: chosenStyle(),
    snippet: snippet.value,
  };
  worker.postMessage(job);
}

function openSnippet(): void {
  snippet.value = snippets[chosenStyle()];
  run();
}

snippet.addEventListener('input', () => (snippets[chosenStyle()] = snippet.value));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  run();
});
form.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) run();
});
form.addEventListener('change', ({ target }) => {
  if (target === format) run();
  else if (target instanceof HTMLInputElement) (target.name === 'view' ? showDocument : openSnippet)();
});
afterTyping([markup], run);
markup.value = sampleDocument;
openSnippet();
