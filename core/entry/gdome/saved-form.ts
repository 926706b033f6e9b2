import { findEncoding } from '../../encoding/labels.js';
import type { Document } from '../../interfaces/document.js';
import { domError } from '../../interfaces/dom-exception.js';
import { serializeToBytes } from '../../serialize.js';
import { NOT_SUPPORTED_ERR } from '../../tree/constants.js';
import { quote } from '../../tree/describe.js';
import { saveOptions } from './mode-options.js';

/** What gdome2 would save. Without an encoding it is UTF-8, and the declaration names none. */
export function savedForm(
  document: Document,
  encoding: string | undefined,
  mode: number,
  caller: string,
): Uint8Array {
  if (encoding !== undefined && !findEncoding(encoding))
    throw domError(NOT_SUPPORTED_ERR, caller, `${quote(encoding)} is no known encoding`);
  return serializeToBytes(document, { ...saveOptions(mode, caller), encoding }, caller, true);
}
