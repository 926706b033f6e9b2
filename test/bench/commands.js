// The jobs that are a whole process. `prepare` gives the folder of the input. Each program gives Node's
// arguments, and reads the outcome from what was printed and written.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { idl, INPUTS } from './inputs.js';
import { DOM_PEERS } from './libraries.js';
import { NATIVE_COMMANDS } from './native.js';

/** @import { Command, Program } from './types.js' */

/** @type {(relative: string) => string} */
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const WEBREF = path('../../node_modules/@webref/idl');
const ALL_STYLES = 'typescript,java,gdome,smart';

/** @type {(folder: string, text: string, name?: string) => string} */
function folderWith(folder, text, name = 'input.idl') {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return folder;
}

/**
 * webidl2js stops at `Exposed=*`, and at a union that defaults to `{}`.
 * @type {(text: string) => string}
 */
const forWebidl2js = (text) =>
  text.replaceAll('Exposed=*', 'Exposed=Window').replace(/(\) \w+) = \{\}/g, '$1');

/**
 * How many of the interfaces that the IDL defines are among `names`.
 * @type {(names: string[], folder: string) => { answer: number }}
 */
function interfacesAmong(names, folder) {
  const known = new Set(names);
  const defined = readdirSync(folder)
    .filter((name) => name.endsWith('.idl'))
    .flatMap((name) => [...readFileSync(join(folder, name), 'utf8').matchAll(/^interface (\w+)\s*[:{]/gm)]);
  return { answer: defined.filter(([, name]) => known.has(name)).length };
}

/** @type {(targets: string) => Program} */
const generating = (targets) => ({
  args: ({ folder, out }) => [
    path('../../dist/cli.js'),
    'generate',
    folder,
    '--out',
    out,
    '--target',
    targets,
  ],
  outcome({ folder, out }) {
    const index = readFileSync(join(out, targets.split(',').at(-1), 'index.ts'), 'utf8');
    const classes = index.matchAll(/^export (?:(?:abstract )?class|const) (\w+?)_?\b/gm);
    return interfacesAmong(
      [...classes].map(([, name]) => name),
      folder,
    );
  },
});

/** @type {(program: string) => Program} */
const importing = (program) => ({ args: () => [path(program)], outcome: ({ stdout }) => JSON.parse(stdout) });

/** @type {(library: string) => Program} */
const editing = (library) => ({
  args: ({ folder, out }) => [
    path('programs/edit-file.js'),
    library,
    join(folder, 'in.xml'),
    join(out, 'out.xml'),
  ],
  outcome({ out }) {
    // The libraries spell the declaration and an empty tag differently.
    const root = /<records>.*<\/records>/s.exec(readFileSync(join(out, 'out.xml'), 'utf8'))[0];
    return { answer: createHash('sha256').update(root.replaceAll(' />', '/>')).digest('hex') };
  },
});

/** @type {(input: string) => Command} */
const editFile = (input) => ({
  title: `start, load a file, query, edit and save (${input})`,
  peers: DOM_PEERS,
  target: { timesFaster: 1 },
  prepare: (folder, scale) => folderWith(folder, INPUTS[input].make(scale), 'in.xml'),
  programs: Object.fromEntries(['idlsmith', ...DOM_PEERS].map((library) => [library, editing(library)])),
});

/** @type {Record<string, Command>} */
export const COMMANDS = {
  file: editFile('records'),
  'small-file': editFile('few-records'),

  generate: {
    title: "a cold generate of @webref's dom.idl",
    peers: ['webidl2js'],
    target: { atMost: 1 / 3 },
    prepare: (folder) => folderWith(folder, forWebidl2js(readFileSync(join(WEBREF, 'dom.idl'), 'utf8'))),
    programs: {
      idlsmith: generating('web'),
      webidl2js: {
        args: ({ folder, out }) => [path('programs/webidl2js.cjs'), folder, out],
        outcome: ({ folder, out }) =>
          interfacesAmong(
            readdirSync(out).map((name) => name.replace(/\.js$/, '')),
            folder,
          ),
      },
    },
  },

  webref: {
    title: 'all of @webref/idl in four styles',
    peers: ['webidl2'],
    target: { atMost: 4 },
    mostMemory: 1e9,
    prepare: () => WEBREF,
    programs: {
      idlsmith: generating(ALL_STYLES),
      webidl2: {
        args: ({ folder }) => [path('programs/webidl2.js'), folder],
        outcome: ({ folder, stdout }) => interfacesAmong(stdout.split(/\s/), folder),
      },
    },
  },

  import: {
    title: 'import, then parse <a/>',
    peers: ['xmldom'],
    target: { atMost: 2 },
    programs: {
      idlsmith: importing('programs/import-idlsmith.js'),
      xmldom: importing('programs/import-xmldom.js'),
    },
  },

  ...NATIVE_COMMANDS,

  idl: {
    title: 'generate four styles from made-up IDL',
    scales: true,
    prepare: (folder, scale) => folderWith(folder, idl(scale)),
    programs: { idlsmith: generating(ALL_STYLES) },
  },
};
