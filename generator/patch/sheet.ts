// The sheet format: from YAML to entries. docs/sheets.md and schema/sheet.schema.json describe it.
import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Patch } from '../model/model.js';
import { propertyNames } from './properties.js';
import { attempt, YamlValue } from './yaml-value.js';

const VERSION = '1';
const KINDS = ['signature', 'behaviour', 'editorial', 'annotation'] as const;

const editKeys = ['target', 'expect', 'change'];

export const sheetKeys = {
  sheet: ['$schema', 'version', 'source', 'kind', 'entries'],
  entry: ['id', 'source', 'kind', 'summary', 'before', 'test', 'onlyWith', 'edits', ...editKeys],
  edit: editKeys,
  expect: [...propertyNames, 'arguments'],
  change: [...propertyNames, 'remove', 'add', 'replace'],
};

type Values = ReadonlyMap<string, YamlValue>;

export interface Edit {
  readonly targets: readonly YamlValue[];
  readonly expect: Values;
  readonly change: Values;
}

export interface Entry extends Omit<Patch, 'effects'> {
  readonly onlyWith?: string;
  readonly edits: readonly Edit[];
}

interface Defaults {
  readonly source?: string;
  readonly kind?: Patch['kind'];
}

function readDefaults(values: Values): Defaults {
  const kind = values.get('kind');
  return {
    source: values.get('source')?.text(),
    kind: kind?.text() === 'behavior' ? 'behaviour' : kind?.choice(KINDS),
  };
}

function readEdit(owner: YamlValue, values: Values, kind: Defaults['kind']): Edit {
  const targets = values.get('target')?.oneOrMany() ?? [];
  const expect: Values = values.get('expect')?.map(sheetKeys.expect) ?? new Map();
  const change: Values = values.get('change')?.map(sheetKeys.change) ?? new Map();

  for (const key of ['remove', 'replace']) {
    const sole = change.get(key);
    if (sole && change.size > 1) throw sole.problem(`'${key}' cannot be combined with other changes`);
  }
  const standsAlone = change.size === 0 ? kind === 'editorial' : change.size === 1 && change.has('add');
  if (targets.length === 0 && (!standsAlone || expect.size > 0)) {
    throw owner.problem(
      "this needs a 'target'",
      'only an editorial entry, or one that adds definitions, has none',
    );
  }
  return { targets, expect, change };
}

function readEdits(entry: YamlValue, values: Values, kind: Defaults['kind']): Edit[] {
  const edits = values.get('edits');
  if (!edits) return [readEdit(entry, values, kind)];
  const stray = editKeys.find((key) => values.has(key));
  if (stray)
    throw edits.problem(`an entry has either 'edits' or '${stray}'`, `move '${stray}' into the list`);
  return edits.list().map((edit) => readEdit(edit, edit.map(sheetKeys.edit), kind));
}

function readEntry(entry: YamlValue, defaults: Defaults): Entry {
  const values = entry.map(sheetKeys.entry);
  const id = values.get('id')?.text();
  if (!id) throw entry.problem("this entry needs an 'id'");
  const { source = defaults.source, kind = defaults.kind } = readDefaults(values);
  if (!source) throw entry.problem(`entry '${id}' needs a 'source'`, 'give one here, or once for the sheet');

  const edits = readEdits(entry, values, kind);
  const before = values.get('before')?.text().trim();
  const test = values.get('test')?.text();
  return {
    id,
    kind: kind ?? (edits.some(({ change }) => change.size > 0) ? 'signature' : 'behaviour'),
    source,
    summary: values.get('summary')?.text().trim() ?? '',
    ...(before !== undefined && { before }),
    ...(test !== undefined && { test }),
    location: entry.location,
    onlyWith: values.get('onlyWith')?.text(),
    edits,
  };
}

function checkVersion(sheet: YamlValue): void {
  const version = sheet.isNull ? undefined : sheet.map().get('version');
  if (!version) throw sheet.problem("a sheet needs a 'version'", `start it with 'version: ${VERSION}'`);
  if (version.text() !== VERSION) {
    throw version.problem(
      `sheet version ${version.text()} is not known`,
      `this idlsmith reads version ${VERSION}; a later version needs a later idlsmith`,
    );
  }
}

/** The well-formed entries of a sheet. The others are reported. */
export function readSheet(text: string, file: string, reporter: Reporter): Entry[] {
  const sheet = YamlValue.parse(text, file, reporter);
  if (!sheet) return [];
  const read = (): Entry[] => {
    checkVersion(sheet);
    const values = sheet.map(sheetKeys.sheet);
    const defaults = readDefaults(values);
    const entries = values.get('entries');
    if (!entries || entries.isNull) return [];
    return entries.list().flatMap((entry) => attempt(reporter, () => readEntry(entry, defaults)) ?? []);
  };
  return attempt(reporter, read) ?? [];
}
