import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import * as g from '../../core/entry/gdome.js';
import { exc, load, outcome } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'idlsmith gdome '));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const di = g.gdome_di_mkref();
const textOf = (doc) => g.unwrap(doc).documentElement.textContent;
const fromURI = (uri, mode = 0) => g.gdome_di_createDocFromURI(di, uri, mode, exc);
const fromMemory = (buffer, mode = 0) => g.gdome_di_createDocFromMemory(di, buffer, mode, exc);

describe('loading', () => {
  it('keeps entity references unless the mode substitutes them', () => {
    const typeIn = (mode) =>
      g.gdome_n_nodeType(load('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', mode).child, exc);
    expect([0, 4, 8, 12].map(typeIn)).toEqual([5, 3, 5, 3]);
  });

  it.each([g.GDOME_LOAD_VALIDATING, g.GDOME_LOAD_RECOVERING, 5, 16, -1, 2 ** 32])('lacks mode %d', (mode) => {
    expect(outcome(fromMemory('<a/>', mode))).toEqual([null, g.GDOME_NOT_SUPPORTED_ERR]);
    expect(outcome(fromURI(file('a.xml', '<a/>'), mode))).toEqual([null, g.GDOME_NOT_SUPPORTED_ERR]);
  });

  it('takes strings, counted strings, bytes, paths and file URLs', () => {
    const bytes = Buffer.from('\ufeff<a>é</a>', 'utf16le');
    const path = file('é 100%.xml', bytes);
    const docs = [
      fromMemory(g.gdome_str_mkref('<a>é</a>')),
      fromMemory(bytes),
      fromURI(path),
      fromURI(pathToFileURL(path).href),
    ];
    expect(docs.map(textOf)).toEqual(['é', 'é', 'é', 'é']);
  });

  it('stores why it failed', () => {
    expect(outcome(fromMemory('<a>\n</b>'))).toEqual([null, g.GDOME_SYNTAX_ERR]);
    expect(g.gdome_exc_error(exc).cause.line).toBe(2);
    expect(outcome(fromURI(join(folder, 'missing.xml')))).toEqual([null, g.GDOME_NOT_FOUND_ERR]);
    expect(outcome(fromURI(folder))).toEqual([null, g.GDOME_INVALID_ACCESS_ERR]);
    expect(outcome(fromMemory(null))).toEqual([null, 100]);
    expect(outcome(fromMemory(1))).toEqual([null, g.GDOME_BAD_ARGUMENT_ERR]);
    expect(outcome(g.gdome_di_createDocFromMemory(null, '<a/>', 0, exc))).toEqual([null, 100]);
  });

  it('refuses a URL of another scheme', () => {
    expect(outcome(fromURI('made-up:///a.xml'))).toEqual([null, g.GDOME_NOT_SUPPORTED_ERR]);
  });

  it('reads no external entity, whether the document or the table names it', () => {
    file('secret.txt', 'secret');
    const path = file('entities.xml', '<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]><a>&e;&t;</a>');
    const table = [{ name: 't', systemID: 'secret.txt' }];
    expect(textOf(g.gdome_di_createDocFromURIWithEntitiesTable(di, path, table, 12, exc))).toBe('');
  });

  it("uses an entities table up to its end mark, after the document's own declarations", () => {
    const table = [
      { name: 'a', value: 'table' },
      { name: 'b', value: '!' },
      { name: null },
      { name: 'c', value: '?' },
    ];
    const withTable = (xml, entries = table) =>
      g.gdome_di_createDocFromMemoryWithEntitiesTable(di, xml, entries, 0, exc);
    expect(textOf(withTable('<!DOCTYPE r [<!ENTITY a "own">]><r>&a;&b;</r>'))).toBe('own!');
    expect(outcome(withTable('<r>&c;</r>'))).toEqual([null, g.GDOME_SYNTAX_ERR]);
    expect(outcome(withTable('<r/>', [{ value: 'nameless' }]))).toEqual([null, g.GDOME_BAD_ARGUMENT_ERR]);
  });
});

describe('saving', () => {
  it('gives each of the outermost nodes a line', () => {
    const mem = {};
    g.gdome_di_saveDocToMemory(di, fromMemory('<!DOCTYPE a><?go?><a><b/></a><!--end-->'), mem, 0, exc);
    expect(mem.value.split('\n').slice(1)).toEqual([
      '<!DOCTYPE a>',
      '<?go?>',
      '<a><b/></a>',
      '<!--end-->',
      '',
    ]);
  });

  it.each(['UTF-8', 'UTF-16', 'ISO-8859-1', 'Shift_JIS'])(
    'fills the object with text and bytes in %s',
    (encoding) => {
      const mem = {};
      expect(g.gdome_di_saveDocToMemoryEnc(di, load('<a>é日</a>').doc, mem, encoding, 0, exc)).toBe(true);
      expect(mem.value).toMatch(new RegExp(`^<\\?xml version="1.0" encoding="${encoding}"`));
      expect([mem.value, mem.bytes].map((saved) => textOf(fromMemory(saved)))).toEqual(['é日', 'é日']);
    },
  );

  it('stores why it failed, and leaves the file and the object as they were', () => {
    const { doc, root, child } = load('<a><!--x--></a>');
    const [path, mem] = [file('kept.xml', 'old'), {}];
    expect(outcome(g.gdome_di_saveDocToFileEnc(di, doc, path, 'no-such', 0, exc))).toEqual([false, 9]);
    expect(outcome(g.gdome_di_saveDocToFile(di, doc, path, 2, exc))).toEqual([false, 9]);
    expect(outcome(g.gdome_di_saveDocToFile(di, doc, 'made-up:///a.xml', 0, exc))).toEqual([false, 9]);
    expect(outcome(g.gdome_di_saveDocToFile(di, doc, join(folder, 'no', 'a.xml'), 0, exc))).toEqual([
      false,
      8,
    ]);
    expect(outcome(g.gdome_di_saveDocToFile(di, root, path, 0, exc))).toEqual([false, 101]);
    expect(outcome(g.gdome_di_saveDocToMemory(di, doc, null, 0, exc))).toEqual([false, 100]);
    g.gdome_c_set_data(child, '--', exc);
    expect(outcome(g.gdome_di_saveDocToFile(di, doc, path, 0, exc))).toEqual([false, 11]);
    expect(outcome(g.gdome_di_saveDocToMemory(di, doc, mem, 0, exc))).toEqual([false, 11]);
    expect([readFileSync(path, 'utf8'), mem]).toEqual(['old', {}]);
  });
});
