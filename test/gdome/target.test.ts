// The target on IDL that is not the DOM's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { JSDOM } from 'jsdom';
import { beforeAll, describe, expect, it } from 'vitest';
import { target } from '../../generator/targets/gdome/index.js';
import { generate, typeErrors, write } from '../styles/support.js';
import { projectRoot } from '../support/needs.js';

const exc = { code: 0 };
const outcome = (result) => [result, exc.code];
const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const gdome = (idl, options) => generate(idl, { targets: ['gdome'], ...options });

const bind = async (idl, options) => (await gdome(idl, options)).load('gdome');

describe('over a library', () => {
  const idl = read('test/styles/fixtures/library.idl');
  let g, core, book, shelf;
  beforeAll(async () => {
    const coreUrl = pathToFileURL(join(projectRoot, 'test/styles/fixtures/library-core.js')).href;
    core = await import(coreUrl);
    g = await bind(idl, { core: coreUrl });
    shelf = g.gdome_shelf_mkref(exc);
    book = g.gdome_book_mkref('Emma', shelf, exc);
  });

  it('has the types that a program expects', async () => {
    const program = write(
      join((await gdome(idl)).folder, 'program.ts'),
      read('test/gdome/fixtures/library-program.ts'),
    );
    expect(typeErrors([program])).toEqual([]);
  });

  it('calls constructors, statics and namespaces', () => {
    expect(g.gdome_item_shelf(book, exc)).toBe(shelf);
    expect(g.gdome_item_toString(g.gdome_book_copyOf(book, exc), exc).str).toBe('<Emma>');
    g.gdome_book_set_favourite(book, exc);
    expect(core.Book.favourite).toBe(g.unwrap(book));
    expect(g.gdome_desk_newest(shelf, exc)).toBe(book);
    expect(outcome(g.gdome_unbuilt_mkref(exc))).toEqual([null, g.GDOME_BAD_ARGUMENT_ERR]);
  });

  it('finds exc last, after optional, variadic and overloaded arguments', () => {
    const other = g.gdome_shelf_mkref(exc);
    const [first, second] = ['A', 'B'].map((title) => g.gdome_book_mkref(title, exc));
    g.gdome_shelf_add(other, first, second, exc);
    expect(g.gdome_shelf_find(other, g.gdome_str_mkref('B'), exc)).toBe(second);
    expect(g.gdome_shelf_find(other, second, 1, exc)[0]).toBe(second);
    expect([g.gdome_item_lend(book, exc), g.gdome_item_lend(book, {}, exc)]).toEqual([false, true]);
    expect(outcome(g.gdome_shelf_add(other, first, null, exc))).toEqual([undefined, 100]);
    expect(outcome(g.gdome_book_mkref(null, exc))).toEqual([null, 100]);
    expect(g.gdome_shelf_length(other, exc)).toBe(2);
  });

  it.each([
    ['echoRows', (item) => [[item]], (value) => value[0][0]],
    ['echoRecord', (item) => ({ key: item }), (value) => value.key],
    ['echoLoan', (item) => ({ renews: { item } }), (value) => value.renews.item],
    ['echoUnion', (item) => [item], (value) => value[0]],
    ['echoUnion', (item) => ({ item }), (value) => value.item],
    ['echoEither', (item) => item, (value) => value],
    ['echoPromise', (item) => Promise.resolve(item), (value) => value],
  ])('converts the objects inside the value of %s', async (name, put, take) => {
    expect(await take(shelf.vtab[name](shelf, put(book), exc))).toBe(book);
    expect(await take(core.received.value)).toBe(g.unwrap(book));
  });

  it('converts strings and released handles inside other values', () => {
    expect(g.gdome_shelf_echoUnion(shelf, g.gdome_str_mkref('text'), exc).str).toBe('text');
    expect(core.received.value).toBe('text');
    const released = g.gdome_book_mkref('Gone', exc);
    g.gdome_book_unref(released, exc);
    expect(outcome(g.gdome_shelf_echoRows(shelf, [[released]], exc))).toEqual([null, 100]);
    expect(outcome(g.gdome_shelf_set_note(shelf, released, exc))).toEqual([undefined, 100]);
  });

  it('takes new references for a frozen array or a promise that is read again', async () => {
    for (const get of [() => g.gdome_shelf_featured(shelf, exc)[0], () => g.gdome_shelf_next(shelf, exc)]) {
      g.gdome_item_unref(await get(), exc);
      const atlas = await get();
      expect([atlas.refcnt, atlas.vtab]).toEqual([1, g.gdome_atlas_vtab]);
      g.gdome_item_unref(atlas, exc);
    }
  });

  it('passes callbacks both ways', () => {
    expect(g.gdome_shelf_visit(shelf, (item, from) => (from === shelf ? item : null), exc)).toBe(book);
    const other = g.gdome_shelf_mkref(exc);
    const heard = [];
    const watcher = g.gdome_watcher_mkref(
      (self, item) => heard.push(g.gdome_watcher_get_priv(self), item.vtab),
      7,
    );
    g.gdome_shelf_set_watcher(other, watcher, exc);
    expect(g.gdome_shelf_watcher(other, exc)).toBe(watcher);
    g.gdome_book_mkref('New', other, exc);
    g.unwrap(other).watcher = (item) => heard.push(item.title);
    g.gdome_watcher_added(g.gdome_shelf_watcher(other, exc), book, exc);
    expect(heard).toEqual([7, g.gdome_book_vtab, 'Emma']);
  });

  it('reaches collections and members without a name', async () => {
    const catalogue = g.gdome_catalogue_mkref(exc);
    g.gdome_catalogue_set(catalogue, book, shelf, exc);
    expect(g.gdome_catalogue_get(catalogue, book, exc)).toBe(shelf);
    expect([...g.gdome_catalogue_iterator(catalogue, exc)][0][1]).toBe(shelf);
    expect([...g.gdome_shelf_iterator(shelf, exc)][0]).toBe(book);
    const deliveries = g.gdome_deliveries_values(g.gdome_deliveries_mkref([book], exc), exc);
    expect((await deliveries.next()).value).toBe(book);
    const labels = g.gdome_labels_mkref(exc);
    g.gdome_labels_setNamedItem(labels, 'new', book, exc);
    expect(g.gdome_labels_namedItem(labels, 'new', exc)).toBe(book);
  });
});

it('learns the interface of an object without a tag from the declared types', async () => {
  const g = await bind(
    `interface Shape { Shape plain(); Disc round(); Mark mark(); };
     interface Disc : Shape { readonly attribute long radius; }; interface Mark { readonly attribute long radius; };`,
  );
  const object = { radius: 2, plain: () => object, round: () => object, mark: () => object };
  expect(g.wrap(object)).toBeNull();
  const shape = g.wrap(object, 'Shape');
  expect(g.gdome_cast_disc(shape)).toBeNull();
  expect(g.gdome_shape_round(shape, exc)).toBe(shape);
  expect(g.gdome_mark_radius(g.gdome_shape_mark(shape, exc), exc)).toBe(2);
  expect(g.gdome_shape_plain(shape, exc).vtab).toBe(g.gdome_disc_vtab);
});

it('gives every thrown value a number other than 0', async () => {
  const g = await bind(
    `exception Plain { short code; }; [CErrorBase=512] exception Jam { short code; }; exception PaperJam : Jam {};
     interface Printer { bigint print(); };`,
  );
  class PaperJam extends Error {
    code = 3;
  }
  const codeOf = (thrown) => {
    const print = () => {
      throw thrown;
    };
    expect(g.gdome_printer_print(g.wrap({ print }, 'Printer'), exc)).toBe(0n);
    expect(g.gdome_exc_error(exc)).toBe(thrown);
    return exc.code;
  };
  const thrown = [
    { code: 4 },
    new PaperJam(),
    { name: 'Jam' },
    new TypeError(),
    { code: 0 },
    { code: 'EIO' },
    'text',
    null,
  ];
  expect(thrown.map(codeOf)).toEqual([4, 515, 512, 101, 102, 102, 102, 102]);
});

it("works over Node's URL and over jsdom", async () => {
  const url = await bind(read('node_modules/@webref/idl/url.idl'), { core: 'node:url' });
  const params = url.gdome_url_searchParams(url.gdome_url_mkref('a:b?c=1&c=2', exc), exc);
  expect(url.gdome_url_search_params_getAll(params, 'c', exc).map(({ str }) => str)).toEqual(['1', '2']);
  expect(outcome(url.gdome_url_mkref('no scheme', exc))).toEqual([null, url.GDOME_BAD_ARGUMENT_ERR]);

  const g = await bind(read('node_modules/@webref/idl/dom.idl'));
  const { document } = new JSDOM('<p></p>').window;
  const p = g.gdome_document_querySelector(g.wrap(document), 'p', exc);
  p.vtab.append(p, 'text', g.gdome_document_createElement(g.wrap(document), 'b', exc), exc);
  expect(document.body.innerHTML).toBe('<p>text<b></b></p>');
  expect(outcome(g.gdome_node_appendChild(p, p, exc))).toEqual([null, 3]);
});

describe('names', () => {
  const SHAPES = `[CPrefix=sh] interface Shape { const long ROUND = 1; attribute long size; };
    [CPrefix=d] interface Disc : Shape {}; interface XYPlot2D : Shape { undefined draw(); };`;

  it('start with the configured prefix', async () => {
    const run = await gdome(SHAPES, { options: { gdome: { prefix: 'my_lib_' } } });
    const names = Object.keys(await run.load('gdome'));
    expect(names.filter((name) => !/^my_lib_/i.test(name)).sort()).toEqual(['unwrap', 'wrap']);
    expect(names).toEqual(
      expect.arrayContaining(['my_lib_d_set_size', 'my_lib_xy_plot2d_draw', 'MY_LIB_ROUND', 'MY_LIB_SH']),
    );
    expect(names).not.toContain('my_lib_xy_plot2d_size');
    expect(run.text('gdome/index.ts')).toContain('interface MyLibDisc extends MyLibShape');
    expect(run.paths.filter((path) => /gdome/i.test(readFileSync(path, 'utf8')))).toEqual([]);
  });

  it.each(['', '1a', 'a-b', 7])('cannot start with %j', async (prefix) => {
    await expect(gdome(SHAPES, { options: { gdome: { prefix } } })).rejects.toThrow('options.gdome.prefix');
  });

  it('change with a warning where they clash', async () => {
    const run =
      await gdome(`[CPrefix=a] interface A { const long N = 1; const long M = 1; undefined ref(); undefined b_c(); };
      [CPrefix=a] interface Twin { const long N = 2; const long M = 1; }; [CPrefix=a_b] interface B { undefined c(); };
      [CPrefix, CErrorBase=x] interface Odd {};`);
    expect(run.warnings.toSorted()).toEqual([
      "'GDOME_N' has another value, so this is generated as 'GDOME_A__N'",
      "'gdome_a' is reserved or taken, so it is generated as 'gdome_a_'",
      "'gdome_a_b_c' is reserved or taken, so it is generated as 'gdome_a_b_c_'",
      "'ref' is reserved or taken, so it is generated as 'ref_'",
      "the CErrorBase of 'Odd' must be a whole number",
      "the CPrefix of 'Odd' must be one word of letters, digits or underscores",
    ]);
    expect(await run.load('gdome')).toMatchObject({ GDOME_N: 1, GDOME_A__N: 2, GDOME_M: 1 });
  });

  it('reach the docs with their signatures and aliases', async () => {
    const { model } = await gdome(SHAPES);
    const [shape] = model.definitions;
    const signatureOf = target.describe(model, { options: {} });
    expect(signatureOf(shape, shape.members[0]).code).toBe('const GDOME_ROUND = 1');
    expect(signatureOf(shape, shape.members[1])).toEqual({
      names: ['gdome_sh_size', 'gdome_sh_set_size', 'gdome_d_size', 'gdome_d_set_size'],
      code:
        'gdome_sh_size(self: GdomeShape | null, exc: GdomeException): number\n' +
        'gdome_sh_set_size(self: GdomeShape | null, value: number, exc: GdomeException): void',
    });
  });
});

describe('a null argument in OMG IDL', () => {
  const idl = (more) =>
    `module m { interface Queue { long put(in Queue before, in string label); ${more} }; };`;
  const put = (g) => {
    const core = { put: (...values) => values.filter((value) => value === null).length };
    return outcome(g.gdome_queue_put(g.wrap(core, 'Queue'), null, null, exc));
  };

  it('reaches the core while nothing is marked nullable', async () => {
    const run = await gdome(idl(''));
    expect(put(await run.load('gdome'))).toEqual([2, 0]);
    expect(typeErrors(run.paths)).toEqual([]);
  });

  it('is not affected by a nullable type in another file', async () => {
    const run = await gdome({ 'a.idl': idl(''), 'b.idl': 'interface Other { attribute Other? next; };' });
    expect(put(await run.load('gdome'))).toEqual([2, 0]);
  });

  it('is refused once something is', async () => {
    expect(put(await bind(idl('attribute Queue? next;')))).toEqual([0, 100]);
  });
});
