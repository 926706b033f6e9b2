// fixtures/released-templates is the templates folder of 0.1.0, as a user may have copied and kept it.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { typeErrors } from '../styles/support.js';
import { projectRoot } from '../support/needs.js';
import { copyOfExamples, expectPlaylistToRun } from './playlist.js';
import { config, Workspace } from './workspace.js';

const fixtures = join(projectRoot, 'test/pipeline/fixtures');
const released = join(fixtures, 'released-templates');
const names = readdirSync(released).flatMap((folder) =>
  readdirSync(join(released, folder)).map((name) => `${folder}/${name}`),
);
const textOf = (name) => readFileSync(join(released, name), 'utf8');
const STYLES = ['typescript', 'java', 'gdome', 'smart'];
const MARK = '/* mine */';

function project(templates, idl = readFileSync(join(fixtures, 'everything.idl'), 'utf8')) {
  return new Workspace({
    'package.json': '{ "type": "module" }',
    'a.idl': idl,
    'a.yaml': '{ version: 1, source: us, entries: [{ id: fixed, summary: It is fixed., target: Link }] }',
    'page.md': '# A page',
    'idlsmith.config.json': config({
      idl: ['a.idl'],
      errata: ['a.yaml'],
      templates: 't',
      targets: [...STYLES, 'docs'],
      strict: true,
      options: { docs: { pages: [{ file: 'page.md' }] } },
    }),
    ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`t/${name}`, text])),
  });
}

test('copied whole, they run the playlist, and an edit to one shows', async () => {
  const workspace = copyOfExamples();
  cpSync(released, workspace.path('old'), { recursive: true });
  workspace.edit('old/shared/method.hbs', (text) => text.replace('{{body}}', `${MARK}{{body}}`));
  await expectPlaylistToRun(workspace, '--templates ../old');
  expect(workspace.read('playlist/generated/java/index.ts')).toContain(`${MARK}  return this[CORE].title;`);
});

test('copied whole, they print every kind of definition without a warning', async () => {
  const workspace = project(Object.fromEntries(names.map((name) => [name, textOf(name)])));
  expect(await workspace.run('generate')).toMatchObject({ status: 0, stderr: '' });
  expect(typeErrors(STYLES.map((style) => workspace.path(`generated/${style}/index.ts`)))).toEqual([]);
});

test.each([
  '',
  'interface Link {};',
  'dictionary Link {};',
  'enum Link { "a" };',
  'typedef long Link;',
  'const long A = 1;',
  'callback Link = undefined ();',
  'callback interface Link { undefined run(); };',
  'namespace Link { long size(); };',
  'exception Link { long code; };',
  'interface mixin Link { attribute long size; };',
  'interface Link { constructor(); iterable<long, long>; };',
  'interface Link { const long A = 1; attribute long b; undefined c(); };',
])('copied whole, they find every field that they read for %j', async (idl) => {
  const workspace = project(Object.fromEntries(names.map((name) => [name, textOf(name)])), idl);
  workspace.edit('idlsmith.config.json', (text) => text.replace(/"errata": \[[^]*?\],/, ''));
  expect((await workspace.run('generate')).stderr).not.toContain('field');
});

test.each([
  ['every kind of definition', undefined],
  ['one interface', 'interface Link { constructor(); attribute long size; };'],
])('each on its own fits the built-in ones, for %s', async (_, idl) => {
  const indexes = [];
  for (const name of names.filter((name) => !name.startsWith('docs/'))) {
    const [folder, file] = name.split('/');
    // A user's shared template hides a target's built-in one of that name.
    const styles = STYLES.filter((style) =>
      folder === 'shared' ? !names.includes(`${style}/${file}`) : style === folder,
    );
    const workspace = project({ [name]: textOf(name) }, idl);
    expect(await workspace.run(`generate --target ${styles}`)).toMatchObject({ status: 0, stderr: '' });
    indexes.push(...styles.map((style) => workspace.path(`generated/${style}/index.ts`)));
  }
  expect(typeErrors(indexes)).toEqual([]);
});

test.each(names)('an edit to %s shows', async (name) => {
  const workspace = project({ [name]: `${MARK}${textOf(name)}` });
  const [folder] = name.split('/');
  const { status, stderr } = await workspace.run(
    `generate --target ${folder === 'shared' ? 'java' : folder}`,
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(Object.values(workspace.snapshot('generated')).join('')).toContain(MARK);
});

test("a user's own target can still print and call the shared ones", async () => {
  const view = `export const target = { view: () => [
    { path: 'a.ts', template: 'runtime-access', data: {} }, { path: 'b.ts', template: 'main', data: {} }] };`;
  const workspace = project({ 'own/view.mjs': view, 'own/main.hbs': '{{> runtime-identity}}' });
  expect(await workspace.run('generate --target own')).toMatchObject({ status: 0, stderr: '' });
  expect(workspace.read('generated/own/a.ts')).toMatch(/^\/\/ Generated by idlsmith[^]*function invoke/);
  expect(workspace.read('generated/own/b.ts')).toMatch(/^\/\/ Generated by idlsmith[^]*class Wrapper/);
});
