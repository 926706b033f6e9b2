import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** For `fchown`. */
const UNCHANGED = -1;

/** The file that a write to `path` would reach, even through a link to one that is yet to be made. */
function followLinks(path: string): string {
  while (fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    path = resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path));
  }
  return path;
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only a privileged process may give a file away, but any member of the group may keep that.
  for (const owner of [uid, UNCHANGED]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {
      // The file then has what a new one would.
    }
  }
  fs.fchmodSync(descriptor, mode);
}

/** The temporary file is gone, and means nothing to the caller. */
function naming(path: string, error: unknown): unknown {
  if (!(error instanceof Error) || !('syscall' in error)) return error;
  const fault = error.message.replace(/ '.*$/s, '');
  const message = `${fault} '${path}'${error.syscall === 'open' ? ', which is saved through a new file in its folder' : ''}`;
  Reflect.deleteProperty(error, 'dest');
  return Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message, path });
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
  try {
    const descriptor = fs.openSync(temporary, 'wx', existing?.mode);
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
    throw naming(path, error);
  }
}
