import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { generateInMemory } from '../../generator/project/memory.js';
import { highlight } from '../../generator/targets/docs/highlight.js';
import { projectRoot } from '../support/needs.js';
import { findLinkProblems } from './links.js';

const run = (files, options = {}) =>
  generateInMemory({
    files,
    errata: Object.keys(files).filter((name) => name.endsWith('.yaml')),
    targets: ['docs'],
    options: { docs: options },
  });

/** Builds a site, which must have no broken link. */
async function siteOf(idl: string, otherFiles = {}, options = {}) {
  const { targets, diagnostics } = await run({ 'a.idl': idl, ...otherFiles }, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const files = new Map(targets[0].files.map(({ path, text }) => [path, text]));
  expect(findLinkProblems(files)).toEqual([]);
  const all = (path: string, selector: string) => [
    ...new JSDOM(files.get(path)).window.document.querySelectorAll(selector),
  ];
  return {
    files,
    texts: (path: string, selector: string) => all(path, selector).map((node) => node.textContent.trim()),
    hrefs: (path: string, selector: string) => all(path, selector).map((node) => node.getAttribute('href')),
  };
}

const shapes = `
  exception Trouble { const short TOO_BIG = 1; short code; };
  interface mixin Named { attribute DOMString name; };
  /** Anything flat. See \`Circle.radius\`. */
  [Since="1.0"] interface Shape {
    attribute double area setraises(Trouble);
    /**
     * Makes it larger, and with it \`area\`.
     * @param factor How much.
     * @returns The shape.
     * @throws Trouble TOO_BIG: when it would not fit.
     * @deprecated Use a new shape.
     */
    [Since="2.0"] Shape scale(double factor) raises(Trouble);
    Shape scale(double x, double y);
    [Extension] undefined draw();
  };
  interface Circle : Shape { attribute double radius; undefined draw(); };
  interface Dot : Circle {};
  Shape includes Named;`;

describe('the page of an interface', () => {
  test('draws its inheritance, and lists what it inherits and does not hide', async () => {
    const { texts, hrefs } = await siteOf(shapes);
    expect(texts('Circle.html', '.inheritance :is(a, strong)')).toEqual(['Shape', 'Circle', 'Dot']);
    expect(hrefs('Dot.html', 'main .names a')).toEqual([
      'Circle.html#radius',
      'Circle.html#draw',
      'Shape.html#area',
      'Shape.html#name',
      'Shape.html#scale',
    ]);
  });

  test('shows a member with its overloads, tags, level and links', async () => {
    const { texts, hrefs } = await siteOf(shapes);
    expect(texts('Shape.html', '#scale .idl')).toEqual([
      'Shape scale(double factor) raises(Trouble);\nShape scale(double x, double y);',
    ]);
    expect(texts('Shape.html', '#scale .terms > *')).toEqual([
      'factor',
      'How much.',
      'Trouble TOO_BIG',
      'when it would not fit.',
    ]);
    expect(texts('Shape.html', '#scale p')).toContain('Deprecated\nUse a new shape.');
    expect(hrefs('Shape.html', '#scale a')).toEqual(
      expect.arrayContaining(['Trouble.html', 'Trouble.html#TOO_BIG', 'Shape.html#area']),
    );
    expect(texts('Shape.html', '#area .terms > *')).toEqual(['Trouble', 'on setting']);
    expect(texts('Shape.html', ':is(#area, #scale, #draw) .badge')).toEqual(['1.0', '2.0', 'Extension']);
  });

  test('has the signatures that the generated code has', async () => {
    const { texts } = await siteOf(shapes);
    const styles = ['typescript', 'java', 'gdome', 'smart'] as const;
    expect(texts('Circle.html', '#radius .styles dt')).toEqual(styles);
    const { targets } = await generateInMemory({ files: { 'a.idl': shapes }, targets: styles });
    const squeezed = (text: string) => text.replace(/[\s;]/g, '').replaceAll(',)', ')');
    for (const [index, code] of texts('Circle.html', '#radius .styles pre').entries()) {
      const generated = squeezed(targets[index].files.map(({ text }) => text).join());
      for (const line of code.split('\n')) expect(generated).toContain(squeezed(line));
    }
  });

  test("shows web's signatures, which take what converts", async () => {
    const files = { 'a.idl': 'interface A { const long MOST = 1; undefined f(sequence<long> all); };' };
    const { targets } = await generateInMemory({ files, targets: ['docs', 'web'] });
    const { text } = targets[0].files.find(({ path }) => path === 'A.html');
    expect(new Set(text.match(/(?<=<dt>)\w+/g))).toEqual(new Set(['web']));
    expect(text.replace(/<[^>]*>/g, '')).toMatch(
      /f\(all: Iterable&lt;number&gt; &amp; object\): void[^]*readonly MOST: number/,
    );
  });

  test('shows only the styles of the run', async () => {
    const { targets } = await generateInMemory({ files: { 'a.idl': shapes }, targets: ['docs', 'java'] });
    const { text } = targets[0].files.find(({ path }) => path === 'Circle.html');
    expect(new Set(text.match(/(?<=<dt>)\w+/g))).toEqual(new Set(['java']));
  });
});

test('every kind of definition has a page', async () => {
  const { texts } = await siteOf(`
    namespace Tools { const long LIMIT = 3; long count(); };
    dictionary Base { required long size; }; dictionary Options : Base { Mode mode = "on"; };
    enum Mode { /** Lit. */ "on", "" };
    typedef (Mode or sequence<Options>)? Setting;
    callback Visitor = boolean (Setting setting);
    callback interface Watcher { undefined notice(); };
    interface Table : Missing { constructor(); maplike<DOMString, Unknown>; getter long (DOMString key); stringifier;
      static Table of(); Table of(long n); };
    const long LOOSE = 1;`);
  expect(texts('index.html', 'main h2')).toHaveLength(8);
  expect(texts('Mode.html', '.terms > *')).toEqual(['"on"', 'Lit.', '""', '']);
  expect(texts('Mode.html', 'main .names a')).toEqual(['Options.mode', 'Setting']);
  expect(texts('Table.html', '.inheritance li')).toEqual(['Missing', 'Table']);
  expect(texts('Table.html', '.member h3 a')).toEqual([
    'constructor',
    'getter',
    'stringifier',
    'of',
    'of',
    'maplike',
  ]);
  expect(texts('constants.html', '#LOOSE .idl')).toEqual(['const long LOOSE = 1;']);
});

test('the errata page has before and after, and members lead to it', async () => {
  const sheet = `
    version: 1
    source: <b>Errata</b>
    entries:
      - { id: fixed area, summary: It is computed., target: Shape.area, change: { type: float } }
      - { id: no-dot, target: Dot, change: { remove: true } }
      - { id: centre, before: It <moves>., summary: It stays., target: Shape.scale(factor), test: a.test.ts > centre }
      - { id: quiet, kind: annotation, target: Circle.radius, change: { nullable: true } }`;
  const { texts, hrefs } = await siteOf(shapes, { 'e.yaml': sheet });
  expect(texts('errata.html', '.member h3')).toEqual(['fixed area', 'no-dot', 'centre']);
  expect(texts('errata.html', '#centre .change dd')).toEqual(['It <moves>.', 'It stays.']);
  expect(texts('errata.html', '#fixed-area .change dd')).toEqual([
    'attribute double area setraises(Trouble);',
    'attribute float area setraises(Trouble);',
  ]);
  expect(texts('errata.html', '#no-dot .after dd')).toEqual(['Removed']);
  expect(texts('errata.html', '#centre .terms dd')).toEqual([
    'Shape.scale(factor)',
    'a.test.ts > centre',
    '<b>Errata</b>',
  ]);
  expect(hrefs('Shape.html', '#area .erratum a')).toEqual(['errata.html#fixed-area']);
});

describe('hostile input', () => {
  test('stays text', async () => {
    const attack = `<script>alert(1)</script><img src=x onerror=alert(1)> {{x}} \${y}`;
    const { files, texts, hrefs } = await siteOf(
      `/**
        * ${attack}
        * [a](javascript:alert(1)) [b](JaVa&#115;cript:alert(1)) <javascript:alert(1)> [c](data:image/png;base64,AA)
        * [d](//example.org) [e](missing.html) ![f](https://example.org/f.png) [g](https://example.org/"onclick="x)
        * # Heading
        * @param ${attack}
        * @throws ${attack}
        */
       [Since="${attack}"] interface A { undefined f(optional DOMString s = "${attack}"); };
       enum E { "${attack}" };`,
      {},
      { title: attack },
    );
    for (const path of [...files.keys()].filter((name) => name.endsWith('.html'))) {
      expect(texts(path, 'img, script:not([src]), [onerror], [onclick]')).toEqual([]);
    }
    expect(hrefs('A.html', 'main > p a')).toEqual([
      'https://example.org/f.png',
      'https://example.org/%22onclick=%22x',
    ]);
    expect(texts('A.html', 'h1')).toEqual([`A ${attack}`]);
    expect(texts('E.html', '.terms dt')).toEqual([`"${attack}"`]);
  });

  test('names that would share a file each get their own', async () => {
    const names = [
      'Index',
      'index',
      'URL',
      'Url',
      'CON',
      'assets',
      'constructor',
      'L'.repeat(300),
      'L'.repeat(301),
    ];
    const { texts, hrefs } = await siteOf(
      names.map((name) => `interface _${name} { attribute long x; };`).join(''),
    );
    const pages = hrefs('index.html', 'main a');
    expect(pages.map((page) => texts(page, 'h1')[0]).sort()).toEqual(names.sort());
    expect(pages.filter((page) => page.length > 255 || /^(con|index)\./i.test(page))).toEqual([]);
  });

  test('highlighting never changes the text', () => {
    const piece = fc.constantFrom(
      ...'/* */ // " \' ` \\ < > & <!-- {{ }} # = a: const Name 1 ('.split(' '),
      ' ',
      '\n',
    );
    const language = fc.constantFrom('idl', 'ts', 'yaml', 'sh', 'xml', 'hbs', 'unknown');
    const holder = new JSDOM().window.document.createElement('div');
    const keepsText = fc.property(fc.string({ unit: piece }), language, (code, name) => {
      holder.innerHTML = highlight(code, name);
      expect(holder.textContent).toBe(code);
    });
    fc.assert(keepsText, { seed: 8, numRuns: 500 });
  });
});

describe('the options', () => {
  test('add pages whose links work, and notes', async () => {
    const { texts, hrefs } = await siteOf(
      shapes,
      {
        'index.md': '# Welcome\n[start](guide/first%20steps.md#the---out-flag) [source](../src/a.ts)',
        'guide/first steps.md':
          '# First steps\n## The `--out` flag\n[home](../index.md) [shape](Shape.html#area)',
        'guide/more.md': 'No heading',
      },
      {
        title: 'Shapes',
        pages: [
          { file: 'index.md' },
          { file: './guide/first steps.md', section: 'Guide' },
          { file: 'guide/more.md', section: 'Guide', title: 'More' },
        ],
        notes: { 'Shape.area': 'See [the guide](more.html).' },
      },
    );
    expect(hrefs('index.html', 'main a')).toEqual(['first-steps.html#the---out-flag']);
    expect(hrefs('first-steps.html', 'main a')).toEqual(['index.html', 'Shape.html#area', 'more.html']);
    expect(hrefs('more.html', 'header nav a')).toEqual(['reference.html', 'first-steps.html']);
    expect(texts('more.html', 'title')).toEqual(['More · Shapes']);
    expect(hrefs('Shape.html', '#area .aside a')).toEqual(['more.html']);
  });

  test("lead a link to a folder to that folder's README", async () => {
    const files = { 'a.md': '[1](demo) [2](demo/#top) [3](other)', 'demo/README.md': '# Top' };
    const { hrefs } = await siteOf(shapes, files, { pages: Object.keys(files).map((file) => ({ file })) });
    expect(hrefs('a.html', 'main a')).toEqual(['README.html', 'README.html#top']);
  });

  test('warn of a link to Markdown that is not a page', async () => {
    const files = { 'a.idl': 'interface A {};', 'a.md': '[b](b.md)' };
    const { diagnostics } = await run(files, { pages: [{ file: 'a.md' }] });
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining("links to 'b.md'") },
    ]);
  });

  test.each([
    [{ title: 3 }, "'title' must be a string"],
    [{ pages: 'a.md' }, "'pages' must be a list"],
    [{ pages: ['a.md'] }, 'page 1: it must be an object'],
    [{ pages: [{ file: 'a.md', secton: 'A' }] }, "page 1: unknown key 'secton'"],
    [{ pages: [{ template: 'x' }] }, "it needs a 'file'"],
    [{ pages: [{ file: 'a.md', name: '../up' }] }, "'name' must be letters"],
    [{ pages: [{ file: 'gone.md' }] }, "cannot find the page 'gone.md'"],
    [{ pages: [{ template: 'gone', name: 'a' }] }, "no template 'gone.hbs'"],
    [{ notes: { A: 1 } }, "'notes' must be an object of strings"],
  ])('refuse %j', async (options, message) => {
    const { targets, diagnostics } = await run({ 'a.idl': 'interface A {};' }, options);
    expect(targets).toEqual([]);
    expect(diagnostics[0].message).toContain(message);
  });
});

test(
  'all of current Web IDL makes a site without a broken link, in pages of a modest size',
  { tags: ['slow'] },
  async () => {
    const folder = join(projectRoot, 'node_modules/@webref/idl');
    const names = readdirSync(folder).filter((name) => name.endsWith('.idl'));
    const { model, targets } = await run(
      Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')])),
    );
    const files = new Map(targets[0].files.map(({ path, text }) => [path, text]));
    expect(files.size).toBeGreaterThan(model.definitions.length);
    expect([...files.values()].reduce((sum, text) => sum + text.length, 0) / files.size).toBeLessThan(25_000);
    expect(findLinkProblems(files)).toEqual([]);
  },
);
