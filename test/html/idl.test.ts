import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate, loadModel } from '../../generator/index.js';
import { projectRoot } from '../support/needs.js';

const idl = ['idl/dom1-core.idl', 'idl/dom1-html.idl'];

async function typesWith(errata) {
  const out = mkdtempSync(join(tmpdir(), 'idlsmith-html-'));
  try {
    await generate({ cwd: projectRoot, idl, errata, out, targets: ['typescript'], strict: true });
    return readFileSync(join(out, 'typescript/index.ts'), 'utf8');
  } finally {
    rmSync(out, { recursive: true });
  }
}

function isReadonly(types, owner, name) {
  const body = types.split(`export interface ${owner} `)[1].split('\n}')[0];
  return new RegExp(`^  (readonly )?${name}:`, 'm').exec(body)[1] !== undefined;
}

const published = await typesWith([]);
const corrected = await typesWith(['idl/dom1-errata.yaml']);

describe('the generated types', () => {
  test.each([
    ['HTMLOptionElement', 'index', true],
    ['HTMLOptionElement', 'selected', false],
    ['HTMLTableCellElement', 'cellIndex', true],
    ['HTMLTableRowElement', 'rowIndex', true],
    ['HTMLTableRowElement', 'sectionRowIndex', true],
    ['HTMLTableRowElement', 'cells', true],
  ])('%s.%s is as in 1998 without the sheet, and corrected with it', (owner, name, readonly) => {
    expect(isReadonly(published, owner, name)).toBe(!readonly);
    expect(isReadonly(corrected, owner, name)).toBe(readonly);
  });

  test('have HTMLBlockquoteElement only without the sheet', () => {
    expect(published).toContain('export interface HTMLBlockquoteElement ');
    expect(corrected).not.toContain('export interface HTMLBlockquoteElement ');
  });
});

test('Core is read once, whether it is named or only included', async () => {
  const names = async (files) => {
    const model = await loadModel({ cwd: projectRoot, idl: files, strict: true });
    return model.definitions.map(({ name }) => name).sort();
  };
  const included = await names([idl[1]]);
  expect(included.filter((name) => name === 'Node')).toHaveLength(1);
  expect(await names(idl)).toEqual(included);
  expect(await names(idl.toReversed())).toEqual(included);
});
