import { afterEach, describe, expect, test, vi } from 'vitest';
import { config, Workspace } from '../pipeline/workspace.js';
import { compile, lacksEngine, run } from './support.js';

const IDL = 'namespace sums { long add(long a, long b); };';
const CORE = 'export const sums = { add: (a: number, b: number) => a + b };';
const project = (files = {}) => new Workspace({ 'calc.idl': IDL, 'core.ts': CORE, ...files });
const BUILD = 'build calc.idl --core ./core.ts';

/** Runs C statements against the library `name` in build/c. */
function runC(workspace, name, statements) {
  workspace.write('main.c', `#include <${name}.h>\n#include <stdio.h>\nint main(void) { ${statements} }`);
  return run(compile(workspace.path('main.c'), workspace.path('main'), name, workspace.path('build/c')), [], {
    env: { PATH: '' },
  });
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['build calc.idl', "'build' needs a core"],
  [`${BUILD} --target java`, "'build' has nothing to compile"],
  [`${BUILD} --name a/b`, "'--name' must be a letter or a digit"],
])('%s is wrong usage', async (line, message) => {
  expect(await project().run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('generate needs no compiler and no engine', async () => {
  vi.stubEnv('PATH', '');
  const workspace = project();
  expect(await workspace.run('generate calc.idl --target c')).toMatchObject({ status: 0, stderr: '' });
  expect(workspace.list('generated/c')).toEqual([
    '.idlsmith-manifest.json',
    'calc.c',
    'calc.h',
    'core.ts',
    'index.ts',
    'runtime',
  ]);
});

describe.skipIf(lacksEngine)('idlsmith build', () => {
  test('makes a header, a library and a pkg-config file that work without Node', async () => {
    const workspace = project({ 'package.json': '{ "sideEffects": false }' });
    expect(await workspace.run(`${BUILD} --target c`)).toEqual({
      status: 0,
      stderr: '',
      stdout: 'build/c: calc.h, calc.pc, libcalc.so, libcalc.so.0\n',
    });
    expect(workspace.list('generated')).toEqual(['c']);
    expect(runC(workspace, 'calc', 'printf("%ld", calc_sums_add(2, 3, NULL));')).toBe('5');
    const exported = run('nm', ['-D', '--defined-only', '-j', workspace.path('build/c/libcalc.so')])
      .trim()
      .split('\n');
    expect(exported.filter((name) => !name.startsWith('calc_'))).toEqual([]);
  });

  test('lets two libraries share a process', async () => {
    const workspace = project({ 'other.ts': CORE.replace('a + b', 'a * b') });
    await workspace.run(BUILD);
    await workspace.run('build calc.idl --core ./other.ts --name other');
    workspace.edit('build/c/calc.pc', (text) => `${text}Requires: other\n`);
    expect(
      runC(
        workspace,
        'calc',
        'long other_sums_add(long, long, unsigned *); printf("%ld %ld", calc_sums_add(2, 3, NULL), other_sums_add(2, 3, NULL));',
      ),
    ).toBe('5 6');
  });

  test('bundles packages, JSON and modules that load on demand', async () => {
    const workspace = project({
      'node_modules/one/package.json': '{ "main": "main.js" }',
      'node_modules/one/main.js': 'exports.one = "\\0é".length - 1;',
      'ten.json': '10',
      'later.ts': 'export default 1;',
      'core.ts': `import { one } from 'one'; import ten from './ten.json'; void import('./later.js');
        export const sums = { add: (a, b) => a + b + one + ten };`,
    });
    expect(await workspace.run(BUILD)).toMatchObject({ status: 0, stderr: '' });
    expect(runC(workspace, 'calc', 'printf("%ld", calc_sums_add(2, 3, NULL));')).toBe('16');
  });

  test.each([
    ['throw new Error("no start");', '102 Error: no start'],
    ['export const other = 1;', '101 sums is not exported by the core'],
    ['export const sums = { add: () => setTimeout(() => {}) };', "102 Can't find variable: setTimeout"],
    ['export const sums = { add() { throw null; } };', '102 null'],
    ['export const sums = { add() { throw Object.create(null); } };', '102 '],
  ])('a core of %s fails each call', async (core, outcome) => {
    const workspace = project({ 'core.ts': core });
    await workspace.run(BUILD);
    const printed = runC(
      workspace,
      'calc',
      'unsigned exc; calc_sums_add(1, 1, &exc); calc_sums_add(1, 1, &exc); printf("%u %s", exc, calc_exc_message());',
    );
    expect(printed).toContain(outcome);
    expect(printed).not.toContain('call stack');
  });

  test.each([
    [
      "\nimport { join } from 'node:path'; join();",
      "core.ts:2:22: error: the core imports 'node:path', which the host does not have",
    ],
    ["import 'os';", "core.ts:1:8: error: the core imports 'os'"],
    [
      "import { existsSync } from 'node:fs'; existsSync('');",
      "core.ts:1:10: error: the core imports existsSync from 'node:fs'",
    ],
    ["import * as fs from 'fs'; fs.statSync('');", "error: the core imports statSync from 'node:fs'"],
    ["import 'absent';", "core.ts:1:8: error: cannot bundle the core: Could not resolve 'absent'"],
    ['export const = 1;', 'core.ts:1:14: error: cannot bundle the core'],
    ['await 1;', 'core.ts:1:1: error: cannot bundle the core: it has a top-level await'],
  ])('refuses %s, and keeps the last build', async (core, message) => {
    const workspace = project({ 'core.ts': core, 'build/c/calc.h': 'old' });
    expect(await workspace.run(BUILD)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(workspace.snapshot('build')).toEqual({ 'c/calc.h': 'old' });
  });

  test.each([
    ['CC', 'no-such-compiler', 'install gcc'],
    ['PKG_CONFIG', 'no-such-tool', 'install pkg-config'],
    ['PKG_CONFIG_LIBDIR', '/nowhere', 'install libjavascriptcoregtk-4.1-dev'],
  ])('names the package that %s=%s lacks', async (name, value, hint) => {
    vi.stubEnv(name, value);
    const workspace = project();
    expect(await workspace.run(BUILD)).toMatchObject({ status: 1, stderr: expect.stringContaining(hint) });
    expect(workspace.list()).toEqual(['calc.idl', 'core.ts']);
  });

  test('adds handwritten C, and shows what the compiler says of it', async () => {
    const options = { c: { prefix: 'k_', extra: ['more.h', 'more.c'], handwritten: ['k_sums_add'] } };
    const workspace = project({
      'idlsmith.config.json': config({ idl: ['calc.idl'], core: './core.ts', name: 'kit', options }),
      'more.h': 'long k_sums_add(long a);\n',
      'more.c': '#include "kit.h"\nlong k_sums_add(long a) { return k_sums_add_(a, a, NULL); }\n',
    });
    expect(await workspace.run('build')).toMatchObject({ status: 0, stderr: '' });
    workspace.edit('more.c', (text) => `${text}static int unused;\n`);
    expect(await workspace.run('build')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/the C compiler failed:[^]*more\.c:\d+.*unused/),
    });
    expect(workspace.list('build/c')).toEqual(['kit.h', 'kit.pc', 'libkit.so', 'libkit.so.0', 'more.h']);
    expect(runC(workspace, 'kit', 'printf("%ld", k_sums_add(4));')).toBe('8');
  });

  test("leaves a user's own target named c alone", async () => {
    const workspace = project({ 't/c/list.txt.hbs': '{{#each definitions}}{{name}}{{/each}}' });
    expect(await workspace.run(`${BUILD} --templates t`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a target of your own'),
    });
    expect(workspace.read('generated/c/list.txt')).toBe('sums');
  });
});
