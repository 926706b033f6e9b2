// Turns the `c` target's files and the bundled core into a shared library, its headers and a pkg-config file.
import { copyFileSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { FileProblem } from '../files/host.js';
import { errorCode, reasonOf } from '../files/system-error.js';
import { makeScratchFolder, sweepScratchFolders, withSignalsHeld } from '../write/interrupts.js';
import { bundle } from './bundle.js';
import type { Toolchain } from './toolchain.js';

export interface LibraryJob {
  readonly name: string;
  readonly cwd: string;
  /** The target's folder, and its files. They start at `cwd`, as `out` does. */
  readonly folder: string;
  readonly files: readonly string[];
  readonly out: string;
  readonly toolchain: Toolchain;
  readonly reporter: Reporter;
}

const packageFile = (name: string) => `Name: ${name}
Description: The ${name} library
Version: 0
Cflags: -I\${pcfiledir}
Libs: -L\${pcfiledir} -l${name} -Wl,-rpath,\${pcfiledir}
`;

function compileInto(scratch: string, script: string, { name, cwd, folder, files, toolchain, reporter }: LibraryJob): boolean {
  const paths = files.map((file) => resolve(cwd, file));
  // runtime/script.c takes it in, in the engine's own encoding.
  const units = Buffer.from(script, 'utf16le');
  writeFileSync(join(scratch, 'core.js'), endianness() === 'LE' ? units : units.swap16());
  const complaint = toolchain.link(paths.filter((path) => path.endsWith('.c')), `lib${name}.so.0`, scratch);
  if (complaint !== undefined) {
    reporter.error(`the C compiler failed:\n${complaint}`);
    return false;
  }
  rmSync(join(scratch, 'core.js'));
  symlinkSync(`lib${name}.so.0`, join(scratch, `lib${name}.so`));
  writeFileSync(join(scratch, `${name}.pc`), packageFile(name));
  for (const path of paths) if (path.endsWith('.h') && dirname(path) === resolve(cwd, folder)) copyFileSync(path, join(scratch, basename(path)));
  return true;
}

/** Gives the names of the files in `out`. They are made aside, so a build that fails leaves the last one whole. */
export async function buildLibrary(job: LibraryJob): Promise<string[]> {
  const script = await bundle(resolve(job.cwd, job.folder), job.cwd, job.reporter);
  if (script === undefined) return [];
  const out = resolve(job.cwd, job.out);
  let [scratch, made] = ['', [] as string[]];
  try {
    mkdirSync(out, { recursive: true });
    sweepScratchFolders(out);
    scratch = makeScratchFolder(out);
    if (compileInto(scratch, script, job)) made = readdirSync(scratch).sort();
    await withSignalsHeld(() => made.forEach((file) => renameSync(join(scratch, file), join(out, file))));
    return made;
  } catch (error) {
    throw errorCode(error) ? new FileProblem(`cannot write to '${job.out}': ${reasonOf(error)}`) : error;
  } finally {
    if (scratch) rmSync(scratch, { recursive: true });
  }
}
