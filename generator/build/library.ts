// What the builds share: bundling the core, compiling it in, and leaving either the old result or the new.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { join, resolve } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { FileProblem } from '../files/host.js';
import { errorCode, reasonOf } from '../files/system-error.js';
import { makeScratchFolder, sweepScratchFolders, withSignalsHeld } from '../write/interrupts.js';
import { bundle, type Script } from './bundle.js';
import type { Toolchain } from './toolchain.js';

export interface LibraryJob {
  readonly name: string;
  readonly cwd: string;
  /** The target's folder and its files, all absolute. */
  readonly folder: string;
  readonly files: readonly string[];
  /** From `cwd`. */
  readonly out: string;
  readonly toolchain: Toolchain;
  readonly reporter: Reporter;
}

/** Works in `scratch`, and gives the names of the results there. It gives none after reporting a failure. */
export type Packager = (job: LibraryJob, script: Script, scratch: string) => string[];

/** Compiles the target's C and the script into the shared library `file` in `scratch`. */
export function linkInto(scratch: string, file: string, job: LibraryJob, script: Script, flags: readonly string[] = []) {
  // runtime/script.c takes it in, in the engine's own encoding.
  const units = Buffer.from(script.code, 'utf16le');
  writeFileSync(join(scratch, 'core.js'), endianness() === 'LE' ? units : units.swap16());
  const complaint = job.toolchain.link([...flags, ...job.files.filter((path) => path.endsWith('.c'))], file, scratch);
  if (complaint !== undefined) job.reporter.error(`the C compiler failed:\n${complaint}`);
  return complaint === undefined;
}

/** Gives the names of the files in `out`. They are made aside, so a build that fails leaves the last one whole. */
export async function buildLibrary(job: LibraryJob, pack: Packager): Promise<string[]> {
  const script = await bundle(job.folder, job.cwd, job.reporter);
  if (script === undefined) return [];
  const out = resolve(job.cwd, job.out);
  let scratch = '';
  try {
    mkdirSync(out, { recursive: true });
    sweepScratchFolders(out);
    scratch = makeScratchFolder(out);
    const made = pack(job, script, scratch).sort();
    await withSignalsHeld(() => made.forEach((file) => renameSync(join(scratch, file), join(out, file))));
    return made;
  } catch (error) {
    throw errorCode(error) ? new FileProblem(`cannot write to '${job.out}': ${reasonOf(error)}`) : error;
  } finally {
    if (scratch) rmSync(scratch, { recursive: true });
  }
}
