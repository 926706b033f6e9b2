import type { Reporter } from '../diagnostics/diagnostic.js';
import { formatLocation } from '../diagnostics/format.js';
import { FileProblem, type Host } from '../files/host.js';
import type { Declaration } from '../model/declarations.js';
import type { Patch } from '../model/model.js';
import { applyEntry } from './apply.js';
import { Draft } from './draft.js';
import { readSheet, type Entry } from './sheet.js';

function entriesOf(path: string, host: Host, reporter: Reporter): Entry[] {
  let problem = 'there is no such file';
  try {
    const text = host.readText(path);
    if (text !== undefined) return readSheet(text, path, reporter);
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    problem = error.message;
  }
  reporter.error(`cannot read this sheet: ${problem}`, { file: path, line: 1, column: 1 });
  return [];
}

/** Applies sheets in order to what was read. A sheet that is named twice applies once. */
export function applySheets(
  read: { readonly declarations: readonly Declaration[]; readonly files: readonly string[] },
  sheetPaths: readonly string[],
  { host, reporter }: { host: Host; reporter: Reporter },
): { declarations: Declaration[]; patches: Patch[] } {
  const draft = new Draft(read.declarations);
  const patches = new Map<string, Patch>();
  const wasRead = (name: string) => read.files.some((file) => `/${file}`.endsWith(`/${name}`));

  for (const path of new Map(sheetPaths.map((sheet) => [host.identify(sheet), sheet])).values()) {
    for (const entry of entriesOf(path, host, reporter)) {
      const { onlyWith, edits, ...patch } = entry;
      if (onlyWith !== undefined && !wasRead(onlyWith)) continue;
      const earlier = patches.get(entry.id);
      if (earlier) {
        const hint = `it is first used at ${formatLocation(earlier.location)}`;
        reporter.error(`id '${entry.id}' is used twice`, entry.location, { hint });
      } else {
        patches.set(entry.id, { ...patch, effects: applyEntry(entry, draft, reporter) });
      }
    }
  }
  return { declarations: draft.declarations, patches: [...patches.values()] };
}
