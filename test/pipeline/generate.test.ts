import { describe, expect, test, vi } from 'vitest';
import { config, SHAPES, Workspace } from './workspace.js';

const ALL = '--target typescript,java,gdome,smart,docs';
const namesIn = (json: string) => JSON.parse(json).definitions.map(({ name }) => name);
const textOf = (workspace: Workspace, folder: string) => Object.values(workspace.snapshot(folder)).join('\n');

const SHEET = `version: 1
source: Shapes errata
entries:
  - id: label-readonly
    target: Shape.label
    expect: { readonly: false }
    change: { readonly: true }
`;

test('the same input gives the same bytes, wherever it lies and however it is named', async () => {
  const files = { 'idl/a.idl': SHAPES, 'idl/e.yaml': SHEET };
  const [first, second] = [new Workspace(files), new Workspace(files)];
  expect((await first.run(`generate idl/a.idl --errata idl/e.yaml --core ./core.ts ${ALL}`)).stderr).toBe('');
  const args = ['generate', second.path('idl'), '--errata', 'e.yaml', '--core', second.path('core.ts')];
  await second.start([...args, '--out', second.path('generated'), ...ALL.split(' ')], { cwd: 'idl' }).exit;
  expect(first.list('generated')).toEqual(['docs', 'gdome', 'java', 'smart', 'typescript']);
  expect(second.snapshot('generated')).toEqual(first.snapshot('generated'));
});

test('a folder means its IDL files at any depth, in order, each once', async () => {
  const workspace = new Workspace({
    'idl/b.webidl': 'interface B {};',
    'idl/a/z.IDL': 'interface A {};',
    'idl/Z.idl': 'interface Z {};',
    'idl/notes.txt': 'not IDL',
    'idl/._b.idl': 'not IDL',
    'idl/node_modules/x.idl': 'not IDL',
  });
  workspace.link('idl/a/up', '..');
  const { stdout, stderr } = await workspace.run('inspect idl ./idl/Z.idl');
  expect(stderr).toBe('');
  expect(namesIn(stdout)).toEqual(['Z', 'A', 'B']);
});

test('--include finds included files', async () => {
  const workspace = new Workspace({
    'a.idl': '#include "b.idl"\ninterface A : B {};',
    'lib/b.idl': 'interface B {};',
  });
  expect(namesIn((await workspace.run('inspect a.idl --include lib')).stdout)).toEqual(['B', 'A']);
});

test('convert prints the patched IDL', async () => {
  const { status, stdout } = await new Workspace({ 'a.idl': SHAPES, 'e.yaml': SHEET }).run(
    'convert a.idl --errata e.yaml',
  );
  expect(status).toBe(0);
  expect(stdout).toContain('readonly attribute DOMString label;');
});

test.each([
  ['', 'no core was named'],
  ['--core node:url', "the core 'node:url' is a package"],
])('check %s says that it looked only at the IDL', async (flag, reason) => {
  const result = await new Workspace({ 'a.idl': SHAPES }).run(`check a.idl ${flag}`);
  expect(result).toEqual({
    status: 0,
    stdout: `2 definitions, no errors; ${reason}, so only the IDL was checked\n`,
    stderr: '',
  });
});

describe('bad input', () => {
  test.each([
    ['syntax.idl', /^syntax\.idl:2:\d+: error: .*\n +2 \| {3}attribute long;\n +\| +\^/],
    ['cycle.idl', /^cycle\.idl:\d+:\d+: error: /],
    ['shaeps.idl', /cannot find 'shaeps\.idl'\n.*did you mean 'shapes\.idl'/],
    ['other.idl', /cannot find 'other\.idl'\n.*it is not in '.*idlsmith /],
    ['far/other.idl', /cannot find 'far\/other\.idl'\n.*there is no folder '.*far'/],
    ['empty', /the folder 'empty' holds no \.idl/],
    ['huge.idl', /huge\.idl.*limit/],
    ['shapes.idl --errata e.yaml --errata again.yaml', /^again\.yaml:\d+:\d+: error: /],
    ['shapes.idl --config none.json', /cannot find 'none\.json'/],
    ['shapes.idl --include none', /cannot find 'none'/],
    ['shapes.idl --out e.yaml', /cannot write to 'e\.yaml': not a directory/],
    ['unknown.idl --strict', /^unknown\.idl:1:\d+: error: .*Missing/],
  ])('%s fails and changes nothing', async (line, message) => {
    const workspace = new Workspace({
      'shapes.idl': SHAPES,
      'syntax.idl': 'interface A {\n  attribute long;\n};',
      'cycle.idl': 'interface A : B {}; interface B : A {};',
      'unknown.idl': 'interface A { attribute Missing x; };',
      'huge.idl': line === 'huge.idl' ? ' '.repeat(17 * 2 ** 20) : '',
      'empty/notes.txt': '',
      'e.yaml': SHEET,
      'again.yaml': SHEET.replace('label-readonly', 'again'),
    });
    await workspace.run('generate shapes.idl');
    const before = workspace.snapshot('generated');
    const { status, stdout, stderr } = await workspace.run(`generate ${line}`);
    expect(stderr).toMatch(message);
    expect([status, stdout]).toEqual([1, '']);
    expect(workspace.snapshot('generated')).toEqual(before);
  });

  test('that only earns a warning still generates', async () => {
    const workspace = new Workspace({ 'a.idl': 'interface A { attribute Missing x; };' });
    const { status, stderr } = await workspace.run('generate a.idl');
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^a\.idl:1:\d+: warning: /)]);
  });

  test.each([
    ['', 'the file is empty'],
    ['\n// Nothing yet.', 'the IDL defines nothing'],
  ])('that is empty earns one warning', async (idl, warning) => {
    const { status, stderr } = await new Workspace({ 'a.idl': idl }).run('generate a.idl');
    expect([status, stderr]).toEqual([0, `a.idl:1:1: warning: ${warning}\n`]);
  });

  test("a user's file in one target's way keeps every target from being written", async () => {
    const workspace = new Workspace({ 'a.idl': SHAPES, 'generated/gdome/index.ts': 'mine' });
    expect((await workspace.run('generate a.idl')).status).toBe(1);
    expect(workspace.snapshot('generated')).toEqual({ 'gdome/index.ts': 'mine' });
  });
});

describe('--check', () => {
  test.each([
    ['changed IDL', (w) => w.edit('a.idl', (idl) => `${idl} interface Square {};`), 'is out of date'],
    [
      'an edited file',
      (w) => w.edit('generated/java/index.ts', (text) => `${text}// x`),
      "'generated/java/index.ts' is out of date",
    ],
    ['a new file', (w) => w.write('t/own/b.txt.hbs', ''), "'generated/own/b.txt' is missing"],
    [
      'a stale file',
      (w) => w.edit('a.idl', (idl) => idl.replace('Circle', 'Disc')),
      "'generated/own/Circle.txt' is stale",
    ],
  ])('fails on %s, and writes nothing', async (_, change, message) => {
    const workspace = new Workspace({
      'a.idl': SHAPES,
      't/own/[name].txt.hbs': '{{name}}',
      'idlsmith.config.json': config({ idl: ['a.idl'], templates: 't', targets: ['java', 'own'] }),
    });
    await workspace.run('generate');
    workspace.write('generated/java/notes.md', 'mine');
    expect((await workspace.run('generate --check')).status).toBe(0);

    change(workspace);
    const before = workspace.snapshot();
    expect(await workspace.run('generate --check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(workspace.snapshot()).toEqual(before);

    await workspace.run('generate');
    expect((await workspace.run('generate --check')).status).toBe(0);
  });

  test('makes no output folder', async () => {
    const workspace = new Workspace({ 'a.idl': SHAPES });
    expect((await workspace.run('generate a.idl --check')).status).toBe(1);
    expect(workspace.list()).toEqual(['a.idl']);
  });
});

describe('a comment that is not UTF-8', () => {
  const convert = (comment) => {
    const idl = Buffer.from(`\r\n/** ${comment} */\r\ninterface A {};`, 'latin1');
    return new Workspace({ 'a.idl': idl }).run('convert a.idl --strict');
  };

  test.each([
    ['windows-1251', '\xd4\xe8\xe3\xf3\xf0\xe0'],
    ['Shift_JIS', '\x82\xa9\x82\xbd\x82\xbf'],
    ['GBK', '\xd5\xe2\xca\xc7\xcd\xbc\xd0\xce'],
  ])('earns a warning in %s', async (_, comment) => {
    const { status, stderr } = await convert(comment);
    expect(stderr).toMatch(/^a\.idl:2:5: warning: this text is not UTF-8[^]*save the file as UTF-8/);
    expect(status).toBe(0);
  });

  test.each([
    ['accents', 'Größe, «été», äöüß'],
    ['no-break spaces', `a${'\xa0'.repeat(8)}b`],
    ['a word in UTF-8', `café ${Buffer.from('фигура').toString('latin1')}`],
  ])('earns none with %s', async (_, comment) => {
    expect(await convert(comment)).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('--core', () => {
  test.each([
    ['node:url', 'node:url'],
    ['@scope/shapes/core.js', '@scope/shapes/core.js'],
    ['#core', '#core'],
    ['./src/core.ts', '../../../src/core.js'],
    ['src/core.ts', '../../../src/core.js'],
    ['src/core.js', '../../../src/core.js'],
    ['./src/core', '../../../src/core.js'],
    ['src/core', '../../../src/core.js'],
    ['shapes/core', 'shapes/core'],
    ['lib', 'lib'],
    ['./lib', '../../../lib/index.js'],
    ['./later/', '../../../later/index.js'],
    ['later.mts', '../../../later.mjs'],
    ['./out/deep/java/mine.ts', './mine.js'],
  ])('%s is imported as %s', async (core, specifier) => {
    const workspace = new Workspace({ 'a.idl': SHAPES, 'src/core.ts': '', 'lib/index.ts': '' });
    await workspace.run(`generate a.idl --target java --out out/deep --core ${core}`);
    expect(textOf(workspace, 'out').replaceAll('"', "'")).toContain(`from '${specifier}'`);
  });

  test(
    'that could be a package is a new file to scaffold, and a path from then on',
    { tags: ['slow'] },
    async () => {
      const workspace = new Workspace({ 'a.idl': SHAPES });
      expect((await workspace.run('scaffold a.idl --core src/core.js')).stdout).toBe('created src/core.js\n');
      await workspace.run('generate a.idl --target java --out out --core src/core.js');
      expect(textOf(workspace, 'out')).toContain("from '../../src/core.js'");
    },
  );

  test('is imported from where a linked output folder really is', async () => {
    const workspace = new Workspace({ 'a.idl': SHAPES, 'far/away/.keep': '' });
    workspace.link('out', 'far/away');
    await workspace.run('generate a.idl --target java --out out --core ./core.ts');
    expect(textOf(workspace, 'far')).toContain('../../../core.js');
  });
});

test('--watch follows every input, and survives errors', async () => {
  const settings = { idl: ['idl'], targets: ['own'], templates: 't' };
  const workspace = new Workspace({
    'idl/a.idl': 'interface {',
    't/own/names.txt.hbs': '{{#each interfaces}}{{name}} {{/each}}',
    'idlsmith.config.json': config(settings),
  });
  const stop = new AbortController();
  const { output, exit } = workspace.start(['generate', '--watch'], { signal: stop.signal });
  const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000 });
  const untilNames = (text: string, out = 'generated') =>
    until(() => expect(workspace.read(`${out}/own/names.txt`)).toBe(text));

  try {
    await until(() => expect(output.stderr).toContain('idl/a.idl:1:'));
    workspace.write('idl/a.idl', 'interface A {};');
    await untilNames('A ');
    workspace.write('idl/new/b.idl', 'interface B {};');
    await untilNames('A B ');
    workspace.edit('t/own/names.txt.hbs', (text) => `${text}!`);
    await untilNames('A B !');
    workspace.write('idlsmith.config.json', '{');
    await until(() => expect(output.stderr).toContain('idlsmith.config.json:1:2'));
    workspace.write('idlsmith.config.json', config({ ...settings, out: 'moved' }));
    await untilNames('A B !', 'moved');
  } finally {
    stop.abort();
  }
  expect(await exit).toBe(0);
});
