import { describe, expect, it } from 'vitest';
import { modelOf } from '../support/model.js';
import { outline, read } from './support.js';

const messagesOf = (idl, options?) =>
  modelOf(idl, options).problems.map((problem) => problem.replace(/^\S+ /, ''));

describe("OMG IDL 4's types", () => {
  it.each([
    [
      'interface I { void f(in long a, out long b, [X] inout ::T c); };',
      'interface I { undefined f(long a, out long b, inout [X] global::T c); }',
    ],
    [
      'const long N = 2; union U switch (long) { case N-1: case -3: long a[2]; default: U b; };',
      'const long N = 2; union U switch (long) { case 1: case -3: sequence<long> a; default: U b; }',
    ],
    [
      'typedef union U switch (enum E { A }) { case A: long a; } V;',
      'enum E { A } union U switch (E) { case "A": long a; } typedef U V;',
    ],
    ["union U switch (wchar) { case L':': long a; };", 'union U switch (DOMString) { case ":": long a; }'],
    [
      'typedef map<string<8>, map<long, sequence<long, 2>>, 4> M;',
      'typedef map<DOMString, map<long, sequence<long>>> M;',
    ],
    [
      'struct S { long map, fixed, case, default; };',
      'dictionary S { required long map; required long fixed; required long case; required long default; }',
    ],
    [
      '@bit_bound(64) bitmask B { A, @position(63) Z }; const B C = A | B::Z;',
      '[bit_bound=64, Bitmask] typedef unsigned long long B; const B A = 1; [position=63] const B Z = 9223372036854775808; const B C = 9223372036854775809;',
    ],
    [
      'bitset B { bitfield<1> a; bitfield<3>; bitfield<9> b; };',
      '[Bitset] dictionary B { [BitField=1, BitOffset=0] required boolean a; [BitField=9, BitOffset=4] required unsigned short b; }',
    ],
    [
      'typedef fixed<31, 2> F; const F A = 12345678901234567890123456789.01d; const fixed B = A - 0.02d; const fixed C = 1d / 3d;',
      'typedef DOMString F; const F A = "12345678901234567890123456789.01"; const DOMString B = "12345678901234567890123456788.99"; const DOMString C = "0.3333333333333333333333333333333";',
    ],
  ])('reads %s', (omg, model) => expect(outline(omg)).toBe(model));

  it.each([
    ['union U switch (double) { case 1: long a; };', "'U' cannot switch on double"],
    ['union U switch (long) { case 1: long a; case 0x1: long b; };', "the union 'U' has case 1 twice"],
    ['union U switch (long) { default: long a; default: long b; };', "the union 'U' has default twice"],
    ['enum A { X }; enum B { Y }; union U switch (A) { case Y: long a; };', 'case "Y" is not a value of A'],
    [
      'union U switch (long) { case 1: long a; }; struct S : U {};',
      "'S' cannot inherit: a union has no base, and is none",
    ],
    ['dictionary D { case 1: long a; };', "'D' is no union, so its members have no cases"],
    ['interface I { constructor(out long a); };', "only a regular operation's argument can be 'out'"],
    ['interface I { void f(inout long... a); };', "an 'inout' argument cannot be variadic"],
    ['typedef long N; typedef record<N, long> R;', "'N', a record's key, is not a string type"],
  ])('refuses %s', (idl, message) => expect(messagesOf(idl)).toEqual([`error: ${message}`]));

  it('can be changed by a sheet', () => {
    const sheet = `{ version: 1, source: us, entries: [
      { id: a, summary: A., target: I.f(n), expect: { direction: in }, change: { direction: out } },
      { id: b, summary: B., target: U.a, change: { cases: [X, default] } },
      { id: c, summary: C., target: U, change: { discriminator: E, add: 'case Y: map<long, Item> b;' } },
      { id: d, summary: D., change: { add: 'dictionary Item {};' } }] }`;
    const idl =
      'enum E { X, Y }; union U switch (long) { case 1: other::Item a; }; interface I { void f(in long n); };';
    const { members, problems } = modelOf(idl, { sheet });
    expect(problems).toEqual([]);
    expect([...members('I'), ...members('U')]).toEqual([
      'undefined f(out long n);',
      'case "X": default: Item a;',
      'case "Y": map<long, Item> b;',
    ]);
  });
});

describe('annotations', () => {
  it.each([
    [
      '@key @id(0x10) @unit("m") @autoid(HASH) long a;',
      '[key, id=0x10, unit="m", autoid=HASH] required long a;',
    ],
    [
      '@range(min=-1, max=N*2) long a;',
      '[range(optional any min = -1, optional any max = 6)] required long a;',
    ],
    ['@optional long a, b; @Optional(FALSE) long c;', 'long a; long b; required long c;'],
    [
      "@default (value=N) double a; @default('x') char b; @default(B) E c;",
      'double a = 3; DOMString b = "x"; E c = "B";',
    ],
    ['@default (value="(1, 2)") long a[2];', '[default="(1, 2)"] required sequence<long> a;'],
    ['@m::x ::E a; sequence<@::y long> b;', '[x] required E a; [y] required sequence<long> b;'],
  ])('on the members %s', (members, model) => {
    expect(
      outline(`const long N = 3; enum E { A, B }; struct S { ${members} };`).split('dictionary S ')[1],
    ).toBe(`{ ${model} }`);
  });

  it('stay with what they are on', () => {
    expect(
      outline(
        '@a interface I { @b long f(@c in long x, in @d long y); @e typedef long T; }; @f const long C = 2-1;',
      ),
    ).toBe(
      '[e] typedef long T; [a] interface I { [b] long f([c] long x, [d] long y); } [f] const long C = 1;',
    );
  });

  it('are declared apart from types', () => {
    const { model, problems } = modelOf(
      'module m { @annotation Key { long n default -1; }; struct Key { long id; }; };',
    );
    expect(
      model.definitions.map(({ name, members }) => [name, members[0].name, members[0].default?.value]),
    ).toEqual([
      ['m_annotation_Key', 'n', '-1'],
      ['Key', 'id', undefined],
    ]);
    expect(problems).toHaveLength(1);
  });

  it('keep the comment above them, and @verbatim adds to it', () => {
    const { members } = modelOf(`struct S {
      // The first one.
      @key
      long a;
      @verbatim (language="comment", text="One" "\\n" "two") @verbatim(language="c", text="x") long b;
    };`).definition('S');
    expect(members.map(({ doc }) => doc)).toEqual(['The first one.', 'One\ntwo']);
    expect(members[1].extendedAttributes.map(({ name }) => name)).toEqual(['verbatim']);
  });
});

describe('a name', () => {
  const typeOfX = (idl) => {
    const { members, problems } = modelOf(idl);
    return [
      members('S')[0].replace(/^required | x;$/g, ''),
      ...problems.filter((each) => !each.includes('is named')),
    ].join(' ');
  };

  it.each([
    ['module a { struct T {}; }; module b { struct T {}; struct S { a::T x; }; };', 'T'],
    ['struct T {}; module b { struct T {}; struct S { ::T x; }; };', 'T'],
    ['struct T {}; module b { struct S { T x; }; struct T {}; };', 'T'],
    ['struct T {}; module b { struct T; struct S { T x; }; struct T {}; };', 'b_T'],
    [
      'struct T {}; interface I { struct T {}; }; interface J : I {}; typedef J K; struct S { K::T x; };',
      'I_T',
    ],
    [
      'struct T {}; interface I { struct T {}; }; typedef I J; interface K : J { struct S { T x; }; };',
      'I_T',
    ],
    ['module m { typedef string symbol; struct S { symbol x; }; };', 'symbol'],
    ['module m { struct S { CORBA::TypeCode x; }; interface Current : CORBA::Current {}; };', 'object'],
    ['struct S { ::CORBA::OctetSeq x; };', 'sequence<octet>'],
  ])('in %s is %s', (idl, type) => expect(typeOfX(idl)).toBe(type));

  it.each([
    ['module shop { struct T {}; struct S { other::T x; }; };', 'other::T'],
    ['struct T {}; module shop { struct S { other::T x; }; };', 'other::T'],
    ['module a { struct T {}; }; module b { module a { struct U {}; }; struct S { a::T x; }; };', 'a::T'],
    ['module a { struct T {}; }; module b { typedef c::T T; struct S { T x; }; };', 'c::T'],
  ])('in %s binds to no other module', (idl, name) => {
    expect(typeOfX(idl)).toMatch(new RegExp(`^${name} \\S+ warning: type '${name}' is not defined$`));
  });

  it('that is plain may be in another module, and then that is said', () => {
    expect(typeOfX('module a { struct T {}; }; module b { struct S { T x; }; };')).toMatch(
      /^T .*'T' is not in scope, so 'a::T' is taken for it$/,
    );
  });

  it("that a typedef takes from Web IDL means that only in the typedef's scope", () => {
    const { definition } = modelOf(
      'module m { typedef long bigint; struct S { bigint x; }; }; struct T { bigint x; };',
    );
    expect(['S', 'T'].map((name) => definition(name).members[0].type.kind)).toEqual(['named', 'builtin']);
  });

  it('that is only declared, or whose typedef is repeated, passes under --strict', () => {
    const idl = 'module m { interface F; typedef long A[2]; typedef long A[2]; struct S { F x; }; };';
    expect(messagesOf(idl, { strict: true })).toEqual(["warning: type 'F' is declared, but not defined"]);
  });
});

describe('comments', () => {
  const docsOf = (members, options?) =>
    read(`dictionary D {\n${members}\n};`, options).declarations[0].members.map(({ doc }) => doc);

  it.each([
    ['  long a; // one line\n          // and more\n  long b;', ['', '']],
    ['  long a; ///< One line\n          ///< and more.\n  long b;', ['One line\nand more.', '']],
    ['  long a; // one line\n  // About b.\n  long b;', ['', 'About b.']],
    ['  // long a; // not yet built\n  long b;', ['']],
    ['  // long a; /* not yet built */\n  long b;', ['']],
  ])('in %j', (members, docs) => expect(docsOf(members)).toEqual(docs));

  it('can be limited to doc comments', () => {
    expect(docsOf('// About a.\nlong a;\n/// About b.\nlong b;', { docCommentsOnly: true })).toEqual([
      '',
      'About b.',
    ]);
  });
});

describe('a dialect that is not read', () => {
  it.each([
    ['namespace a.b { enum E { x }; interface Functions { static void f(); }; };', "Chrome's extensions"],
    ['namespace a { callback C = void (long x); dictionary D { long? x; }; };', "Chrome's extensions"],
    ['namespace a { u8 f(); }; dictionary D { f32? x; };', 'UniFFI'],
    ['namespace a { [Throws=E] string f(); };', 'UniFFI'],
    ['[uuid(1-2)] interface I { void f([array, size_is(n)] in long a, in long n); };', 'XPIDL'],
    ['#include "nsISupports.idl"\n[scriptable, uuid(1-2)] interface I : nsISupports {};', 'XPIDL'],
  ])('%j gets one error that names it', (idl, name) => {
    expect(read(idl).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining(name) },
    ]);
  });

  it('is not mistaken for Web IDL that has its words', () => {
    expect(
      read('typedef long u32; namespace a { u32 f(); }; interface I { long uuid(); };').problems,
    ).toEqual([]);
    expect(read('namespace a { long f();\ninterface I {};').problems).toEqual([
      "a.idl:1:13 this '{' is never closed",
    ]);
  });
});
