import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { config, Workspace } from '../pipeline/workspace.js';
import { generate, typeErrors, write } from '../styles/support.js';
import { projectRoot } from '../support/needs.js';

const DEPOT = readFileSync(join(projectRoot, 'test/read/fixtures/omg4.idl'), 'utf8');

test.each([false, true])('every kind of type compiles, with bigint %s', async (bigint) => {
  const more =
    'const long long BIG = 1; union W switch (long long) { case 1: long long a; }; interface L { long long f(inout long long a); };';
  const { paths, text } = await generate(DEPOT + more, { bigint });
  expect(typeErrors(paths)).toEqual([]);
  expect(text('typescript/index.ts')).toContain(bigint ? 'BIG = 1n;' : 'BIG = 1;');
});

test('a union narrows by its kind, and has only the labels that select it', async () => {
  const { folder } = await generate(DEPOT, { targets: ['typescript'] });
  const program = `import { Grade, type Mark, type Slot, WRITE } from './typescript/index.js';
    export const ordinals: [-1, 0, 16, 16] = [Grade.POOR, Grade.FAIR, Grade.FINE, WRITE];
    export const weigh = (slot: Slot) => (slot.kind === 'parcel' ? slot.value.index.get(1)?.get('a')?.price : slot.value.toFixed());
    export const marks: Mark[] = [{ kind: 'count', value: 1 }, { kind: null, discriminator: 'z' }];
    // @ts-expect-error
    export const wrong: Slot = { kind: 'access', value: 1, discriminator: 'POOR' };`;
  expect(typeErrors([write(join(folder, 'main.ts'), program)])).toEqual([]);
});

const HOLDERS = `interface Node { void swap(inout Node node, out string label); void visit(in Visitor visitor); map<Node, string> all(in Pick pick); };
  callback interface Visitor { void choose(out Node node); };
  union Pick switch (long) { case 1: Node node; };`;

test('a holder is set only by a call that succeeds, and a callback can set one', async () => {
  const java = await (await generate(HOLDERS)).load('java');
  class Node {
    [Symbol.toStringTag] = 'Node';
    chosen = { value: undefined };
    swap(node) {
      const other = node.value;
      node.value = this;
      if (other === this) throw new Error('the same');
    }
    visit(visitor) {
      visitor(this.chosen);
    }
    all = ({ value }) => new Map([[value, 'one']]);
  }
  const [a, b] = [java.wrap(new Node()), java.wrap(new Node())];
  const holder = new java.Holder(b);
  a.swap(holder, {});
  expect(holder.value).toBe(a);
  const failing = {
    get value() {
      return a;
    },
  };
  expect(() => a.swap(failing, {})).toThrow('the same');
  expect(() => a.swap(1, {})).toThrow('Node.swap: expected a holder');

  a.visit((node) => (node.value = b));
  expect(java.unwrap(a).chosen.value).toBe(java.unwrap(b));
  expect(a.all({ kind: 'node', value: b }).get(b)).toBe('one');
  expect(() => a.all({ kind: 'nod' })).toThrow('Node.all: the kind of this union is one of node, not nod');
});

test.each([
  ['a.idl -D ON -DSIZE=2 --bigint --doc-comments-only', {}],
  ['', { define: ['ON', 'SIZE=2'], bigint: true, docCommentsOnly: true }],
  ['', { define: { ON: true, SIZE: 2, OFF: false }, bigint: true, docCommentsOnly: true }],
])('the flags %j or the config %j settle how IDL is read', async (flags, settings) => {
  const workspace = new Workspace({
    'a.idl': '#if ON && !defined OFF\n// Plain words.\nconst long long N = SIZE;\n#endif',
    'idlsmith.config.json': config({ idl: ['a.idl'], ...settings }),
  });
  expect(await workspace.run(`generate ${flags}`)).toMatchObject({ status: 0, stderr: '' });
  expect(workspace.read('generated/typescript/index.ts')).toMatch(/again\.\n\nexport const N = 2n;\n$/);
});

test('a macro that is no name is refused', async () => {
  const workspace = new Workspace({
    'a.idl': '',
    'idlsmith.config.json': config({ idl: ['a.idl'], define: ['a b'] }),
  });
  expect(await workspace.run('generate a.idl -D 1=2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("'1=2' is not a macro"),
  });
  expect(await workspace.run('generate')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^idlsmith.config.json:\d+:\d+: error: 'a b' is not/),
  });
});
