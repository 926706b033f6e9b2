import { expect } from 'vitest';
import * as g from '../../core/entry/gdome.js';

export const exc = { code: 0 };

/** A document, its root and the root's first child, each with one reference. */
export function load(xml, mode = g.GDOME_LOAD_PARSING) {
  const di = g.gdome_di_mkref();
  const doc = g.gdome_di_createDocFromMemory(di, xml, mode, exc);
  expect(g.gdome_exc_error(exc)).toBeNull();
  const root = g.gdome_doc_documentElement(doc, exc);
  return { di, doc, root, child: g.gdome_el_firstChild(root, exc) };
}

/** A call's result and what it left in `exc`. */
export const outcome = (result) => [result, exc.code];
