import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { FileProblem } from '../files/host.js';
import { reasonOf } from '../files/system-error.js';
import type { RenderedFile } from '../view/target.js';
import { makeScratchFolder, sweepScratchFolders, withSignalsHeld } from './interrupts.js';
import type { Destination, FileChange, FolderPlan } from './plan.js';

/** Steps on the file system that can all be taken back. */
class Transaction {
  readonly #undo: (() => void)[] = [];

  makeFolder(folder: string): void {
    if (existsSync(folder)) return;
    this.makeFolder(dirname(folder));
    mkdirSync(folder);
    this.#undo.push(() => rmdirSync(folder));
  }

  makeScratchFolder(parent: string): string {
    this.makeFolder(parent);
    const folder = makeScratchFolder(parent);
    this.#undo.push(() => rmSync(folder, { recursive: true }));
    return folder;
  }

  move(from: string, to: string): void {
    this.makeFolder(dirname(to));
    renameSync(from, to);
    this.#undo.push(() => renameSync(to, from));
  }

  /** At no moment is `to` missing. */
  replace(from: string, to: string, backup: string): void {
    copyFileSync(to, backup);
    renameSync(from, to);
    this.#undo.push(() => renameSync(backup, to));
  }

  rollBack(): void {
    for (const step of this.#undo.toReversed()) step();
  }
}

/** Removes the folders that a removal left empty, up to the target's own. */
function prune(file: string, targetFolder: string): void {
  try {
    for (let folder = dirname(file); folder !== targetFolder; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // Something is still in it.
  }
}

/**
 * Carries out all of the plans or none. New files are written aside first, and old ones are kept aside
 * until the last new one is in place.
 */
export function applyPlans(plans: readonly FolderPlan[], { cwd, out }: Destination): void {
  const steps = plans
    .flatMap(({ folder, changes, texts }) =>
      changes.map((change) => ({ ...change, folder, text: texts.get(change.path) })),
    )
    .filter(({ status }) => status !== 'unchanged');
  sweepScratchFolders(resolve(cwd, out));
  if (steps.length === 0) return;

  const transaction = new Transaction();
  let current = out;
  try {
    const scratch = transaction.makeScratchFolder(resolve(cwd, out));
    for (const [index, { path, status, text }] of steps.entries()) {
      current = path;
      const fresh = join(scratch, `${index}.new`);
      if (text !== undefined) writeFileSync(fresh, text);
      if (status === 'updated') chmodSync(fresh, statSync(resolve(cwd, path)).mode);
    }
    for (const [index, { path, status }] of steps.entries()) {
      current = path;
      const [fresh, old] = ['new', 'old'].map((age) => join(scratch, `${index}.${age}`));
      if (status === 'created') transaction.move(fresh, resolve(cwd, path));
      else if (status === 'removed') transaction.move(resolve(cwd, path), old);
      else transaction.replace(fresh, resolve(cwd, path), old);
    }
    rmSync(scratch, { recursive: true });
  } catch (error) {
    transaction.rollBack();
    throw new FileProblem(`cannot write to '${current}': ${reasonOf(error)}`);
  }

  for (const { path, status, folder } of steps) {
    if (status === 'removed') prune(resolve(cwd, path), resolve(cwd, folder));
  }
}

/** A rename would replace such a file all the same, and `root` may write to any. */
function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** Writes files that are the user's from then on, all or none. The caller has decided that it may. */
export function writeFiles(files: readonly RenderedFile[], destination: Destination): Promise<void> {
  const changes = files.map(({ path }): FileChange => {
    const file = resolve(destination.cwd, path);
    if (!existsSync(file)) return { path, status: 'created' };
    if (isReadOnly(file)) throw new FileProblem(`cannot write to '${path}': it is read-only`);
    return { path, status: 'updated' };
  });
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  return withSignalsHeld(() => applyPlans([{ folder: destination.out, changes, texts }], destination));
}
