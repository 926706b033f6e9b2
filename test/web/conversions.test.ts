// What webidl2js cannot be compared on: the way back from the core, later types, and the messages.
import { describe, expect, test, vi } from 'vitest';
import { bind, echoing } from './support.js';

/** An `Echo` with an operation `f` of each signature in turn. */
async function echo(signature, definitions = '', options = {}) {
  const idl = `${definitions} interface Part { constructor(); }; interface Echo { constructor(); ${signature}; };`;
  const { web, core, typeErrors } = await bind(idl, echoing('f'), options);
  const object = new web.Echo();
  return {
    web,
    core,
    typeErrors,
    f: (...args) => object.f(...args),
    given: (...args) => (object.f(...args), core.calls.pop()),
  };
}

test.each([
  ['undefined f(long a, long b)', [1], 'Echo.f: expected 2 arguments, but got 1'],
  [
    'undefined f([EnforceRange] octet size)',
    [300],
    'Echo.f: argument 1 (size): expected a number from 0 to 255, but got 300',
  ],
  ['undefined f(long a, D options)', [1, {}], 'Echo.f: argument 2 (options), member mode is required'],
  [
    'undefined f(sequence<D> all)',
    [[{ mode: 'x' }]],
    'Echo.f: argument 1 (all), an item, member mode: expected one of "a", "b", but got "x"',
  ],
  [
    'undefined f(Part... parts)',
    [null],
    'Echo.f: argument 1 (parts): expected an instance of Part, but got null',
  ],
  ['undefined f((Part or D) it)', [1], 'Echo.f: argument 1 (it): expected (Part or D), but got a number'],
  ['undefined f(double x)', [1n], 'Echo.f: argument 1 (x): expected a number, but got a bigint'],
  [
    'undefined f(Part a); undefined f(D a)',
    [1],
    'Echo.f: argument 1: expected what one of the overloads takes, but got a number',
  ],
  ['undefined f(); undefined f(long a, long b)', [1], 'Echo.f: no overload takes 1 argument'],
])('%s names what is wrong', async (signature, args, message) => {
  const { f } = await echo(signature, 'enum E { "a", "b" }; dictionary D { required E mode; };');
  expect(() => f(...args)).toThrow(new TypeError(message));
});

test('reads members and arguments once each, in the order of the standard', async () => {
  const { f } = await echo(
    'undefined f(DOMString a, D b); undefined f(DOMString a, sequence<long> b)',
    'dictionary B { long z; }; dictionary D : B { long b; long a; };',
  );
  const log = [];
  const spy = (name) =>
    new Proxy(
      {},
      { get: (_, key) => (log.push(`${name} ${String(key)}`), key === 'toString' ? () => '' : undefined) },
    );
  f(spy('a'), spy('b'));
  expect(log).toEqual([
    'a Symbol(Symbol.toPrimitive)',
    'a toString',
    'b Symbol(Symbol.iterator)',
    'b z',
    'b a',
    'b b',
  ]);
});

test('fills in defaults afresh, and takes nothing from Object.prototype for one', async () => {
  const { given } = await echo(
    'undefined f(optional D d = {}, optional float x = 0.1, optional Part p = null, optional unsigned long long n = 0xFFFFFFFFFFFFF)',
    'dictionary D { sequence<long> list = []; DOMString valueOf; };',
  );
  const [[first, ...rest], [second]] = [given(), given()];
  expect(rest).toEqual([Math.fround(0.1), null, 0xfffffffffffff]);
  expect([first.list, first.valueOf, first.list === second.list]).toEqual([[], undefined, false]);
});

test('an optional argument before a required one counts towards the length', async () => {
  const { web, given } = await echo('undefined f(optional long a = 4, long b)');
  expect([web.Echo.prototype.f.length, given(undefined, '2')]).toEqual([2, [4, 2]]);
});

test.each([
  ['bigint', '12', 12n],
  ['bigint', 12, TypeError],
  ['bigint', { valueOf: () => 12 }, TypeError],
  ['(long or bigint)', { valueOf: () => 3n }, 3n],
  ['(long or bigint)', '3.5', 3],
  ['(symbol or DOMString)', Symbol.iterator, Symbol.iterator],
  ['(undefined or long)', undefined, undefined],
  ['symbol', 'a', TypeError],
  ['Uint8Array', new Uint8Array(new SharedArrayBuffer(1)), TypeError],
  ['[AllowShared] Uint8Array', new Uint8Array(new SharedArrayBuffer(1)), new Uint8Array(1)],
  ['AllowSharedBufferSource', new DataView(new SharedArrayBuffer(1)), expect.any(DataView)],
  ['ArrayBuffer', new SharedArrayBuffer(1), TypeError],
  ['ArrayBuffer', Object.create(ArrayBuffer.prototype), TypeError],
  ['BufferSource', new ArrayBuffer(1, { maxByteLength: 2 }), TypeError],
  ['[AllowResizable] BufferSource', new ArrayBuffer(1, { maxByteLength: 2 }), expect.any(ArrayBuffer)],
  ['(Blob or sequence<long> or DOMString)', new Blob([]), expect.any(Blob)],
  ['map<long, DOMString>', [['1', 2]], new Map([[1, '2']])],
  ['U', { kind: 'a', value: '7' }, { kind: 'a', value: 7 }],
  ['U', { kind: 'b' }, TypeError],
])('%s takes %o', async (type, value, expected) => {
  const { given } = await echo(`undefined f(${type} a)`, 'union U switch (long) { case 1: long a; };');
  if (expected === TypeError) expect(() => given(value)).toThrow(TypeError);
  else expect(given(value)).toEqual([expected]);
});

test('with bigint, a long long keeps every digit', async () => {
  const { given } = await echo(
    'undefined f(long long a, [Clamp] unsigned long long b, optional long long c = 5)',
    '',
    { bigint: true },
  );
  expect(given(2n ** 63n, -1)).toEqual([-(2n ** 63n), 0n, 5n]);
  expect(given(3.9, 2n ** 64n)).toEqual([3n, 2n ** 64n - 1n, 5n]);
});

test("the core's objects never reach callers, wherever they sit", async () => {
  const { web, core, f } = await echo(
    'D f(D d)',
    'dictionary D { sequence<Part> list; record<DOMString, (Part or long)> table; FrozenArray<Part?> frozen; };',
  );
  const part = new web.Part();
  const back = f({ list: new Set([part]), table: { a: part, b: 1 }, frozen: [part, null], extra: 1 });
  expect(core.calls[0][0].list[0]).toBeInstanceOf(core.Part);
  expect(Object.keys(back)).toEqual(['frozen', 'list', 'table']);
  for (const each of [back.list[0], back.table.a, back.frozen[0]]) expect(each).toBe(part);
  expect([Object.isFrozen(back.frozen), Reflect.ownKeys(part), Reflect.ownKeys(web.unwrap(part))]).toEqual([
    true,
    [],
    [],
  ]);
});

test('a dictionary from the core gets its defaults too', async () => {
  const definitions =
    'dictionary Inner { long n = 1; }; dictionary D { Inner inner = {}; sequence<long> list = []; long other; };';
  const { core, f } = await echo('D f()', definitions);
  core.Echo.prototype.f = () => ({});
  expect(f()).toEqual({ inner: { n: 1 }, list: [] });
  expect(f().list).not.toBe(f().list);
});

test("any gives a caller's value back as it is, and wraps the core's own", async () => {
  const { web, core, f } = await echo('any f(any a)');
  const lookalike = { [Symbol.toStringTag]: 'Part' };
  expect(f(lookalike)).toBe(lookalike);
  expect(f(new core.Part())).toBeInstanceOf(web.Part);
});

describe('promises', () => {
  test('an operation rejects and never throws', async () => {
    const { web, core, f } = await echo('Promise<Part> f(Part a)');
    const part = new web.Part();
    await expect(f(part)).resolves.toBe(part);
    for (const promise of [f(), f(1), web.Echo.prototype.f.call({}, part)])
      await expect(promise).rejects.toThrow(TypeError);
    core.Echo.prototype.f = () => JSON.parse('{');
    await expect(f(part)).rejects.toThrow(SyntaxError);
  });

  test('an argument is converted once it settles', async () => {
    const { given } = await echo('undefined f(Promise<octet> a, async_sequence<octet> b)');
    const [promise, sequence] = given({ then: (resolve) => resolve(257) }, [258, Promise.resolve(259)]);
    const items = [await promise];
    for await (const item of sequence) items.push(item);
    expect(items).toEqual([1, 2, 3]);
  });
});

describe('callbacks', () => {
  test('get wrappers, have their results converted, and come back as themselves', async () => {
    const { web, core, f } = await echo(
      'Visit f(Visit visit)',
      'callback Visit = octet (Part part, long... rest);',
    );
    const visit = vi.fn(() => 257);
    expect([f(visit), f(visit)]).toEqual([visit, visit]);
    const [[adapter], [again]] = core.calls;
    const part = new core.Part();
    expect([adapter === again, adapter.call(part, part, 1, 2)]).toEqual([true, 1]);
    expect(visit.mock.calls[0].slice(1)).toEqual([1, 2]);
    for (const each of [visit.mock.contexts[0], visit.mock.calls[0][0]]) expect(each).toBe(web.wrap(part));
  });

  test('reject if their result is a promise', async () => {
    const { given } = await echo('undefined f(Work work)', 'callback Work = Promise<long> ();');
    await expect(given(() => JSON.parse('{'))[0]()).rejects.toThrow(SyntaxError);
    await expect(given(() => '4')[0]()).resolves.toBe(4);
  });

  test('of the drafts may have several operations, and attributes', async () => {
    const { given } = await echo(
      'undefined f(Options o)',
      '[Callback] interface Options { attribute octet size; long a(); long b(); };',
    );
    const [options] = given({ size: 257, b: () => '2' });
    expect([options.size, options.b()]).toEqual([1, 2]);
  });

  test("of an interface are a function or an object's method, which is looked up at each call", async () => {
    const { given } = await echo(
      'undefined f(Listener l)',
      'callback interface Listener { DOMString handle(); };',
    );
    const listener = { name: 1 };
    const [adapter] = given(listener);
    expect(() => adapter()).toThrow('Listener.handle: expected a function, but got undefined');
    listener.handle = function () {
      return this.name;
    };
    expect([adapter(), adapter.handle(), given(() => 2)[0]()]).toEqual(['1', '1', '2']);
  });
});

test('only the conversions that the IDL needs are written', { tags: ['slow'] }, async () => {
  const { paths, text, typeErrors } = await bind('interface A { attribute boolean on; };');
  expect(paths.map((path) => path.split('/web/')[1]).filter((path) => path.startsWith('runtime/'))).toEqual(
    ['definitions', 'exposure', 'platform-objects', 'primitives', 'shapes'].map(
      (name) => `runtime/${name}.ts`,
    ),
  );
  expect(text('web/runtime/primitives.ts').match(/^export \w+ \w+/gm)).toEqual([
    'export type Converter',
    'export const toBoolean',
  ]);
  expect(typeErrors()).toEqual([]);
});
