// One small API behind the `web` target and behind webidl2js's wrappers, and what is timed through them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** @import { Job, Library } from './types.js' */
/** @typedef {InstanceType<Library['Box']>} Box */

/** Code that all interfaces share is slower once it has seen several, as in a real program. So there are twelve. */
const NAMES = ['Box', ...Array.from({ length: 11 }, (_, index) => `Other${index}`)];

/** @param {string} name */
const idlOf = (name) => `
dictionary ${name}Options { boolean clip = false; Pace pace = "slow"; double scale = 1; DOMString note; };
[Exposed=Window] interface ${name} {
  constructor(DOMString label, unsigned long size);
  readonly attribute unsigned long size;
  double move(long by, optional ${name}Options options = {});
};`;
const IDL = `enum Pace { "slow", "fast" };${NAMES.map(idlOf).join('')}`;

/** @type {(name: string, parameters: string) => string} The tools differ only in the constructor's parameters. */
const coreClass = (name, parameters) => `class ${name} {
  constructor(${parameters}) { this.label = label; this.size = size; }
  move(by, { clip, pace, scale }) { return (clip ? 0 : by) * scale + pace.length; }
}`;

/** @param {Record<string, Library['Box']>} classes */
function afterUsingOthers(classes) {
  for (let round = 0; round < 100; round++) {
    for (const other of NAMES.slice(1).map((name) => new classes[name]('other', round)))
      other.move(other.size, {});
  }
  return { Box: classes.Box };
}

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
        'core.js': NAMES.map((name) => `export ${coreClass(name, 'label, size')}`).join('\n'),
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
    return afterUsingOthers(await import(pathToFileURL(resolve('web/generated/web/index.js')).href));
  },

  async webidl2js() {
    if (!existsSync('webidl2js')) {
      const files = Object.fromEntries(
        NAMES.map((name) => [
          `${name}-impl.js`,
          `exports.implementation = ${coreClass(name, '_global, [label, size]')}`,
        ]),
      );
      generate('webidl2js', files, [
        path('programs/webidl2js.cjs'),
        resolve('webidl2js'),
        resolve('webidl2js'),
      ]);
      symlinkSync(path('../../node_modules'), 'webidl2js/node_modules');
    }
    const require = createRequire(import.meta.url);
    for (const name of NAMES) require(resolve(`webidl2js/${name}.js`)).install(globalThis, ['Window']);
    return afterUsingOthers(Object(globalThis));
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
