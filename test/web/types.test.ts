// The types of the two sides, and what `check` and `scaffold` make of them.
import { expect, test } from 'vitest';
import { config, Workspace } from '../pipeline/workspace.js';
import { bind } from './support.js';

const IDL = `
dictionary Options { octet size = 3; sequence<DOMString> tags = []; DOMString note; };
callback interface Listener { undefined handle(Options options); };
interface Base { const long MOST = 9; static Base make(); };
[LegacyFactoryFunction=Old(long n)]
interface Box : Base {
  constructor(optional Options options = {});
  Options describe(optional boolean deep = true, optional Base? other);
  undefined wait(Promise<long> count, Listener listener, Base? next);
  getter DOMString (DOMString name);
  iterable<DOMString, long>;
};`;

test('callers may pass what converts, and get exact types', async () => {
  const { typeErrors } = await bind(IDL);
  const program = `import { Base, Box, Old, type Options, unwrap, wrap } from './web/index.js';
    const options: Options = { tags: new Set(['a']), note: undefined };
    class Mine extends Box {}
    const box: Box = new Mine(options);
    new Box(null).wait(1, { handle: ({ size }) => size.toFixed() }, undefined);
    new Old(1).wait(Promise.resolve(1), () => {}, Box.make());
    export const results: [number, string[], number] = [box.describe().size, box.describe().tags, Box.MOST + box.MOST];
    export const again: Box = wrap(unwrap(new Box(box.describe())), Box);
    export const narrowed = (value: unknown) => value instanceof Base && value.MOST;
    // @ts-expect-error
    new Base();
    // @ts-expect-error
    new Box({ tags: 'ab' });`;
  expect(typeErrors(program)).toEqual([]);
});

test('the core gets converted types, with defaults filled in', { timeout: 60_000 }, async () => {
  const workspace = new Workspace({
    'package.json': '{ "type": "module" }',
    'a.idl': IDL,
    'idlsmith.config.json': config({ idl: ['a.idl'], core: './core.ts', targets: ['web'] }),
  });
  for (const command of ['scaffold', 'generate', 'check'])
    expect(await workspace.run(command)).toMatchObject({ status: 0, stderr: '' });
  const core = workspace.read('core.ts');
  const heads = [...core.slice(core.indexOf('class Box')).matchAll(/^ {2}(\S.*) \{$/gm)].map(
    ([, head]) => head,
  );
  expect(heads).toEqual([
    'constructor(options: idl.Options)',
    'static createOld(n: number): idl.Box',
    'describe(deep: boolean, other?: idl.Base | null): idl.OptionsResult',
    'wait(count: Promise<number>, listener: idl.Listener, next: idl.Base | null): void',
    'getNamed(name: string): string',
    'supportedNames(): string[]',
    '[Symbol.iterator](): IterableIterator<[string, number]>',
    'override get [Symbol.toStringTag](): string',
  ]);
  workspace.edit('core.ts', (text) =>
    text.replace('// TODO: implement', 'options.size.toFixed(options.tags.length);'),
  );
  expect(
    workspace.tsc('generated/web/index.ts', '--ignoreConfig', '--strict', '--module', 'nodenext').stdout,
  ).toBe('');

  expect((await workspace.run('check --target java')).stderr).toContain(
    "'Box.describe' requires 'deep' in the core",
  );
  workspace.edit('core.ts', (text) =>
    text.replace('deep: boolean', 'deep: string').replace('supportedNames()', 'names()'),
  );
  expect((await workspace.run('check')).stderr).toMatch(
    /the core lacks 'Box.supportedNames'[^]*takes 'string' for 'deep'/,
  );
});

test('one core can serve web and the other styles', { timeout: 60_000 }, async () => {
  const workspace = new Workspace({ 'package.json': '{ "type": "module" }', 'a.idl': IDL });
  const run = (command) => workspace.run(`${command} a.idl --core ./core.ts --target typescript,java,web`);
  expect(await run('scaffold')).toMatchObject({ status: 0, stdout: 'created core.ts\n' });
  for (const command of ['generate', 'check'])
    expect(await run(command)).toMatchObject({ status: 0, stderr: '' });
  expect(
    workspace.tsc('generated/web/index.ts', 'generated/java/index.ts', '--strict', '--module', 'nodenext')
      .stdout,
  ).toBe('');
});

test("a user's own target named web wins, and asks nothing new of the core", async () => {
  const workspace = new Workspace({
    'a.idl': 'interface A { undefined f(optional long a = 1); };',
    'core.ts': 'export class A { f(a: number) {} }',
    't/web/index.hbs': 'mine',
    'idlsmith.config.json': config({ idl: ['a.idl'], core: './core.ts', targets: ['web'], templates: 't' }),
  });
  await workspace.run('generate');
  expect(workspace.read('generated/web/index.ts')).toBe('mine');
  expect((await workspace.run('check')).stderr).toContain("requires 'a' in the core");
});
