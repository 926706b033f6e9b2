// What the handwritten functions of the implementation share.
import type {
  GdomeDocument,
  GdomeDOMImplementation,
  GdomeException,
} from '../../../generated/gdome/index.js';
import { fail, Failure, required } from '../../../generated/gdome/runtime/errors.js';
import { enter } from '../../../generated/gdome/runtime/handles.js';
import { kinds } from '../../../generated/gdome/runtime/kinds.js';
import { unwrapObject } from '../../../generated/gdome/runtime/objects.js';
import { type DOMString, textOf } from '../../../generated/gdome/runtime/strings.js';
import type { Document } from '../../interfaces/document.js';
import { nearestNumber } from './error-numbers.js';

/** What takes the place of C's `const char *`. */
export type Text = DOMString | string | null;

/** Runs `action` as a generated function runs its body. */
export function callOn<T, const Failed>(
  self: GdomeDOMImplementation | null,
  exc: GdomeException,
  failed: Failed,
  action: () => T,
): T | Failed {
  try {
    enter(self, kinds.get('DOMImplementation')!, exc);
    return action();
  } catch (error) {
    const number = nearestNumber(error);
    return fail(exc, number ? new Failure(number, (error as Error).message, error) : error, failed);
  }
}

export function documentOf(doc: GdomeDocument | null): Document {
  return unwrapObject(required(doc), 'Document', 'doc');
}

export function requiredText(text: Text, where: string): string {
  return textOf(required(text), where);
}
