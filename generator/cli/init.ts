import { existsSync, lstatSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix, relative, resolve, sep } from 'node:path';
import { CONFIG_FILE } from '../config/config.js';
import { withSlashes } from '../files/file-host.js';
import { UsageError } from '../project/project.js';
import { builtInTemplates } from '../render/built-in.js';
import { createRenderer } from '../render/renderer.js';
import { writeFiles } from '../write/apply.js';
import { ownPackage } from './own-package.js';
import { printError, type Terminal } from './terminal.js';
import { EXIT, type ExitCode } from './usage.js';

/** Each is written from the template of its base name in templates/init. */
const STARTER_FILES = [CONFIG_FILE, 'idl/counter.idl', 'src/core.ts', 'src/main.ts', 'run.mjs'];
/** The starter runs without these, so a project that has its own keeps them. */
const OPTIONAL_FILES = ['package.json', 'tsconfig.json', '.gitignore'];

function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

function isInstalledIn(folder: string): boolean {
  const searched = createRequire(join(folder, 'run.mjs')).resolve.paths('idlsmith') ?? [];
  return searched.some((modules) => existsSync(join(modules, 'idlsmith')));
}

/** A dependency on the idlsmith that is running: its version if a package manager installed it, else its folder. */
function ownDependency(folder: string): string {
  const own = ownPackage();
  const isPackaged = own.folder.split(sep).includes('node_modules');
  return isPackaged ? `^${own.version}` : `file:${withSlashes(relative(folder, own.folder))}`;
}

export async function init(operands: readonly string[], terminal: Terminal): Promise<ExitCode> {
  if (operands.length > 1) throw new UsageError("'init' takes one folder at most");
  const { cwd } = terminal;
  const out = withSlashes(operands[0] ?? '.');
  const folder = resolve(cwd, out);
  const exists = (name: string) => isTaken(join(folder, name));

  const taken = STARTER_FILES.filter(exists).map((name) => `'${posix.join(out, name)}'`);
  if (taken.length > 0) {
    const hint = "start in a new folder, as with 'idlsmith init my-project'";
    printError(terminal, `will not overwrite ${taken.join(', ')}`, hint);
    return EXIT.badInput;
  }

  const render = createRenderer(await builtInTemplates('init'));
  const dependency = ownDependency(folder);
  const files = [...STARTER_FILES, ...OPTIONAL_FILES.filter((name) => !exists(name))].map((name) => ({
    path: posix.join(out, name),
    text: render(posix.basename(name).replace(/^\./, ''), { dependency: JSON.stringify(dependency) }),
  }));
  const install = exists('package.json')
    ? `npm install --save-dev ${quoted(`idlsmith@${dependency}`)}`
    : 'npm install';
  await writeFiles(files, { cwd, out });

  const steps = [folder !== cwd && `cd ${quoted(out)}`, !isInstalledIn(folder) && install, 'node run.mjs'];
  const lines = [
    ...files.map(({ path }) => `created ${path}`),
    '',
    'To generate the bindings and run the example:',
  ];
  terminal.out(`${[...lines, ...steps.filter(Boolean).map((step) => `  ${step}`)].join('\n')}\n`);
  return EXIT.ok;
}

function quoted(argument: string): string {
  return /^[\w@:./-]+$/.test(argument) ? argument : JSON.stringify(argument);
}
