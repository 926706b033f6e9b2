// What `generate --target c` writes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { config, Workspace } from '../pipeline/workspace.js';
import { idl as arbitraryIdl } from '../styles/arbitrary-idl.js';
import { generate, typeErrors, write } from '../styles/support.js';
import { lacks, projectRoot } from '../support/needs.js';
import { fixture, lacksEngine, run, STRICT } from './support.js';

const WEBREF = join(projectRoot, 'node_modules/@webref/idl');
const NAMING = '/usr/share/idl/omniORB/COS/CosNaming.idl';
const read = (...parts) => readFileSync(join(...parts), 'utf8');
const inC = (idl, options = {}) => generate(idl, { targets: ['c'], ...options });
const headerOf = async (idl, options?) => (await inC(idl, options)).text('c/test.h');

/** The source as C11, the header as C++ too, and the script's side as TypeScript. */
async function expectToCompile(sources, options?) {
  const runs = [];
  for (const source of sources) runs.push(await inC(source, options));
  for (const { folder } of runs) {
    const flags = [...STRICT, '-pedantic', '-fsyntax-only'];
    run('cc', ['-std=c11', ...flags, join(folder, 'c/test.c')]);
    run('c++', [...flags, write(join(folder, 'test.cc'), '#include "c/test.h"\n')]);
  }
  expect(typeErrors(runs.map(({ folder }) => join(folder, 'c/index.ts')))).toEqual([]);
}

describe.skipIf(lacksEngine)('compiles without a warning', () => {
  test.each(['dom.idl', 'url.idl'])('for %s', (name) => expectToCompile([read(WEBREF, name)]));

  test.skipIf(lacks(existsSync(NAMING), 'omniorb-idl'))('for CosNaming', () =>
    expectToCompile([read(NAMING)]),
  );

  test('for all of @webref/idl', async () => {
    const names = readdirSync(WEBREF).filter((name) => name.endsWith('.idl'));
    await expectToCompile([
      { 'test.idl': '', ...Object.fromEntries(names.map((name) => [name, read(WEBREF, name)])) },
    ]);
  });

  test('for awkward names and comments', async () => {
    const files = ['awkward.idl', 'awkward-legacy.idl'].map((name) =>
      read(projectRoot, 'test/styles/fixtures', name),
    );
    await expectToCompile([
      ...files,
      '',
      read(fixture('awkward.idl')),
      read(fixture('every.idl')) + read(fixture('omg.idl')),
    ]);
  });

  test('for random hierarchies', () => expectToCompile(fc.sample(arbitraryIdl, { seed: 2, numRuns: 20 })));
});

test('names what gdome names alike', async () => {
  const options = { c: { prefix: 'my_' }, gdome: { prefix: 'my_' } };
  const both = await generate(read(fixture('every.idl')), { targets: ['c', 'gdome'], options });
  const theirs = both
    .text('gdome/index.ts')
    .match(/(?<=^export (?:function|const) )my_\w+|(?<= as )my_\w+|(?<=^export const )MY_\w+/gm);
  const ours = new Set(both.text('c/test.h').match(/\w+/g));
  expect(theirs.length).toBeGreaterThan(100);
  expect([...new Set(theirs)].filter((name) => !ours.has(name)).sort()).toEqual([
    'my_counts_forEach',
    'my_echo_later',
    'my_exc_error',
  ]);
});

test('puts doc comments before the declarations', async () => {
  const header = await headerOf(
    'exception E {}; interface A { /** Adds one. */ long next(optional long by = 1) raises(E); };',
  );
  expect(header).toContain(
    '/**\n * Adds one.\n *\n * @param by Defaults to `1`.\n * @stores E\n */\nlong test_a_next(TestA *self, TestOptionalLong by, TestException *exc);',
  );
});

test('leaves out what cannot cross, with a located warning', async () => {
  const workspace = new Workspace({
    'a.idl': `interface A {
  Promise<long> later();
  undefined f(bigint big);
  undefined f(long small);
  async_iterable<long>;
};
dictionary D { sequence<symbol> marks; long kept; };
callback Waiter = Promise<undefined> ();`,
  });
  const { status, stderr } = await workspace.run('generate a.idl --target c --strict');
  expect([status, stderr.match(/^a\.idl.*/gm)]).toMatchInlineSnapshot(`
    [
      0,
      [
        "a.idl:7:33: warning: 'D.marks' is left out of the C library, as symbol cannot cross",
        "a.idl:2:17: warning: 'A.later' is left out of the C library, as Promise<long> cannot cross",
        "a.idl:3:13: warning: 'A.f' is left out of the C library, as bigint cannot cross",
        "a.idl:5:3: warning: 'A.asyncIterable' is left out of the C library, as an async iterator cannot cross",
        "a.idl:8:10: warning: 'Waiter.call' is left out of the C library, as Promise<undefined> cannot cross",
        "a.idl:8:10: warning: a C program cannot implement 'Waiter'",
      ],
    ]
  `);
  const header = workspace.read('generated/c/a.h');
  expect(header).toContain('void a_a_f_2(AA *self, long small, AException *exc);');
  expect(header).toContain('struct _AD {\n  AOptionalLong kept;\n};');
  expect(header).not.toMatch(/later|a_a_f\(|waiter_mkref/);
});

test.each([
  ['CosNaming.idl', 'CosNaming.h', 'cos_naming_'],
  ['3d shapes.v2.webidl', '3d_shapes.v2.h', 'lib_3d_shapes_v2_'],
  ['api/x.idl', 'api.h', 'api_'],
  ['é.idl', 'api.h', 'api_'],
])('takes its names from %s', async (file, header, prefix) => {
  const workspace = new Workspace({ [file]: 'interface A {};' });
  expect(await workspace.start(['generate', file.replace('/x.idl', '/'), '-t', 'c']).exit).toBe(0);
  expect(workspace.read(`generated/c/${header}`)).toContain(`\nvoid ${prefix}a_unref(`);
});

test.each([
  [{ prefix: '1' }, 'options.c.prefix cannot start a name'],
  [{ extra: 'a.c' }, "'extra' must be a list of .c and .h files"],
  [{ extra: ['missing.c'] }, "cannot find 'missing.c'"],
  [{ handwritten: ['a b'] }, "'handwritten' must be a list of names"],
])('refuses the options %j', async (c, message) => {
  const workspace = new Workspace({
    'a.idl': '',
    'idlsmith.config.json': config({ idl: ['a.idl'], targets: ['c'], options: { c } }),
  });
  const { status, stderr } = await workspace.run('generate');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/idlsmith\.config\.json:\d+:\d+: error/)]);
  expect(stderr).toContain(message);
});

test.each([
  ['[CSameAs=B] interface A {};', "the CSameAs of 'A' must name an interface that has none"],
  ['interface A { [CValue=x] const long N = 1; };', "the CValue of 'N' must be a whole number"],
])('warns of %s', async (idl, warning) => {
  expect((await inC(idl)).warnings).toEqual([warning]);
});
