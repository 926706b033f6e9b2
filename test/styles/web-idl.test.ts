// What Web IDL says of arguments, dictionaries and attributes, beyond their types.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { config, Workspace } from '../pipeline/workspace.js';
import { modelOf } from '../support/model.js';
import { generate, typeErrors, write } from './support.js';

const tagged = (name, fields) => ({ [Symbol.toStringTag]: name, ...fields });
const errorsIn = ({ folder }, program) => typeErrors([write(join(folder, 'main.ts'), program)]);

test("the standard's own names need no definition, and yield to one", async () => {
  const idl =
    'interface A { undefined f(BufferSource? a, ArrayBufferView b, Function c, DOMException d) raises(DOMException); };';
  const run = await generate(idl);
  expect(run.warnings).toEqual([]);
  expect(run.text('typescript/index.ts')).toContain(
    'f(a: ArrayBufferView | ArrayBuffer | null, b: ArrayBufferView, c: Function, d: Error)',
  );
  const sheet =
    '{ version: 1, source: us, entries: [{ id: a, summary: A., change: { add: "interface Function {};" } }] }';
  expect(modelOf(idl, { sheet }).definition('A').members[0].arguments[2].type).toMatchObject({
    kind: 'named',
  });
});

test("any string type is a record's key", () => {
  const { members, problems } = modelOf(
    'dictionary D { record<UTF8String, long> a; record<Key, record<string, long>> b; }; typedef ByteString Key;',
  );
  expect(problems).toEqual([]);
  expect(members('D')).toEqual([
    'record<USVString, long> a;',
    'record<ByteString, record<DOMString, long>> b;',
  ]);
});

const FORWARDING = `interface Style { attribute DOMString text; };
  interface Box { [PutForwards=text] readonly attribute Style style; };
  interface Page { [PutForwards=style] readonly attribute Box? box; };`;

test('[PutForwards] makes an attribute assignable in every style', async () => {
  const run = await generate(FORWARDING);
  const program = `import type { Box, Page } from './typescript/index.js';
    export function paint(box: Box, page: Page): string { box.style = 'red'; page.box = 'red'; return box.style.text; }`;
  expect(errorsIn(run, program)).toEqual([]);

  const [java, smart, g] = await Promise.all(['java', 'smart', 'gdome'].map((style) => run.load(style)));
  const style = tagged('Style', { text: '' });
  const box = Object.freeze(tagged('Box', { style }));
  java.wrap(box).setStyle('one');
  expect(style.text).toBe('one');
  smart.wrap(box).set_style('two');
  expect(style.text).toBe('two');
  g.gdome_box_set_style(g.wrap(box), g.gdome_str_mkref('three'), { code: 0 });
  expect(style.text).toBe('three');
});

test('scaffold writes defaults and forwarding setters, and check only remarks on a missing setter', async () => {
  const workspace = new Workspace({
    'package.json': '{ "type": "module" }',
    'a.idl': `${FORWARDING} enum Mode { "a" }; dictionary Needs { required long n; }; dictionary Free { long n; };
      interface Copier { undefined copy(optional boolean deep = true, optional Mode mode = "a", optional Free free = {},
        optional Needs needs = {}, optional long long big = 1, optional DOMString odd = null); };`,
    'idlsmith.config.json': config({ idl: ['a.idl'], core: './core.ts', bigint: true }),
  });
  for (const command of ['generate', 'scaffold', 'check'])
    expect(await workspace.run(command)).toMatchObject({ status: 0, stderr: '' });
  expect(workspace.read('core.ts')).toContain(
    "copy(deep: boolean = true, mode: idl.Mode = 'a', free: idl.Free = {}, needs?: idl.Needs /* = {} */, big: bigint = 1n, odd?: string /* = null */)",
  );
  expect(workspace.read('core.ts')).toContain('Object.assign(this.style!, { text: value });');
  expect(workspace.tsc('core.ts', '--strict', '--noEmit', '--module', 'nodenext').stdout).toBe('');

  workspace.edit('core.ts', (text) => text.replace(/set style\([^]*?\);\s*\}/, ''));
  expect(await workspace.run('check --strict')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("'Box.style' has no setter"),
  });
});

test('defaults are in doc comments and on the site', async () => {
  const idl = `interface A {
    /** @param deep Whether to copy
     * the children. */
    A copy(optional boolean deep = true, optional long depth = 2); };`;
  const { text } = await generate(idl, { targets: ['java', 'docs'] });
  expect(text('java/index.ts')).toMatch(
    /the children\.\s+\* Defaults to `true`\.\s+\* @param depth Defaults to `2`\./,
  );
  expect(text('docs/A.html')).toMatch(
    /the children\. Defaults to <code>true<\/code>[^]*Defaults to <code>2<\/code>/,
  );
});

test("a binding's sequence argument takes any iterable, and an optional member undefined", async () => {
  const run = await generate(`dictionary Options { long size; };
    interface A { any sum(sequence<long> numbers, optional Options options); any all(sequence<A> others); any join(sequence<DOMString> words); };`);
  const program = `import type { A } from './java/index.js';
    export function use(a: A) {
      a.sum(new Set([1]), { size: undefined });
      a.all(new Map<string, A>().values());
      // @ts-expect-error
      a.join('word');
    }`;
  expect(errorsIn(run, program)).toEqual([]);
  const core = tagged('A', { sum: (numbers) => numbers, all: (others) => others.length });
  const a = (await run.load('java')).wrap(core);
  const array = [1];
  expect([a.sum(new Set([1, 2])), a.all(new Set([a]))]).toEqual([[1, 2], 1]);
  expect(a.sum(array)).toBe(array);
});

test("reading a promise attribute leaves a rejection handled, and an operation's does not", async () => {
  const run = await generate(
    'dictionary Both { Promise<A> done; }; interface A { readonly attribute Promise<A> ready; Promise<A> start(); Both both(); };',
  );
  const [java, g] = [await run.load('java'), await run.load('gdome')];
  const unhandled = [];
  const others = process.listeners('unhandledRejection');
  process
    .removeAllListeners('unhandledRejection')
    .on('unhandledRejection', (reason) => unhandled.push(reason));
  onTestFinished(
    () =>
      void others.reduce(
        (all, each) => all.on('unhandledRejection', each),
        process.removeAllListeners('unhandledRejection'),
      ),
  );

  const handled = (reason) => {
    const promise = Promise.reject(reason);
    promise.catch(() => {});
    return promise;
  };
  const core = tagged('A', {
    ready: handled('ready'),
    start: () => Promise.reject('start'),
    both: () => ({ done: handled('done') }),
  });
  const ready = java.wrap(core).getReady();
  g.gdome_a_ready(g.wrap(core), { code: 0 });
  java.wrap(core).both();
  java.wrap(core).start();
  await new Promise((resolve) => setTimeout(resolve));
  expect(unhandled).toEqual(['start']);
  await expect(ready).rejects.toBe('ready');
});
