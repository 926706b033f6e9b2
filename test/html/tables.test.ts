import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HIERARCHY_REQUEST_ERR, INDEX_SIZE_ERR, parseHtml } from '../../core/entry/dom.js';
import { first, ids, withCode } from './support.js';

const tags = (parent) => [...parent.childNodes].map((child) => child.nodeName).join(' ');

test('parts are made once, in the order of HTML 4.0', () => {
  const table = first('table', '<table><col><tr>');
  const parts = [table.createTFoot(), table.createTHead(), table.createCaption()];
  expect(tags(table)).toBe('CAPTION COLGROUP THEAD TFOOT TBODY');
  [table.createTFoot(), table.createTHead(), table.createCaption()].forEach((part, index) => {
    expect(part).toBe(parts[index]);
  });
  for (let round = 0; round < 2; round++) {
    table.deleteTFoot();
    table.deleteTHead();
    table.deleteCaption();
    expect(tags(table)).toBe('COLGROUP TBODY');
  }
});

test('a part of the wrong kind is refused, and the old one stays', () => {
  const table = first('table', '<table><thead id=old>');
  const foot = table.ownerDocument.createElement('tfoot');
  expect(() => (table.tHead = foot)).toThrow(withCode(HIERARCHY_REQUEST_ERR));
  expect(table.tHead.id).toBe('old');
});

test('a nested table keeps its rows and cells to itself', () => {
  const table = first('table', '<table><tr id=a><th id=x><table><tr id=b><td id=y></table><td id=z></table>');
  expect([ids(table.rows), ids(table.tBodies[0].rows), ids(table.rows[0].cells)]).toEqual(['a', 'a', 'x z']);
});

test('cells are inserted and deleted by position, with -1 for the end', () => {
  const row = first('tr', '<table><tr><th id=a>');
  row.insertCell(0).id = 'b';
  row.insertCell(-1).id = 'c';
  row.insertCell(3).id = 'd';
  row.deleteCell(-1);
  row.deleteCell(1);
  expect([ids(row.cells), tags(row), row.cells[1].cellIndex]).toEqual(['b c', 'TD TD', 1]);
});

test('a long row stays right as it shrinks', () => {
  const row = first('tr', `<table><tr>${'<td><table><td></table>'.repeat(100)}<td id=last>`);
  for (let left = 100; left > 0; left--) {
    expect([row.cells.length, row.lastChild.cellIndex]).toEqual([left + 1, left]);
    row.deleteCell(0);
  }
  expect(ids(row.cells)).toBe('last');
});

test.each([
  ['insertRow', -2],
  ['insertRow', 1],
  ['deleteRow', -2],
  ['deleteRow', 0],
])('%s(%i) on an empty table raises and changes nothing', (method, index) => {
  const table = first('table', '<table>');
  expect(() => table[method](index)).toThrow(withCode(INDEX_SIZE_ERR));
  expect(table.firstChild).toBeNull();
});

test('a row or cell outside a table has no position', () => {
  const page = parseHtml('');
  const row = page.createElement('tr');
  expect([row.rowIndex, row.sectionRowIndex, page.createElement('td').cellIndex]).toEqual([-1, -1, -1]);
});

test('rows and their positions stay right through any edits', () => {
  const childrenNamed = (parent, ...names) =>
    [...parent.childNodes].filter((child) => names.includes(child.nodeName));
  const rowsOf = (table) =>
    [['THEAD'], ['TBODY', 'TR'], ['TFOOT']]
      .flatMap((names) => childrenNamed(table, ...names))
      .flatMap((child) => (child.nodeName === 'TR' ? [child] : childrenNamed(child, 'TR')));
  const edits = [
    (table, n) => table.insertRow(n % (table.rows.length + 1)),
    (table, n) => table.deleteRow((n % (table.rows.length + 1)) - 1),
    (table) => table.createTHead().insertRow(0),
    (table) => table.createTFoot().insertRow(-1),
    (table) => table.deleteTHead(),
    (table) => table.appendChild(table.ownerDocument.createElement('tr')),
    (table) => table.firstChild && table.appendChild(table.firstChild),
    (table, n) => table.rows[n]?.insertCell(0).appendChild(table.cloneNode(false)).insertRow(0),
  ];
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(6)), { maxLength: 40, size: 'max' }),
      (steps) => {
        const table = first('table', '<table>');
        for (const [edit, n] of steps) {
          edit(table, n);
          const expected = rowsOf(table);
          expect([...table.rows].map((row) => expected.indexOf(row))).toEqual([...expected.keys()]);
          expect(expected.map((row) => row.rowIndex)).toEqual([...expected.keys()]);
        }
      },
    ),
    { seed: 4, numRuns: 100 },
  );
});
