import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { promisesIn } from '../manual/blocks.js';
import { projectRoot } from '../support/needs.js';
import { Workspace } from './workspace.js';

export function copyOfExamples() {
  const workspace = new Workspace({ 'package.json': '{ "type": "module" }' });
  for (const name of ['playlist', 'targets']) {
    const filter = (path: string) => !path.endsWith('generated');
    cpSync(join(projectRoot, 'docs/examples', name), workspace.path(name), { recursive: true, filter });
  }
  workspace.link('node_modules/idlsmith', projectRoot);
  return workspace;
}

/** Generates and compiles the example, which must then print what its comments say. */
export async function expectPlaylistToRun(workspace: Workspace, flags = '') {
  expect(await workspace.run(`generate ${flags}`, 'playlist')).toMatchObject({ status: 0, stderr: '' });
  const options = '--strict --noUnusedLocals --skipLibCheck --module nodenext --outDir built'.split(' ');
  expect(workspace.tsc('playlist/main.ts', ...options)).toMatchObject({ status: 0, stdout: '' });

  const promised = promisesIn(workspace.read('playlist/main.ts')).map((line) => `${line}\n`);
  expect(promised).toHaveLength(7);
  expect(workspace.node('built/main.js')).toEqual({ status: 0, stdout: promised.join(''), stderr: '' });
}
