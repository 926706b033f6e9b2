import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { buildSite } from '../../site/build-site.js';
import { reportFile } from '../../site/paths.js';
import { printReport } from '../../site/results.js';
import { serveFolder } from '../../site/server.js';
import { findLinkProblems } from '../site/links.js';
import { lacks, projectRoot } from '../support/needs.js';
import { accessibilityFindings, chromiumPath, launch } from './browser.js';

const styles = ['typescript', 'java', 'gdome', 'smart'];
const root = mkdtempSync(join(tmpdir(), 'idlsmith-browser-'));
const site = join(root, 'sub path');
const fromFile = `${pathToFileURL(site)}/`;

/** An invented run, so that the matrix has a failure and a skip to show. */
function inventedReport() {
  const passes = Object.fromEntries(styles.map((style) => [style, { status: 'pass' }]));
  const misses = { java: { status: 'fail', message: 'expected <a>' }, smart: { status: 'skip' } };
  const common = { suite: 'level1/core', contentType: 'text/xml', results: passes };
  const subjects = [{ interface: 'CharacterData', member: 'data' }];
  const cases = [
    { ...common, name: 'first', subjects },
    { ...common, name: 'second', subjects, results: { ...passes, ...misses } },
    { ...common, name: 'third', subjects: [{ interface: 'CharacterData' }] },
    { ...common, name: 'fourth', subjects: [] },
  ];
  return printReport({ styles, cases });
}

function filesIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return new Map(paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]));
}

let server;
let fromServer: string;

beforeAll(async () => {
  writeFileSync(join(root, 'report.txt'), inventedReport());
  await buildSite(site, join(root, 'report.txt'));
  server = await serveFolder(root, 0);
  fromServer = `http://127.0.0.1:${server.address().port}/sub%20path/`;
});

afterAll(() => {
  server?.close();
  rmSync(root, { recursive: true, force: true });
});

describe('the built site', () => {
  test("shows each member's C signature, as libgdome has it", () => {
    const textOf = (page) => readFileSync(join(site, page), 'utf8').replace(/<[^>]*>/g, '');
    expect(textOf('Node.html')).toContain(
      'GdomeNode *gdome_n_appendChild(GdomeNode *self, GdomeNode *newChild, GdomeException *exc);',
    );
    expect(textOf('Node.html')).toContain('void gdome_n_addEventListener(GdomeNode *self, ');
    expect(textOf('MutationEvent.html')).toContain('#define GDOME_ADDITION 1');
    const page = readFileSync(join(site, 'Element.html'), 'utf8');
    expect(page.split('<dt>c</dt>').length).toBe(page.split('<dt>gdome</dt>').length);
  });

  test("shows each member's Java signature", () => {
    const page = readFileSync(join(site, 'Element.html'), 'utf8');
    expect(page.replace(/<[^>]*>/g, '')).toContain('void setAttribute(String name, String value);');
    expect(page.split('<dt>jvm</dt>').length).toBe(page.split('<dt>java</dt>').length);
  });

  test('has every page of the manual, and no broken link or anchor', () => {
    const files = filesIn(site);
    const manual = readdirSync(join(projectRoot, 'docs')).filter((name) => name.endsWith('.md'));
    expect(manual.filter((name) => !files.has(name.replace(/md$/, 'html')))).toEqual([]);
    expect(findLinkProblems(files)).toEqual([]);
  });

  test('leads from the manual to each example and its files', () => {
    const files = filesIn(site);
    expect(files.get('c.html')).toContain('<a href="example-playlist.html">The playlist</a>');
    expect(files.get('targets.html')).toContain('href="example-targets.html"');
    expect(files.get('example-playlist.html').replace(/<[^>]*>/g, '')).toContain('Playlist.create()');
    expect(files.get('example-targets.html')).toContain('>templates/python/view.mjs</h2>');
  });

  test("shows the committed results against each whole suite, with the manual's figures", async () => {
    await buildSite(join(root, 'real'), reportFile);
    const text = readFileSync(join(root, 'real/matrix.html'), 'utf8').replace(/(<[^>]*>| )+/g, ' ');
    const manual = readFileSync(join(projectRoot, 'docs/conformance.md'), 'utf8');
    const rows = [...manual.matchAll(/^\| (Level \d \w+) \| (\d+) \| \d+ \| (\d+) \| (\d+) \|$/gm)];
    expect(rows).toHaveLength(6);
    for (const [, suite, passed, notRun, whole] of rows)
      expect(text).toContain(`${suite} ${notRun === '0' ? '' : `${notRun} not run `}${passed} / ${whole} `);
  });

  test('is served on loopback, and nothing beside it is', async () => {
    const inner = await serveFolder(site, 0);
    const { address, port } = inner.address();
    const statusOf = async (path) => (await fetch(`http://127.0.0.1:${port}/${path}`)).status;
    const statuses = await Promise.all(['', '..%2freport.txt', '%zz', 'assets'].map(statusOf));
    inner.close();
    expect([address, ...statuses]).toEqual(['127.0.0.1', 200, 404, 404, 404]);
  });
});

describe.skipIf(lacks(chromiumPath, 'Chromium'))('in a browser', () => {
  const phone = { width: 360, height: 740 };
  const patience = { timeout: 30_000 };
  let browser: Browser;
  let page: Page;
  let complaints: string[];

  async function open(base: string, path: string, options = {}) {
    page = await browser.newPage(options);
    complaints = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    await page.route(
      (url) => url.protocol.startsWith('http') && !url.href.startsWith(base),
      (route) => {
        complaints.push(`fetched ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(base + path);
  }
  const textOf = (selector: string) => expect.poll(() => page.locator(selector).textContent(), patience);

  beforeAll(async () => {
    browser = await launch();
  });
  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  afterAll(() => browser?.close());

  describe.each([
    ['from a file', () => fromFile],
    ['from a sub-path', () => fromServer],
  ])('%s', (_, base) => {
    test("search finds a member by any style's name", async () => {
      await open(base(), 'index.html');
      for (const name of ['data', 'setData', 'set_data', 'gdome_cd_set_data', 'characterdata.data']) {
        await page.goto(`${base()}Node.html`);
        await page.keyboard.press('/');
        await page.keyboard.type(name);
        await page.keyboard.press('Enter');
        await page.waitForURL(`${base()}CharacterData.html#data`);
      }
    });

    test('the IDL playground shows each style, and a located error', async () => {
      await open(base(), 'playground.html');
      await page.fill('#idl', 'interface Lamp { attribute boolean lit; };');
      const expected = ['lit: boolean', 'setLit(', 'lamp_set_lit(', 'set_lit(', 'toBoolean(value'];
      for (const [index, style] of [...styles, 'web'].entries()) {
        await page.getByLabel(style).check();
        await textOf('#output').toContain(expected[index]);
      }
      await page.fill('#idl', 'interface Lamp {\n  attribute boolean;\n};');
      await textOf('#problems').toMatch(/^input\.idl:2:\d+: error: /);
      await textOf('#output').toBe('');
      await page.getByLabel('typescript').check();
      await page.selectOption('#example', 'OMG IDL with an erratum');
      await textOf('#output').toContain('readonly balance: number');
      await textOf('#problems').toBe('');
    });

    test('the DOM playground runs a snippet in each style, and shows the tree', async () => {
      await open(base(), 'playground-dom.html');
      for (const style of styles) {
        await page.getByLabel(style).check();
        await page.waitForSelector('form[aria-busy=false]');
        await textOf('#log').toBe('Tide Tables, from Harbour Press\nStar Charts');
        await textOf('#output').toContain('Element book format="paperback" id="b2"');
      }
      await page.fill('#snippet', 'doc.appendChild(doc.createElement("second"));');
      await page.keyboard.press('Control+Enter');
      await textOf('#problems').toContain('Node.appendChild');
      await page.fill('#markup', '<a>\n<b></a>');
      await textOf('#problems').toMatch(/XmlParseError.*line 2/);
    });
  });

  test('a snippet that never ends is stopped', async () => {
    await open(fromFile, 'playground-dom.html');
    await page.fill('#snippet', 'for (;;);');
    await page.getByRole('button', { name: 'Run' }).click();
    await textOf('#problems').toContain('was stopped');
  });

  test('the results of a search follow the keyboard', async () => {
    await open(fromServer, 'index.html');
    await page.getByRole('combobox', { name: 'Search' }).fill('data');
    await textOf('[aria-selected=true] .name').toBe('CharacterData.data');
    await page.keyboard.press('ArrowDown');
    await textOf('[aria-selected=true] .name').toBe('ProcessingInstruction.data');
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.keyboard.type('<zzz');
    await textOf('.results p').toBe('No results');
    await page.keyboard.press('Escape');
    expect(await page.locator('.results').isVisible()).toBe(false);
  });

  test('a member leads to its bases, errata and tests', async () => {
    await open(fromFile, 'index.html');
    await page.getByRole('link', { name: 'DOM reference' }).click();
    await page.getByRole('link', { name: 'Text', exact: true }).click();
    await page.locator('.inheritance').getByText('CharacterData').click();
    await page.locator('#length .erratum a').first().click();
    await textOf(':target h3').toBe('character-data-16-bit-units');
    await page.goBack();
    await textOf('#data div.aside').toBe('2 W3C test cases, 1 not passing.');
    await page.getByText('2 W3C test cases').click();
    await textOf(':target').toBe('data');
    const row = page.getByRole('row', { name: /second/ });
    expect(await row.getByRole('cell').allTextContents()).toEqual(['pass', 'fail', 'pass', 'skip']);
    expect(await row.textContent()).toContain('expected <a>');
  });

  test('the styles that a reader picks last, and a link still finds its member', async () => {
    await open(fromServer, 'Node.html');
    const shown = (id) => page.locator(`#${id} .styles dt:visible`).allTextContents();
    expect(await shown('nodeName')).toEqual([...styles, 'web', 'c', 'jvm']);
    for (const name of [...styles, 'web']) await page.getByRole('checkbox', { name }).uncheck();
    await page.goto(`${fromServer}Element.html#setAttributeNS`);
    expect(await shown('setAttributeNS')).toEqual(['c', 'jvm']);
    await expect
      .poll(async () => Math.abs((await page.locator(':target').boundingBox()).y))
      .toBeLessThan(200);
    await page.getByRole('checkbox', { name: 'java' }).check();
    expect(await shown('setAttributeNS')).toEqual(['java', 'c', 'jvm']);
  });

  test('the theme that a reader picks lasts', async () => {
    await open(fromServer, 'index.html', { colorScheme: 'light' });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.getByRole('button', { name: /light and dark/ }).click();
    await page.goto(`${fromServer}Node.html`);
    expect(await background()).not.toBe(light);
  });

  test('on a phone the contents open, and close after a choice', async () => {
    await open(fromFile, 'Attr.html', { viewport: phone });
    const contents = page.getByRole('navigation', { name: 'Contents' });
    expect(await contents.isVisible()).toBe(false);
    await page.getByRole('button', { name: 'Contents' }).click();
    await contents.getByText('specified').click();
    expect([await contents.isVisible(), page.url()]).toEqual([false, `${fromFile}Attr.html#specified`]);
  });

  test.each([
    { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
    { colorScheme: 'dark', viewport: phone },
  ])('each kind of page fits and passes axe-core, $colorScheme at $viewport.width', async (options) => {
    await open(fromServer, 'index.html', options);
    const pages = [
      'index',
      'reference',
      'Text',
      'errata',
      'site',
      'example-playlist',
      'matrix',
      'matrix-CharacterData',
    ];
    for (const name of [...pages, 'playground', 'playground-dom']) {
      await page.goto(`${fromServer}${name}.html`);
      if (name.startsWith('playground')) await textOf('#output').not.toBe('');
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      const findings = await accessibilityFindings(page);
      expect.soft({ name, width, findings }).toEqual({ name, width: options.viewport.width, findings: [] });
    }
  });
});
