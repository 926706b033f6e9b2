// One small API behind the `web` target and behind webidl2js's wrappers, and what is timed through them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** @import { Job, Library } from './types.js' */
/** @typedef {InstanceType<Library['Box']>} Box */

const IDL = `
enum Pace { "slow", "fast" };
dictionary MoveOptions { boolean clip = false; Pace pace = "slow"; double scale = 1; DOMString note; };
[Exposed=Window] interface Box {
  constructor(DOMString label, unsigned long size);
  readonly attribute unsigned long size;
  double move(long by, optional MoveOptions options = {});
};`;

/** @param {string} parameters Those of the constructor, which is all that the two tools want otherwise. */
const coreClass = (parameters) => `class Box {
  constructor(${parameters}) { this.label = label; this.size = size; }
  move(by, { clip, pace, scale }) { return (clip ? 0 : by) * scale + pace.length; }
}`;

/** @param {string} relative */
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/**
 * Generates in the working folder, which is the run's scratch folder, and in a process of its own.
 * @type {(folder: string, files: Record<string, string>, args: string[]) => void}
 */
function generate(folder, files, args) {
  mkdirSync(folder);
  for (const [name, text] of Object.entries({ 'input.idl': IDL, ...files }))
    writeFileSync(`${folder}/${name}`, text);
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
}

export const WRAPPERS = {
  async web() {
    if (!existsSync('web')) {
      const files = {
        'package.json': '{ "type": "module" }',
        'core.js': `export ${coreClass('label, size')}`,
      };
      generate('web', files, [
        path('../../dist/cli.js'),
        'generate',
        'input.idl',
        '-t',
        'web',
        '--core',
        './core.js',
      ]);
      spawnSync(process.execPath, [
        path('../../node_modules/typescript/bin/tsc'),
        'web/generated/web/index.ts',
        '--noCheck',
        '--module',
        'nodenext',
      ]);
    }
    return import(pathToFileURL(resolve('web/generated/web/index.js')).href);
  },

  async webidl2js() {
    if (!existsSync('webidl2js')) {
      const files = { 'Box-impl.js': `exports.implementation = ${coreClass('_global, [label, size]')}` };
      generate('webidl2js', files, [
        path('programs/webidl2js.cjs'),
        resolve('webidl2js'),
        resolve('webidl2js'),
      ]);
      symlinkSync(path('../../node_modules'), 'webidl2js/node_modules');
    }
    createRequire(import.meta.url)(resolve('webidl2js/Box.js')).install(globalThis, ['Window']);
    return { Box: Reflect.get(globalThis, 'Box') };
  },
};

const BOXES = 1000;

/** @type {(title: string, rounds: number, step: (boxes: Box[], library: Library) => number) => Job<Box[], number>} */
const throughWrappers = (title, rounds, step) => ({
  title: `${title}, ${(rounds * BOXES).toLocaleString('en')} times`,
  subjects: ['web'],
  peers: ['webidl2js'],
  target: { timesFaster: 1.5 },
  prepare: ({ library }) => Array.from({ length: BOXES }, (_, size) => new library.Box('box', size)),
  run(boxes, { library, scale }) {
    let sum = 0;
    for (let round = 0; round < rounds * scale; round++) sum += step(boxes, library);
    return sum;
  },
});

export const WRAPPER_JOBS = {
  'web-get': throughWrappers('read an attribute', 5000, (boxes) => {
    let sum = 0;
    for (let index = 0; index < BOXES; index++) sum += boxes[index].size;
    return sum;
  }),

  'web-call': throughWrappers('call with a dictionary', 1000, (boxes) => {
    let sum = 0;
    for (let index = 0; index < BOXES; index++) sum += boxes[index].move(index, { pace: 'fast', scale: 2 });
    return sum;
  }),

  // The objects are kept for a while, or the engine could leave out making them.
  'web-new': throughWrappers('construct', 500, (boxes, { Box }) => {
    for (let index = 0; index < BOXES; index++) boxes[index] = new Box('box', index);
    return boxes[BOXES - 1].size;
  }),
};
