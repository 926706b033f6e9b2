// These run the built command line as a process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { builtCli, SHAPES, Workspace } from './workspace.js';

const STYLES = ['typescript', 'java', 'gdome', 'smart'];
const textOf = (workspace: Workspace, folder: string) => Object.values(workspace.snapshot(folder)).join('\n');

function copyOfProject(...names: string[]) {
  const workspace = new Workspace();
  for (const name of ['idl', 'idlsmith.config.json', ...names]) {
    cpSync(join(projectRoot, name), workspace.path(name), { recursive: true });
  }
  return workspace;
}

describe("the DOM's bindings", () => {
  test('come out the same twice, built or from source', async () => {
    const [first, second] = [copyOfProject(), copyOfProject()];
    expect(first.node(builtCli, 'generate')).toMatchObject({ status: 0, stderr: '' });
    await second.run('generate');
    expect(first.list('generated')).toEqual(STYLES.toSorted());
    expect(second.snapshot('generated')).toEqual(first.snapshot('generated'));
    expect(first.node(builtCli, 'generate').stdout).toMatch(/\): \d+ files unchanged\n$/);
  });

  test('gain a new member in every style, and fail to compile until the core has it', () => {
    const workspace = copyOfProject('core', 'package.json', 'tsconfig.json');
    workspace.link('node_modules', join(projectRoot, 'node_modules'));
    workspace.edit('idl/dom1-core.idl', (idl) =>
      idl.replace(/interface\s+Comment\s*:\s*CharacterData\s*\{/, '$& readonly attribute long wordCount;'),
    );
    expect(workspace.node(builtCli, 'generate').status).toBe(0);
    const names = ['wordCount: number', 'getWordCount()', 'gdome_c_wordCount', 'get_wordCount()'];
    for (const [index, style] of STYLES.entries())
      expect(textOf(workspace, `generated/${style}`)).toContain(names[index]);

    const failed = workspace.tsc();
    expect(failed.stdout).toMatch(/core\/interfaces\/comment\.ts.*\n?.*'wordCount' is missing/);
    expect(failed.status).not.toBe(0);

    workspace.edit('core/interfaces/comment.ts', (source) =>
      source.replace(
        /class Comment [^{]*\{/,
        '$& get wordCount(): number { return this.data.split(" ").length; }',
      ),
    );
    expect(workspace.tsc()).toMatchObject({ status: 0, stdout: '' });
  });
});

test.each([
  [0, ['generate', 'a.idl']],
  [1, ['generate', 'bad.idl']],
  [2, ['generate', '--nope']],
])('exits with %i, and shows no stack trace', (status, args) => {
  const result = new Workspace({ 'a.idl': SHAPES, 'bad.idl': 'interface {' }).node(builtCli, ...args);
  expect(result.status).toBe(status);
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

describe('large output through a pipe', () => {
  const large = () =>
    new Workspace({
      'a.idl': Array.from({ length: 3000 }, (_, n) => `interface I${n} { attribute long a; };`).join('\n'),
    });

  test('arrives whole', () => {
    expect(JSON.parse(large().node(builtCli, 'inspect', 'a.idl').stdout).definitions).toHaveLength(3000);
  });

  test('ends quietly when the reader leaves', async () => {
    const child = spawn(process.execPath, [builtCli, 'inspect', 'a.idl'], { cwd: large().root });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    const [status] = await once(child, 'close');
    expect([status, stderr]).toEqual([0, '']);
  });
});

test('--watch ends cleanly on Ctrl+C', async () => {
  const child = spawn(process.execPath, [builtCli, 'generate', 'a.idl', '--watch'], {
    cwd: new Workspace({ 'a.idl': SHAPES }).root,
  });
  child.stdout.once('data', () => child.kill('SIGINT'));
  expect(await once(child, 'close')).toEqual([0, null]);
});

test('generate needs no package but its own, and carries the notices of those that it bundles', () => {
  const workspace = new Workspace({ 'a.idl': SHAPES, 'package.json': '{ "type": "module" }' });
  for (const name of ['cli.js', 'generator']) {
    cpSync(join(projectRoot, 'dist', name), workspace.path(`dist/${name}`), { recursive: true });
  }
  expect(workspace.node('dist/cli.js', 'generate', 'a.idl', '--target', STYLES.join())).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(readFileSync(join(projectRoot, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /^webidl2 [\d.]+\n\n[^]*?Copyright/m,
  );
});

describe('init', () => {
  test('leaves a project that runs at once, and that check and scaffold can grow', () => {
    const workspace = new Workspace({ 'package.json': '{ "name": "mine" }' });
    workspace.link('node_modules/idlsmith', projectRoot);
    const idlsmith = (command: string) => workspace.node(builtCli, command);
    expect(idlsmith('init').stdout).toMatch(/example:\n {2}node run\.mjs\n$/);
    expect(workspace.read('package.json')).toBe('{ "name": "mine" }');
    expect(workspace.node('run.mjs')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/is 11\njava: wrapper\.getValue\(\) is 16\n.* is now 16 too\n$/),
      stderr: '',
    });

    workspace.edit('idl/counter.idl', (idl) => idl.replace('long advance();', '$&\n  undefined reset();'));
    expect(idlsmith('check')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^idl\/counter\.idl:13:.*reset/),
    });
    expect(idlsmith('scaffold')).toMatchObject({ status: 0, stdout: 'updated src/core.ts\n' });
    expect(idlsmith('check')).toMatchObject({ status: 0, stderr: '' });
    expect(idlsmith('generate').status).toBe(0);
    expect(workspace.tsc()).toMatchObject({ status: 0, stdout: '' });
  });

  test('makes a new folder, with a package that depends on this idlsmith', async () => {
    const workspace = new Workspace();
    expect((await workspace.run('init new/project')).stdout).toContain('  cd new/project\n  npm install\n');
    expect(workspace.node('new/project/run.mjs')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^idlsmith is not installed.*npm install.*\n$/),
    });
    const { devDependencies } = JSON.parse(workspace.read('new/project/package.json'));
    expect(join(workspace.path('new/project'), devDependencies.idlsmith.replace('file:', ''), '/')).toBe(
      projectRoot,
    );
    expect((await workspace.run('generate', 'new/project')).status).toBe(0);
  });

  test('writes nothing when a file is in the way', async () => {
    const workspace = new Workspace({ 'src/main.ts': 'mine' });
    expect(await workspace.run('init')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("'src/main.ts'"),
    });
    expect(workspace.snapshot()).toEqual({ 'src/main.ts': 'mine' });
  });
});
