// What idlharness leaves untried: how the objects behave.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { bind } from './support.js';

test('an object has one wrapper, of the most derived interface, and a subclass works', async () => {
  const { web, core } = await bind(
    `interface Shape { readonly attribute Shape twin; }; interface Circle : Shape { constructor(); };
     interface Square : Shape {}; interface Other { constructor(); };`,
    `import { wrap } from './web/index.js';
     export class Shape { twin = new Round(); }
     class Round { constructor() { this.early = wrap(this); } }
     export { Round as Circle };
     export class Other {}`,
  );
  class Mine extends web.Circle {}
  const [shape, mine] = [web.wrap(new core.Shape()), new Mine()];
  expect([shape.twin instanceof web.Circle, shape.twin === shape.twin]).toEqual([true, true]);
  expect([mine instanceof Mine, web.unwrap(mine).early === mine]).toEqual([true, true]);
  expect(web.wrap(Object.freeze({}), web.Square)).toBeInstanceOf(web.Square);
  expect([web.wrap(null), web.unwrap(null), web.wrap(mine)]).toEqual([null, null, mine]);
  for (const wrong of [new web.Other(), Object.create(shape), new core.Shape()])
    expect(() => Reflect.get(web.Shape.prototype, 'twin', wrong)).toThrow(
      'Shape.twin: this: expected an instance of Shape',
    );
  for (const misuse of [() => web.wrap({}), () => web.unwrap({}), () => new web.Shape(), () => web.Circle()])
    expect(misuse).toThrow(TypeError);
});

test('attributes do what their annotations say', async () => {
  const { web } = await bind(
    `enum Mode { "a", "b" }; [LegacyTreatNonObjectAsNull] callback Handler = any ();
     interface Link { attribute octet size; };
     interface Page {
       constructor();
       [SameObject, PutForwards=size] readonly attribute Link link;
       [Replaceable] readonly attribute long width;
       [LegacyLenientSetter] readonly attribute long height;
       [LegacyLenientThis] attribute Mode mode;
       attribute Handler? onload;
       readonly attribute FrozenArray<long> sizes;
       [LegacyUnforgeable] readonly attribute boolean isTrusted;
     };
     interface Cover : Page { constructor(); };`,
    `export class Link {}
     export class Page { width = 1; height = 2; mode = 'a'; sizes = [1]; isTrusted = false; get link() { return new Link(); } }
     export class Cover extends Page {}`,
  );
  const page = new web.Cover();
  const handler = {};
  Object.assign(page, { link: 257, width: 'wide', height: 9, mode: 'c', onload: handler });
  expect([page.link.size, page.width, web.unwrap(page).width, page.height, page.mode]).toEqual([
    1,
    'wide',
    1,
    2,
    'a',
  ]);
  expect([
    page.onload === handler,
    web.unwrap(page).onload(),
    Object.assign(page, { onload: 5 }).onload,
  ]).toEqual([true, undefined, null]);
  expect(web.Page.prototype.mode).toBeUndefined();
  expect(() => Object.defineProperty(page, 'isTrusted', { value: true })).toThrow(TypeError);

  const { sizes } = page;
  expect(page.sizes).toBe(sizes);
  web.unwrap(page).sizes.push(2);
  expect([sizes, page.sizes]).toEqual([[1], [1, 2]]);
});

test('an observable array converts each change and hands it to the core', async () => {
  const { web } = await bind(
    'interface A { constructor(); attribute ObservableArray<octet> list; };',
    'export class A { list = []; }',
  );
  const a = new web.A();
  const { list } = a;
  list.push(257, '2', 3);
  expect([list.pop(), web.unwrap(a).list, Array.isArray(list)]).toEqual([3, [1, 2], true]);
  expect([Reflect.set(list, 5, 1), Reflect.set(list, 'length', 3), Reflect.deleteProperty(list, 0)]).toEqual([
    false,
    false,
    false,
  ]);
  a.list = new Set([4]);
  expect([a.list === list, [...list], Object.keys(list)]).toEqual([true, [4], ['0']]);
});

describe('indexed and named properties', () => {
  const core = `export class List {
    items = [10]; named = new Map([['a', 1], ['item', 2]]);
    get length() { return this.items.length; }
    item(index) { return this.items[index] ?? null; }
    setIndexed(index, value) { this.items[index] = value; }
    supportedNames() { return [...this.named.keys()]; }
    getNamed(name) { return this.named.get(name); }
    setNamed(name, value) { this.named.set(name, value); }
    deleteNamed(name) { return name !== 'a' && this.named.delete(name); }
  }
  export class Derived extends List {}`;
  const getters =
    'constructor(); readonly attribute unsigned long length; getter octet? item(unsigned long i); getter octet (DOMString name);';

  test('can be read, listed and not changed', async () => {
    const { web } = await bind(
      `[LegacyUnenumerableNamedProperties] interface List { ${getters} }; interface Derived : List { constructor(); };`,
      core,
    );
    const list = new web.Derived();
    expect([list[0], list[1], list.a, typeof list.item, 0 in list, 1 in list, [...list]]).toEqual([
      10,
      undefined,
      1,
      'function',
      true,
      false,
      [10],
    ]);
    expect([Object.keys(list), Reflect.ownKeys(list)]).toEqual([['0'], ['0', 'a']]);
    const changes = [
      Reflect.set(list, 0, 1),
      Reflect.set(list, 1, 1),
      Reflect.set(list, 'a', 5),
      Reflect.deleteProperty(list, 0),
    ];
    expect([...changes, Reflect.deleteProperty(list, 'a'), Reflect.preventExtensions(list)]).toEqual(
      Array(6).fill(false),
    );
    expect([Reflect.set(list, 'own', 3), list.own, Reflect.deleteProperty(list, 7)]).toEqual([true, 3, true]);
  });

  test('can be set and deleted, and may hide members', async () => {
    const setters =
      'setter undefined (unsigned long i, octet v); setter undefined (DOMString name, octet v); deleter boolean (DOMString name);';
    const { web } = await bind(`[LegacyOverrideBuiltIns] interface List { ${getters} ${setters} };`, core);
    const list = Object.assign(new web.List(), { 1: 257, b: '7' });
    Object.defineProperty(list, 'c', { value: 258 });
    expect({ ...list }).toEqual({ 0: 10, 1: 1, a: 1, item: 2, b: 7, c: 2 });
    expect([delete list.item, Reflect.deleteProperty(list, 'a'), typeof list.item]).toEqual([
      true,
      false,
      'function',
    ]);
    expect(Reflect.defineProperty(list, 'd', { get: () => 1 })).toBe(false);
  });
});

describe('collections', () => {
  test('an iterator of pairs is live, and has a prototype of its own', async () => {
    const { web, core } = await bind(
      'interface Part {}; interface Pairs { constructor(); iterable<DOMString, Part>; };',
      'export class Part {} export class Pairs { pairs = []; [Symbol.iterator]() { return this.pairs.values(); } }',
    );
    const pairs = new web.Pairs();
    const iterator = pairs.values();
    expect(iterator.next()).toEqual({ value: undefined, done: true });
    web.unwrap(pairs).pairs.push(['a', new core.Part()]);
    expect(iterator.next().value).toBeInstanceOf(web.Part);
    expect([String(iterator), [...pairs.keys()]]).toEqual(['[object Pairs Iterator]', ['a']]);
    expect(() => iterator.next.call([].values())).toThrow(TypeError);
  });

  test('a Map and a Set are all that a maplike and a setlike need', async () => {
    const { web } = await bind(
      'interface M { constructor(); maplike<octet, DOMString>; }; interface S { constructor(); setlike<M>; }; interface R { readonly setlike<long>; };',
      'export class M extends Map {} export class S extends Set {}',
    );
    const map = new web.M().set(257, 5).set(2, null);
    expect([map.get('1'), map.has(3), map.delete(258), map.size, [...map]]).toEqual([
      '5',
      false,
      true,
      1,
      [[1, '5']],
    ]);
    const set = new web.S().add(map);
    const seen = [];
    set.forEach((...args) => seen.push(args.map((each, index) => each === [map, map, set][index])));
    expect([seen, set.has(map), 'add' in web.R.prototype]).toEqual([[[true, true, true]], true, false]);
    expect(() => set.add({})).toThrow('S.add: argument 1 (value): expected an instance of M');
  });

  test("an async iterator's calls take turns, and its return reaches the core", async () => {
    const { web, core } = await bind(
      'interface Lines { constructor(); async_iterable<DOMString, long>(optional octet first = 1); };',
      `export const log = [];
       export class Lines { entries(n) { return {
         async next() { log.push('start'); await null; log.push('end'); return { value: ['k', n++] }; },
         return: (value) => log.push(value) }; } }`,
    );
    const iterator = new web.Lines().values(258);
    const results = await Promise.all([
      iterator.next(),
      iterator.next(),
      iterator.return('stop'),
      iterator.next(),
    ]);
    expect(results.map(({ value }) => value)).toEqual([2, 3, 'stop', undefined]);
    expect([core.log, String(iterator)]).toEqual([
      ['start', 'end', 'start', 'end', 'stop'],
      '[object Lines AsyncIterator]',
    ]);
    await expect(new web.Lines()[Symbol.asyncIterator]().next()).resolves.toEqual({
      value: ['k', 1],
      done: false,
    });
    await expect(iterator.next.call({})).rejects.toThrow(TypeError);
  });
});

test('a factory function, a namespace and the default toJSON forward to the core', async () => {
  const { web } = await bind(
    `[LegacyFactoryFunction=Image(optional octet width = 4)] interface Picture { attribute octet width; attribute any note; [Default] object toJSON(); };
     namespace Maths { const long TWO = 2; readonly attribute long seed; long twice(long n); };`,
    `export class Picture { static createImage(width) { return Object.assign(new Picture(), { width, note: 1 }); } }
     export const Maths = { seed: 5, twice: (n) => 2 * n };`,
  );
  expect([
    JSON.stringify(new web.Image()),
    new web.Image(257).width,
    new web.Image() instanceof web.Picture,
  ]).toEqual(['{"width":4}', 1, true]);
  const { twice, seed, TWO } = web.Maths;
  expect([twice('4'), seed, TWO]).toEqual([8, 5, 2]);
});

test('install defines what is exposed to a global', async () => {
  const { web } = await bind(`
    [Exposed=(Window, Worker), LegacyWindowAlias=OldBoth] interface Both { [Exposed=Window] undefined show(); [SecureContext] static undefined sign(); };
    [Exposed=Worker] interface Job {}; [Exposed=*, SecureContext] namespace Keys {};
    [Exposed=*, LegacyNoInterfaceObject] interface Unseen {}; interface Plain {};`);
  const installed = (...args) => {
    const global = {};
    web.install(global, ...args);
    return [Reflect.ownKeys(global).join(' '), 'show' in web.Both.prototype, 'sign' in web.Both];
  };
  expect(installed(['Worker'], { secureContext: false })).toEqual(['Both Job Plain', false, false]);
  expect(installed('Window')).toEqual(['Keys Both OldBoth Plain', true, true]);
  expect(installed()).toEqual(['Keys Both OldBoth Job Plain', true, true]);
});

test.each(['awkward.idl', 'awkward-legacy.idl'])('loads and installs for %s', async (name) => {
  const { web, model } = await bind(readFileSync(join(projectRoot, 'test/styles/fixtures', name), 'utf8'));
  const global = Object.create(null);
  web.install(global);
  const interfaces = model.definitions.filter(({ kind }) => kind === 'interface').map(({ name }) => name);
  expect(interfaces.map((each) => global[each]?.prototype[Symbol.toStringTag])).toEqual(interfaces);
});

test('what is not honoured is a warning', async () => {
  const { warnings } = await bind(`enum E { "a" }; [Global=G, Exposed=G] interface G {
    [CEReactions, NewObject] G f([Clamp] DOMString a, optional E e = "b"); [Clamp] readonly attribute long b;
    undefined g(out long a); undefined h(long a); undefined h(short a); };`);
  expect(warnings).toEqual([
    "the default of 'e' is not a value of its enum, so it is not applied",
    "the web target leaves out 'g': JavaScript has no 'out' arguments",
    'no argument tells the overloads of G.h apart, so the first that fits is taken',
    ...['Global', 'CEReactions', 'Clamp'].map((name) => `the web target does not honour [${name}] here`),
  ]);
});
