import { describe, expect, it } from 'vitest';
import { memberOutline, outline, read } from './support.js';

describe('current Web IDL', () => {
  it.each([
    'constructor(optional DOMString a = "x\\", long... rest);',
    'const unsigned long long ALL = 0xFFFFFFFFFFFFFFFF;',
    'const unrestricted double LOW = -Infinity;',
    'static readonly attribute FrozenArray<(A or sequence<B?>)?> all;',
    'stringifier attribute [LegacyNullToEmptyString] DOMString margin-top;',
    'inherit attribute long -webkit-width;',
    'getter Promise<undefined> (unsigned long index);',
    'undefined f([Clamp] octet a, optional [EnforceRange] long b = -1, optional any c = undefined);',
    'undefined f(optional record<USVString, any> a = {}, optional sequence<long> b = [], optional B? c = null);',
    'async_iterable<DOMString, long>(optional Options options = {});',
    'readonly maplike<DOMString, long>; readonly setlike<long>; iterable<long>; stringifier;',
    '[A, B=c, D=(e, f), G="h", I=*, J=K(long l), M(), N=(1, 2)] attribute long a;',
    'undefined I();',
    'in f(in a, out b, module c); attribute long raises; undefined raises(long context);',
  ])('reads %s', (members) => {
    expect(memberOutline(members)).toBe(members);
  });

  it('takes one underscore off a name, but leaves __proto__ alone', () => {
    const members =
      'attribute long _long; attribute long __proto__; attribute long constructor; _any toString();';
    expect(memberOutline(members)).toBe(members.replace('_long', 'long').replace('_any', 'any'));
  });

  it('keeps the place of each name', () => {
    const [{ location, baseLocation, members }] = read(
      '\r\ninterface A : B {\r\n\tvoid f(in C c);\r\n};',
    ).declarations;
    const [{ type, location: argument }] = members[0].arguments;
    const places = [location, baseLocation, members[0].location, type.location, argument];
    expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual([
      '2:11',
      '2:15',
      '3:7',
      '3:12',
      '3:14',
    ]);
  });
});

describe('Web IDL of 2008 to 2015, WebKit and Gecko', () => {
  it.each([
    [
      'void f(in long a, [X] in optional any b, in any... c);',
      'undefined f(long a, [X] optional any b, any... c);',
    ],
    ['void f([Optional] in long a, [Variadic] in long b);', 'undefined f(optional long a, long... b);'],
    ['void f(in [A,] [B] long a); void g(void);', 'undefined f([A, B] long a); undefined g();'],
    ['void f(optional in long a, in optional any... b);', 'undefined f(optional long a, any... b);'],
    ['attribute long?[]?[] a;', 'attribute sequence<sequence<long?>?> a;'],
    [
      '(A or B[])[] f(unsigned long long[4] a);',
      'sequence<(A or sequence<B>)> f(sequence<unsigned long long> a);',
    ],
    [
      'attribute any? a; Promise f(); Promise<void> g();',
      'attribute any a; Promise<any> f(); Promise<undefined> g();',
    ],
    [
      'attribute unsigned byte a; attribute MozMap<int> b;',
      'attribute octet a; attribute record<DOMString, long> b;',
    ],
    [
      'attribute long namespace; void or(long optional, long record);',
      'attribute long namespace; undefined or(long optional, long record);',
    ],
    ['omittable caller getter A item(in long i);', '[LegacyCaller] getter A item(long i);'],
    ['setter creator void (long i, A a);', 'setter undefined (long i, A a);'],
    ['creator void (long i, A a); setter void (long i, A a);', 'setter undefined (long i, A a);'],
    ['creator void (long i, A a);', '[LegacyCreator] setter undefined (long i, A a);'],
    [
      '[IndexGetter] A item(in long i); [NameDeleter] void drop(in DOMString n);',
      'getter A item(long i); deleter undefined drop(DOMString n);',
    ],
    ['serializer;', 'object toJSON();'],
    ['jsonifier;', 'object toJSON();'],
    ['serializer = { inherit, attribute };', 'object toJSON();'],
    ['serializer = [a, b];', 'object toJSON();'],
    ['serializer = name;', 'any toJSON();'],
    ['serializer DOMString text();', 'DOMString text(); DOMString toJSON();'],
    ['legacyiterable<A>;', 'iterable<A>;'],
    ['async iterable<A>;', 'async_iterable<A>;'],
    ['A iterator; B iterator = C; D iterator object;', 'iterable<A>; iterable<B>; iterable<D>;'],
    ['attribute A iterator; B iterator();', 'attribute A iterator; B iterator();'],
    ['attribute long a inherits getter setraises(E);', 'inherit attribute long a setraises(E);'],
    ['attribute long a getter raises(E), setter raises(F);', 'attribute long a getraises(E) setraises(F);'],
    ['static [Custom] void f();', '[Custom] static undefined f();'],
    [
      '[Conditional=A&B|C, uuid(12ab-34), MapClass(K, V)] void f();',
      '[Conditional="A&B|C", uuid="12ab-34", MapClass="K, V"] undefined f();',
    ],
    ['const DOMString S = "a"; const long? N = null;', 'const DOMString S = "a"; const long? N = null;'],
  ])('reads %s', (old, current) => {
    expect(memberOutline(old)).toBe(current);
  });

  it.each([
    ['A implements B;', 'A includes B;'],
    [
      '[Constructor, Constructor(in A[] a), Other] interface B {};',
      '[Other] interface B { constructor(); constructor(sequence<A> a); }',
    ],
    ['[Callback=FunctionOnly] interface A { void f(); };', 'callback interface A { undefined f(); }'],
    ['[Supplemental] interface A {};', 'partial interface A { }'],
    ['[Supplemental=B] interface A {};', 'partial interface B { }'],
    ['[Supplemental, NoInterfaceObject] interface A {};', '[NoInterfaceObject] interface A { }'],
    ['[ImplementedOn=B] interface A {};', 'interface A { } B includes A;'],
    ['[Stringifies=a] interface A { attribute long a; };', 'interface A { stringifier attribute long a; }'],
    [
      'exception E : F { const short A = 1; (A or B) code; };',
      'exception E : F { const short A = 1; readonly attribute (A or B) code; }',
    ],
    ['module m { interface [Custom] A {} }', '[Custom] interface A { }'],
    [
      'interface Float32Array {}; typedef Float32Array F;',
      'interface Float32Array { } typedef Float32Array F;',
    ],
    ['%{C++\n#include "x.h"\n%}\ncallback C = void (A a);', 'callback C = undefined (A a);'],
  ])('reads %s', (old, current) => {
    expect(outline(old)).toBe(current);
  });

  it('says so when it leaves out a nameless legacycaller', () => {
    const { declarations, diagnostics } = read('interface A { legacycaller any (long a); };');
    expect(declarations[0].members).toEqual([]);
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('legacycaller') },
    ]);
  });
});

describe("Emscripten's Web IDL", () => {
  it('takes a void method with the name of its interface as the constructor', () => {
    expect(
      outline('[Prefix = "n::"] interface V { void V([Const, Ref] V v); VoidPtr p(); }; enum E { "n::A" };'),
    ).toBe('[Prefix="n::"] interface V { constructor([Const, Ref] V v); VoidPtr p(); } enum E { n::A }');
  });
});

describe('OMG IDL', () => {
  it.each([
    [
      'readonly attribute long a, b raises(E);',
      'readonly attribute long a getraises(E); readonly attribute long b getraises(E);',
    ],
    [
      'attribute long a getraises(E, m::F) setraises(G);',
      'attribute long a getraises(E, m::F) setraises(G);',
    ],
    ['oneway void f(in ::m::T t) raises(E) context("x");', 'undefined f(m::T t) raises(E);'],
    [
      'string<8> f(in sequence<sequence<wchar, 2>> a, in Object o, in long double d);',
      'DOMString f(sequence<sequence<DOMString>> a, object o, double d);',
    ],
  ])('reads %s', (omg, current) => {
    expect(memberOutline(omg)).toBe(current);
  });

  it.each([
    ['pseudo interface A {};', 'interface A { }'],
    ['interface A; abstract interface A : B, C {};', 'interface A : B { } A includes C;'],
    [
      'struct S { long a, b[2][N]; };',
      'dictionary S { required long a; required sequence<sequence<long>> b; }',
    ],
    [
      'typedef struct S { enum E { A, B } e; } T, U[2];',
      'enum E { A B } dictionary S { required E e; } typedef S T; typedef sequence<S> U;',
    ],
    [
      'interface A { exception E {}; typedef long L; L f() raises(E); };',
      'exception E { } typedef long L; interface A { L f() raises(E); }',
    ],
    [
      'valuetype DOMString sequence<unsigned short>; valuetype Box long; native N;',
      'typedef long? Box; typedef any N;',
    ],
    [
      'valuetype V : truncatable B supports I { public long a; factory make(in long a); };',
      'interface V : B { attribute long a; constructor(long a); } V includes I;',
    ],
    [
      'typedef long Error; typedef Error E; typedef string S;',
      'typedef long Error; typedef Error E; typedef DOMString S;',
    ],
    [
      'module a { interface N {}; }; module b { typedef a::N N; interface M : N {}; };',
      'interface N { } interface M : N { }',
    ],
    ['module b { interface N : a::N {}; };', 'interface N : a::N { }'],
  ])('reads %s', (omg, current) => {
    expect(outline(omg)).toBe(current);
  });

  it('tells namesakes apart by their scopes', () => {
    const { declarations, problems } = read(`
      module a { interface T {}; module inner { typedef T First; }; };
      module b { interface T {}; typedef T Second; typedef ::a::T Third; partial interface T {}; };
      module c { typedef b::T T; typedef T Fourth; };`);
    expect(declarations.map(({ name, module, type }) => [name, module, type?.name].join(' ').trim())).toEqual(
      ['T a', 'First a::inner T', 'b_T b', 'Second b b_T', 'Third b T', 'b_T b', 'Fourth c b_T'],
    );
    expect(problems).toEqual(["a.idl:3:28 'b::T' is named 'b_T', because 'a::T' has its name"]);
  });

  it('finds names in the scope of a base', () => {
    const idl =
      'interface A { const long N = 1; }; interface B { const long N = 2; }; interface C : B { const long M = N; };';
    expect(outline(idl)).toContain('const long M = 2;');
  });

  it.each([
    ['long', '1 + 2 * 3 - (8 >> 1) % 3', '6'],
    ['long', 'TEN-1 -1', '8'],
    ['long', '-7 / 2', '-3'],
    ['long', '6 & 3 | 8 ^ 1', '11'],
    ['long', '~0', '-1'],
    ['Mask', '~0', '65535'],
    ['long', '017', '15'],
    ['long', '-0x1FL', '-31'],
    ['unsigned long long', '(1 << 63) + 1', '9223372036854775809'],
    ['double', '1.5e1 / 2', '7.5'],
    ['float', '2.5f', '2.5'],
    ['boolean', 'TRUE & FALSE', 'false'],
    ['string', '"a\\x41\\"" L"b"', '"aA\\"b"'],
    ['char', "'\\''", `"'"`],
    ['Side', 'm::LEFT', '"LEFT"'],
  ])('evaluates the %s %s', (type, expression, value) => {
    const idl = `module m { typedef unsigned short Mask; enum Side { LEFT }; const long TEN = 10; const ${type} X = ${expression}; };`;
    expect(outline(idl).split(' X = ')[1]).toBe(`${value};`);
  });

  it.each([
    ['// raises(E) on setting', 'setraises(E)'],
    ['\n// raises(E) on setting\n// raises(m::F) on retrieval', 'getraises(m::F) setraises(E)'],
    ['\n  // raises(E, \n  //   F) on\n  // setting', 'setraises(E, F)'],
    ['/* raises E on setting and retrieval */', 'getraises(E) setraises(E)'],
    ['\n// raises(E) on setting\n#pragma x', 'setraises(E)'],
  ])('reads the comment %j', (comment, raises) => {
    expect(memberOutline(`attribute long a; ${comment}\nattribute long b;`)).toBe(
      `attribute long a ${raises}; attribute long b;`,
    );
  });
});

describe('doc comments', () => {
  const docOfB = (between) =>
    read(`interface I {\n attribute long a;${between}attribute long b;\n};`).declarations[0].members[1].doc;

  it.each([
    ['\n/** One `${x}` {{y}}. */\n', 'One `${x}` {{y}}.'],
    ['\n/**\n * One.\n *\n *     code\n * @since 2\n */\n[A] ', 'One.\n\n    code\n@since 2'],
    ['\n/// One */\n/// two.\n', 'One */\ntwo.'],
    ['\n// Plain words.\n', 'Plain words.'],
    ['\n// raises(E) on setting\n// Plain words.\n', 'Plain words.'],
    ['\n// Far above.\n\n', ''],
    [' // About the first.\n', ''],
    [' ///< About the first.\n', ''],
    ['\n// attribute long gone;\n', ''],
    ['\n// Heading\n', ''],
    ['\n/* Copyright 2000 Somebody */\n', ''],
  ])('takes %j as %j', (between, doc) => {
    expect(docOfB(between)).toBe(doc);
  });

  it('keeps those of definitions, arguments, enum values and line ends', () => {
    const [enumeration, { members }] = read(
      '/** E. */ enum E { /** A. */ "a" };\ninterface I {\n void f(/** X. */ in long x); ///< F.\n};',
    ).declarations;
    const items = [enumeration, enumeration.values[0], members[0].arguments[0], members[0]];
    expect(items.map(({ doc }) => doc)).toEqual(['E.', 'A.', 'X.', 'F.']);
  });
});
