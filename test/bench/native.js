// The jobs of a C and of a Java program. Each is compiled once, for gdome2 or the JDK's DOM, and LD_LIBRARY_PATH or
// the class path puts ours in its place.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { INPUTS } from './inputs.js';

/** @import { Command, Program } from './types.js' */

/** @type {(relative: string) => string} */
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const OURS = path('../../build/c');
const JAR = path('../../build/jvm/idlsmith-dom.jar');

/** @type {(compile: (folder: string) => void) => Command['prepare']} */
const preparing = (compile) => (folder, scale) => {
  if (existsSync(folder)) return folder;
  mkdirSync(folder);
  writeFileSync(join(folder, 'records.xml'), INPUTS.records.make(scale));
  compile(folder);
  return folder;
};

const prepare = preparing((folder) => {
  const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'gdome2'], { encoding: 'utf8' });
  const source = [path('programs/gdome.c'), '-o', join(folder, 'gdome')];
  execFileSync('cc', ['-O2', '-Wall', '-Wextra', '-Werror', ...source, ...flags.trim().split(/\s+/)]);
});

const IN_JAVA = {
  prepare: preparing((folder) =>
    execFileSync('javac', ['-Xlint:all', '-Werror', '-d', folder, path('programs/Dom.java')]),
  ),
  lacks: () => (existsSync(JAR) ? undefined : "'npm run build:native'"),
};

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

/** @type {typeof program} */
const inJava = (isOurs, args) => ({
  ...program(false, args),
  executable: () => 'java',
  args: ({ folder }) => ['-cp', isOurs ? `${folder}:${JAR}` : folder, 'Dom', ...args(folder)],
});

/** @type {(job: string, peer?: string, run?: typeof program) => Command['programs']} */
function onRecords(job, peer = 'gdome2', run = program) {
  /** @param {string} folder */
  const args = (folder) => [job, join(folder, 'records.xml')];
  return { idlsmith: run(true, args), [peer]: run(false, args) };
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
  'jvm-call': {
    ...IN_JAVA,
    title: 'from Java, read an attribute 50,000 times',
    peers: ['json-child'],
    target: { timesFaster: 50 },
    isRepeated: true,
    programs: {
      idlsmith: inJava(true, () => ['call']),
      'json-child': inJava(false, () => ['child', process.execPath, path('programs/json-child.js')]),
    },
  },
  'jvm-parse': {
    ...IN_JAVA,
    title: 'from Java, parse records',
    peers: ['jdk'],
    programs: onRecords('parse', 'jdk', inJava),
  },
  'jvm-walk': {
    ...IN_JAVA,
    title: 'from Java, parse records and visit every node',
    peers: ['jdk'],
    target: { atMost: 1.25 },
    programs: onRecords('walk', 'jdk', inJava),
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
