import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import * as idlsmith from '../../generator/index.js';
import { generateInMemory } from '../../generator/project/memory.js';
import { builtInTemplates } from '../../scripts/templates-plugin.js';
import { projectRoot } from '../support/needs.js';
import { config, SHAPES, Workspace } from './workspace.js';

const { generate, IdlsmithError, loadModel } = idlsmith;

test('exports only what it means to keep', () => {
  expect(Object.keys(idlsmith).sort()).toEqual(['IdlsmithError', 'generate', 'loadModel']);
});

test('loadModel gives the model that inspect prints', async () => {
  const workspace = new Workspace({ 'a.idl': SHAPES });
  const model = await loadModel({ idl: ['a.idl'], cwd: workspace.root });
  expect(model.definitions.map(({ name }) => name)).toEqual(['Shape', 'Circle']);
  expect(JSON.parse((await workspace.run('inspect a.idl')).stdout)).toEqual(model);
});

test('the model is deeply frozen for loadModel and for a view', async () => {
  const view = `export const target = { view: (model) => [{ path: 'a.txt', template: 'a',
    data: { frozen: Object.isFrozen(model.definitions[0].members[0].location) } }] };`;
  const workspace = new Workspace({ 'a.idl': SHAPES, 't/own/view.mjs': view, 't/own/a.hbs': '{{frozen}}' });
  const model = await loadModel({ idl: ['a.idl'], cwd: workspace.root });
  expect(Object.isFrozen(model.definitions[0].members[0].location)).toBe(true);
  await workspace.run('generate a.idl --templates t --target own');
  expect(workspace.read('generated/own/a.txt')).toBe('true');
});

test('generate tells what became of each file, and with check what would', async () => {
  const workspace = new Workspace({ 'a.idl': SHAPES, 'idlsmith.config.json': config({ idl: ['a.idl'] }) });
  const options = { cwd: workspace.root, targets: ['java'] };
  const planned = await generate({ ...options, check: true });
  expect(planned.upToDate).toBe(false);
  expect(planned.files).toContainEqual({ path: 'generated/java/index.ts', status: 'created' });
  expect(workspace.list()).not.toContain('generated');
  expect(await generate(options)).toEqual(planned);
  expect((await generate(options)).upToDate).toBe(true);
});

test('warnings go to onWarning, and errors are thrown with their places', async () => {
  const { root: cwd } = new Workspace({ 'a.idl': 'interface A {\n  attribute Missing x;\n};' });
  const location = { file: 'a.idl', line: 2, column: 13 };
  const warnings = [];
  await loadModel({ idl: ['a.idl'], cwd, onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toMatchObject([{ severity: 'warning', location }]);

  const error = await generate({ idl: ['a.idl'], cwd, strict: true }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(IdlsmithError);
  expect(error.message).toContain('a.idl:2:13: error:');
  expect(error.diagnostics).toMatchObject([{ severity: 'error', location }]);
});

test.each([
  [{ target: ['java'] }, "did you mean 'targets'?"],
  [{ idl: 'a.idl' }, "'idl' must be a list of strings"],
  [{ targets: ['jaba'] }, "did you mean 'java'?"],
  [{ idl: undefined }, 'no IDL files were named'],
])('%j is a TypeError', async (options, message) => {
  const { root: cwd } = new Workspace({ 'a.idl': SHAPES });
  const error = await generate({ idl: ['a.idl'], cwd, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(message);
});

test("the pipeline bundles and runs without any of Node's modules", async () => {
  const { output } = await build({
    input: join(projectRoot, 'generator/project/memory.ts'),
    platform: 'browser',
    plugins: [builtInTemplates()],
    write: false,
    output: { format: 'iife', name: 'pipeline', codeSplitting: false },
  });
  expect(output[0].imports).toEqual([]);
  const context = createContext({ atob, TextDecoder });
  runInContext(output[0].code, context);

  const inputs = { files: { 'a.idl': SHAPES }, targets: ['typescript', 'java', 'gdome', 'smart'] };
  const { targets } = await context.pipeline.generateInMemory(inputs);
  expect(targets).toHaveLength(4);
  expect(JSON.stringify(targets)).toBe(JSON.stringify((await generateInMemory(inputs)).targets));
});
