import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The file that a write to `path` would reach, even through a link to one that is yet to be made. */
function followLinks(path: string): string {
  while (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path));
  }
  return path;
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only a privileged process may give a file away.
  }
  fs.fchmodSync(descriptor, mode);
}

/** Whatever happens, the file holds either its old content or all of the new. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  // This also refuses a cycle of links.
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // A device or a pipe is written to, never replaced.
  if (existing && !existing.isFile()) return fs.writeFileSync(path, bytes);

  const target = followLinks(path);
  // Renaming would replace a read-only file, and a missing folder should be named in the error.
  fs.accessSync(existing ? target : dirname(target), fs.constants.W_OK);
  const temporary = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', existing?.mode);
  try {
    try {
      if (existing) copyOwnerAndMode(descriptor, existing);
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
