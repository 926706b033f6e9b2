// The jobs of a C program. It is compiled once, for gdome2, and LD_LIBRARY_PATH puts our library in its place.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { INPUTS } from './inputs.js';

/** @import { Command, Program } from './types.js' */

/** @type {(relative: string) => string} */
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const OURS = path('../../build/c');

/** @type {Command['prepare']} */
function prepare(folder, scale) {
  if (existsSync(folder)) return folder;
  mkdirSync(folder);
  writeFileSync(join(folder, 'records.xml'), INPUTS.records.make(scale));
  const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'gdome2'], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  execFileSync('cc', [
    '-O2',
    '-Wall',
    '-Wextra',
    '-Werror',
    path('programs/gdome.c'),
    '-o',
    join(folder, 'gdome'),
    ...flags,
  ]);
  return folder;
}

const lacks = () =>
  existsSync(OURS) && spawnSync('pkg-config', ['--exists', 'gdome2']).status === 0
    ? undefined
    : "libgdome2-dev, and 'npm run build:native'";

/** @type {(isOurs: boolean, args: (folder: string) => string[]) => Program} */
const program = (isOurs, args) => ({
  executable: ({ folder }) => join(folder, 'gdome'),
  env: isOurs ? { LD_LIBRARY_PATH: OURS } : {},
  args: ({ folder }) => args(folder),
  outcome({ stdout }) {
    const numbers = stdout.trim().split(' ').map(Number);
    return stdout === '' ? { answer: 0 } : { answer: numbers.pop(), times: numbers };
  },
});

/** @type {(job: string) => Command['programs']} */
function onRecords(job) {
  /** @param {string} folder */
  const args = (folder) => [job, join(folder, 'records.xml')];
  return { idlsmith: program(true, args), gdome2: program(false, args) };
}

/** @type {Record<string, Command>} */
export const NATIVE_COMMANDS = {
  'c-call': {
    title: 'from C, read an attribute 50,000 times',
    peers: ['json-child'],
    target: { timesFaster: 50 },
    isRepeated: true,
    prepare,
    lacks,
    programs: {
      idlsmith: program(true, () => ['call']),
      'json-child': program(false, () => ['child', process.execPath, path('programs/json-child.js')]),
    },
  },
  'c-parse': {
    title: 'from C, parse records',
    peers: ['gdome2'],
    target: { atMost: 1 },
    isRepeated: true,
    prepare,
    lacks,
    programs: onRecords('parse'),
  },
  'c-walk': {
    title: 'from C, parse records and visit every node',
    peers: ['gdome2'],
    target: { atMost: 1.5 },
    prepare,
    lacks,
    programs: onRecords('walk'),
  },
  'c-start': {
    title: 'from C, start and parse <a/>',
    peers: ['node'],
    target: { atMost: 1 },
    prepare,
    lacks,
    programs: {
      idlsmith: program(true, () => ['start']),
      // That variable would have Node read certificates as it starts.
      node: {
        executable: () => process.execPath,
        env: { NODE_EXTRA_CA_CERTS: '' },
        args: () => ['-e', '0'],
        outcome: () => ({ answer: 0 }),
      },
    },
  },
};
