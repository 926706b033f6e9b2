// Wrappers over cores that were written without a thought of idlsmith.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { expect, it } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { generate } from './support.js';

const webref = (name) => readFileSync(join(projectRoot, 'node_modules/@webref/idl', name), 'utf8');

it("drives Node's URL", async () => {
  const run = await generate(webref('url.idl'), { core: 'node:url' });
  const { URL, URLSearchParams } = await run.load('java');
  const url = new URL('/path?a=1', 'https://example.org');
  url.getSearchParams().append('b', '2');
  expect(url.getSearchParams()).toBe(url.getSearchParams());
  expect(url.getSearchParams()).toBeInstanceOf(URLSearchParams);
  expect(Object.fromEntries(url.getSearchParams())).toEqual({ a: '1', b: '2' });
  expect(`${url}`).toBe('https://example.org/path?a=1&b=2');
  expect(URL.canParse('nothing')).toBe(false);
  expect(new URLSearchParams({ c: '3' }).get('c')).toBe('3');
  expect(new (await run.load('smart')).URL('https://example.org/a').get_pathname()).toBe('/a');
});

it('drives a jsdom document', { timeout: 60_000 }, async () => {
  const run = await generate(webref('dom.idl'), { targets: ['java'] });
  const { Document, Element, NodeFilter, Text, unwrap, wrap } = await run.load('java');
  const { window } = new JSDOM('<p id="a">one</p>');
  const document = wrap(window.document);
  expect(document).toBeInstanceOf(Document);

  const paragraph = document.getElementById('a');
  const bold = document.createElement('b');
  paragraph.append(bold, 'two');
  expect(unwrap(paragraph).innerHTML).toBe('one<b></b>two');
  expect([...paragraph.getChildNodes()].map((node) => node.constructor)).toEqual([Text, Element, Text]);
  expect([...paragraph.getChildren()][0]).toBe(bold);
  expect(() => bold.appendChild(paragraph)).toThrow(window.DOMException);

  const targets = [];
  const listener = (event) => targets.push(event.getTarget());
  const event = document.createEvent('Event');
  event.initEvent('ping', true);
  paragraph.addEventListener('ping', listener, { capture: true });
  bold.dispatchEvent(event);
  paragraph.removeEventListener('ping', listener, true);
  bold.dispatchEvent(event);
  expect(targets.map((target) => target === bold)).toEqual([true]);

  const filter = {
    acceptNode: (node) => (node === bold ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP),
  };
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ALL, filter);
  expect(walker.nextNode()).toBe(bold);
  expect(walker.getFilter()).toBe(filter);
});
