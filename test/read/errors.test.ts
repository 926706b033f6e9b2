import { describe, expect, it } from 'vitest';
import { DiagnosticCollector } from '../../generator/diagnostics/collector.js';
import { parseDefinitions, parseLiteral, parseMembers, parseType } from '../../generator/read/index.js';
import { read } from './support.js';

const inInterface = (members) => `interface I {\n${members}\n};`;

describe('one fault gives one located message', () => {
  it.each([
    [inInterface('attribute long a\nvoid f();'), "2:17 expected ';', but found 'void'"],
    [inInterface('attribute long;'), "2:15 expected a name, but found ';'"],
    [inInterface('long a;'), "2:7 expected the '(' of an operation, but found ';'"],
    [inInterface('void f(long);'), "2:12 expected the argument's type and name, but found ')'"],
    [inInterface('void f(long a long b);'), "2:15 expected an argument, ',' or ')', but found 'long'"],
    [inInterface('void f(long a,);'), "2:15 expected an argument, but found ')'"],
    [inInterface('void (long a);'), '2:1 this operation needs a name'],
    [inInterface('readonly long a;'), "2:10 expected 'attribute', but found 'long'"],
    [inInterface('getter attribute long a;'), "2:1 an attribute cannot be 'getter'"],
    [inInterface('attribute sequence<long a;'), "2:25 expected '>', but found 'a'"],
    [inInterface('attribute short long a;'), "2:11 'short long' is not a type"],
    [inInterface('iterable<long,>;'), "2:15 expected a type, but found '>'"],
    [inInterface('[A attribute long a;'), "2:4 expected ',' or ']', but found 'attribute'"],
    [inInterface('attribute long größe;'), "2:18 unexpected character 'ö' (U+00F6)"],
    ['union U { long a; };', "1:9 expected 'switch', but found '{'"],
    ['union U switch (long) {\nlong a; };', "2:1 expected 'case VALUE:' or 'default:', but found 'long'"],
    ['union U switch (long) {\ncase X: long a; };', "2:6 'X' is not a constant that is defined above"],
    ['bitset B {\nbitfield<65> a; };', '2:10 a bitfield has 1 to 64 bits'],
    ['@bit_bound(2) bitmask B { A, B,\nC };', '2:1 the bitmask has only 2 bits'],
    ['enum E {\n@value("x") A };', '2:13 @value must be a whole number from -2147483648 to 4294967295'],
    ['struct S {\n@range(min=1 long a; };', "2:7 the '(' of '@range' is never closed"],
    ['struct S { long a;\n@key };', '2:1 this annotation has nothing after it to annotate'],
    ['struct S {\n@ 1 long a; };', "2:1 expected the name of an annotation after '@'"],
    [
      'struct S {\n@default("a") long a; };',
      "2:2 the @default of 'a' is not of its type, so it has no effect",
    ],
    ['const fixed A = 1.5d % 2;', "1:22 '%' needs integers"],
    ['module m<typename T> { };', '1:1 an OMG template module is not supported'],
    ['component C { provides I i; };', '1:1 an OMG component is not supported'],
    ['interfce A { long f(); };', "1:1 expected a definition, but found 'interfce'"],
    ['interface A {}\ninterface B {};', "1:15 expected ';', but found 'interface'"],
    ['module m {\ninterface A {\nvoid f();', "2:13 this '{' is never closed"],
    ['interface A {\nvoid f();\ninterface B {};', "1:13 this '{' is never closed"],
    ['interface A {};\n};', "2:1 expected a definition, but found '}'"],
    ['[Constructor(long)] interface A {};', "1:18 expected the argument's type and name, but found ')'"],
    ['interface mixin M { constructor(); };', '1:21 a mixin cannot have a constructor'],
    ['namespace N { attribute long a; };', '1:30 a namespace cannot have an attribute that is not readonly'],
    ['enum E { "a" "b" };', `1:14 expected ',' or '}', but found '"b"'`],
    ['enum E { "a };', '1:10 this string is never closed'],
    ['interface A { /* open', '1:15 this comment is never closed'],
    ['const long A = 08;', "1:16 '08' is not a number"],
    ['const long A = 1 / 0;', '1:18 division by zero'],
    ['const long A = 1 << 64;', '1:18 a shift must be by 0 to 63 bits, not 64'],
    ['const long A = B;', "1:16 'B' is not a constant that is defined above"],
    ['const long A = "a";', "1:16 the value of 'A' is not of its type, long"],
    ['const octet A = 256;', "1:17 the value of 'A', 256, is outside the range of octet"],
    ['#include "b.idl"', "1:10 cannot find the included file 'b.idl'"],
    ['', '1:1 the file is empty'],
    ['#ifdef A', "1:2 '#ifdef' has no '#endif'"],
    ['#endif', "1:2 '#endif' has no '#if'"],
    ['#if 1 +\n#endif', '1:7 the condition is not complete'],
    ['#inclde "b.idl"', "1:2 unknown directive '#inclde'"],
    ['#error Not for you', '1:2 #error Not for you'],
    ['#define F(x) x\nconst long A = F(1, 2);', "2:16 the macro 'F' takes 1 argument, not 2"],
    ['#define F(x) x\nconst long A = F(1;', "2:16 the arguments of 'F' are never closed"],
    ['#define F(x y) x', "1:10 expected the names of the macro's parameters, and then ')'"],
  ])('%j', (idl, problem) => {
    expect(read(idl).problems).toEqual([`a.idl:${problem}`]);
  });
});

it('reports the faults of many members, definitions and files in one run', () => {
  const texts = {
    'a.idl': 'interface A {\n long a;\n void f(long);\n void g();\n};\nenum E {};\ndictionary D { long; };',
    'b.idl': 'typedef long;',
  };
  const { diagnostics, declarations } = read(texts, { named: ['a.idl', 'b.idl'] });
  expect(diagnostics.map(({ location }) => `${location.file}:${location.line}`)).toEqual([
    'a.idl:2',
    'a.idl:3',
    'a.idl:6',
    'a.idl:7',
    'b.idl:1',
  ]);
  expect(declarations[0].members.map(({ name }) => name)).toEqual(['g']);
});

it('suggests the keyword for a typo', () => {
  expect(read('dictonary D {};').diagnostics[0].hint).toBe("did you mean 'dictionary'?");
});

describe('limits', () => {
  const many = (text) => text.repeat(20_000);
  const doubling = Array.from(
    { length: 40 },
    (_, index) => `#define M${index} M${index + 1} M${index + 1}\n`,
  );

  it.each([
    ['generic types', `typedef ${many('sequence<')}long${many('>')} T;`],
    ['unions', `typedef ${many('(A or ')}B${many(')')} T;`],
    ['arrays', `typedef long${many('[]')} T;`],
    ['extended attributes', `${many('[A(')}long a${many(')] long a')}`],
    ['modules', `${many('module m {')}${many('};')}`],
    ['structs', `${many('struct S {')}long a;${many('} s;')}`],
    ['brackets', `const long A = ${many('(')}1${many(')')};`],
    ['signs', `const long A = ${many('- ')}1;`],
    ['conditions', `#if ${many('(')}\n#endif`],
  ])('refuses deep %s', (_, idl) => {
    expect(read(idl).problems).toEqual([expect.stringContaining('nested more than 100 levels deep')]);
  });

  it('refuses macros that multiply', () => {
    expect(read(`${doubling.join('')}M0`).problems).toEqual([
      'a.idl:41:1 macros expand to more than 200000 tokens',
    ]);
  });

  it('stops after 50 syntax errors', () => {
    const { diagnostics } = read(inInterface(many('long a;\n')));
    expect(diagnostics).toHaveLength(50);
    expect(diagnostics.at(-1).hint).toContain('the rest of the file was not read');
  });
});

describe('the pieces in a sheet', () => {
  const location = { file: 's.yaml', line: 7, column: 3 };

  it('have the place of the piece', () => {
    const reporter = new DiagnosticCollector();
    expect(parseType('\n A?', location, reporter)).toMatchObject({ name: 'A', nullable: true, location });
    expect(parseLiteral('-0x10', location, reporter)).toEqual({ kind: 'number', value: '-0x10' });
    expect(parseMembers('\nlong a = 1;', 'dictionary', location, reporter)).toMatchObject([
      { kind: 'field', location },
    ]);
    expect(parseDefinitions('\nA includes B;', location, reporter)).toMatchObject([
      { kind: 'includes', location },
    ]);
    expect(reporter.diagnostics).toEqual([]);
  });

  it('report there what is wrong with them', () => {
    const reporter = new DiagnosticCollector();
    expect(parseType('long a', location, reporter)).toBeUndefined();
    expect(parseLiteral('yes', location, reporter)).toBeUndefined();
    expect(parseMembers('void f()', 'interface', location, reporter)).toEqual([]);
    expect(reporter.diagnostics.map((diagnostic) => diagnostic.location)).toEqual([
      location,
      location,
      location,
    ]);
  });
});

it('warns that the private state of a valuetype is left out', () => {
  const { declarations, problems } = read('valuetype V { public long a; private long b, c; };');
  expect(declarations[0]['members'].map(({ name }) => name)).toEqual(['a']);
  expect(problems).toEqual([expect.stringMatching(/^a\.idl:1:43 the private state 'b' is left out.*1 more/)]);
});

it.each([
  [inInterface('void f(long a = 1);'), "only an 'optional' argument"],
  [inInterface('void f(optional long a = MOST);'), 'never a name'],
  ['dictionary D { attribute long a; };', "is written 'Type name;'"],
])('says how to mend %j', (idl, hint) => {
  expect(read(idl).diagnostics.map(({ hint }) => hint)).toEqual([expect.stringContaining(hint)]);
});
