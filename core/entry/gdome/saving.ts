import type {
  GdomeDocument,
  GdomeDOMImplementation,
  GdomeException,
} from '../../../generated/gdome/index.js';
import { required } from '../../../generated/gdome/runtime/errors.js';
import { findEncoding } from '../../encoding/labels.js';
import { writeBytes } from '../../files/documents.js';
import { callOn, documentOf, requiredText, type Text } from './calls.js';
import { localFile } from './locations.js';
import { savedForm } from './saved-form.js';

/** What takes the place of C's `char **mem`: any object, such as `{}`. A call that fails leaves it alone. */
export interface GdomeMemory {
  /** The saved document as text. */
  value?: string | null;
  /** The same in its encoding, as a file would hold it. */
  bytes?: Uint8Array | null;
}

const encodingOf = (encoding: Text, caller: string) => requiredText(encoding ?? 'UTF-8', caller);

/**
 * Saves a document in UTF-8. If that fails, a file that was already there is left as it was.
 *
 * @stores GDOME_NOT_FOUND_ERR if the folder is missing, GDOME_INVALID_ACCESS_ERR if the file cannot be written,
 * and GDOME_INVALID_STATE_ERR if the tree holds what XML cannot express.
 */
export function gdome_di_saveDocToFile(
  self: GdomeDOMImplementation | null,
  doc: GdomeDocument | null,
  filename: Text,
  mode: number,
  exc: GdomeException,
): boolean {
  return gdome_di_saveDocToFileEnc(self, doc, filename, null, mode, exc);
}

/** As `gdome_di_saveDocToFile`, in an encoding. An unknown one stores GDOME_NOT_SUPPORTED_ERR. */
export function gdome_di_saveDocToFileEnc(
  self: GdomeDOMImplementation | null,
  doc: GdomeDocument | null,
  filename: Text,
  encoding: Text,
  mode: number,
  exc: GdomeException,
): boolean {
  const caller = 'gdome_di_saveDocToFile';
  return callOn(self, exc, false, () => {
    const file = localFile(requiredText(filename, caller), caller);
    writeBytes(file, savedForm(documentOf(doc), encodingOf(encoding, caller), mode, caller), caller);
    return true;
  });
}

/**
 * Saves a document into `mem.value`, and as UTF-8 into `mem.bytes`.
 *
 * @stores GDOME_INVALID_STATE_ERR if the tree holds what XML cannot express.
 */
export function gdome_di_saveDocToMemory(
  self: GdomeDOMImplementation | null,
  doc: GdomeDocument | null,
  mem: GdomeMemory,
  mode: number,
  exc: GdomeException,
): boolean {
  return gdome_di_saveDocToMemoryEnc(self, doc, mem, null, mode, exc);
}

/** As `gdome_di_saveDocToMemory`, in an encoding. An unknown one stores GDOME_NOT_SUPPORTED_ERR. */
export function gdome_di_saveDocToMemoryEnc(
  self: GdomeDOMImplementation | null,
  doc: GdomeDocument | null,
  mem: GdomeMemory,
  encoding: Text,
  mode: number,
  exc: GdomeException,
): boolean {
  const caller = 'gdome_di_saveDocToMemory';
  return callOn(self, exc, false, () => {
    const name = encodingOf(encoding, caller);
    const bytes = savedForm(documentOf(doc), name, mode, caller);
    const text = findEncoding(name)!.decode(bytes);
    required(mem).value = text.replace(/^\ufeff/, '');
    mem.bytes = bytes;
    return true;
  });
}
