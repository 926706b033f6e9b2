import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { findCommand, lacks, projectRoot } from '../support/needs.js';

export const hasPackage = (name) => spawnSync('pkg-config', ['--exists', name]).status === 0;

export const lacksEngine = lacks(
  findCommand('cc') && findCommand('c++') && hasPackage('javascriptcoregtk-4.1'),
  'C and C++ compilers and libjavascriptcoregtk-4.1-dev',
);

export const fixture = (name) => join(projectRoot, 'test/c/fixtures', name);

export const STRICT = ['-Wall', '-Wextra', '-Werror'];

/** It lasts for the test file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'idlsmith-c-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Gives what the program prints, and fails with its complaint. */
export function run(program, args = [], { cwd = undefined, env = {} } = {}) {
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0)
    throw new Error(`${program} ended with ${error ?? signal ?? status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Compiles against a package: the one in `folder`, or else the system's. */
export function compile(source, program, name, folder = '', flags = STRICT) {
  const needed = run('pkg-config', ['--cflags', '--libs', name], { env: { PKG_CONFIG_PATH: folder } });
  const words = needed.match(/(?:\\.|\S)+/g).map((word) => word.replace(/\\(.)/g, '$1'));
  run(source.endsWith('.cc') ? 'c++' : 'cc', [...flags, source, '-o', program, ...words]);
  return program;
}
