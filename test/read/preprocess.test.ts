import { describe, expect, it } from 'vitest';
import { outline, read } from './support.js';

const empty = (name) => `interface ${name} {};\n`;

describe('conditions and macros', () => {
  it.each([
    ['#if 0', false],
    ['#if N > 1 && !defined(M)', true],
    ['#if defined M || N == 3', false],
    ['#if UNKNOWN', false],
    ['#if ENABLE(X) || N', true],
    ['#if 0 && 1 / 0', false],
    ['#if N ? 1 : 1 / 0', true],
    ['  #  ifdef N // why', true],
    ['#ifndef \\\n N', false],
    ['#undef N\n#ifdef N', false],
    ['#if 0\n#elif N', true],
    ['#if 1\n#elif N', false],
    ['#if 0\n#if 1\n#else\n#endif', false],
  ])('takes %j as %s', (condition, holds) => {
    const { declarations, problems } = read(
      `#define N 2\n${condition}\n${empty('Yes')}#else\n${empty('No')}#endif`,
    );
    expect(problems.filter((problem) => !problem.includes('definitions are left out'))).toEqual([]);
    expect(declarations.some(({ name }) => name === 'Yes')).toBe(holds);
  });

  it('passes over anything in a branch that is left out', () => {
    expect(outline(`#if 0\nit's "§ 08\n#nonsense\n#endif\n${empty('A')}`)).toBe('interface A { }');
  });

  it('says once which undefined macros hid definitions', () => {
    const idl = `#ifndef GUARD\n#define GUARD\n#ifdef ONE\n${empty('A')}#endif\n#if defined(TWO) && TWO\n${empty('B')}#endif
      #ifdef ONLY_MACROS\n#define X\n#endif\n#if 0\n${empty('C')}#endif\n#endif`;
    expect(read(idl).problems).toEqual([
      'a.idl:3:2 definitions are left out because these macros are not defined: ONE, TWO',
    ]);
    expect(outline(idl, { define: ['ONE', 'TWO=2'] })).toBe('interface A { } interface B { }');
    expect(outline(idl, { define: ['ONE', 'TWO=0'] })).toBe('interface A { }');
  });

  it.each([
    ['#define F(a, b) ((a) * (b))\nconst long X = F(F(1, 2), 4-1);', 'const long X = 6;'],
    ['#define SEQ(T) typedef sequence<T> T##Seq;\nSEQ(A)', 'typedef sequence<A> ASeq;'],
    ['#define NAME(a) const string a = #a;\nNAME(X)', 'const DOMString X = "X";'],
    ['#define ENUM(E, ...) enum E { __VA_ARGS__ };\nENUM(E, A,\nB)', 'enum E { A B }'],
    ["#define C(n, v) const char n = v;\nC(X, 'a')", 'const DOMString X = "a";'],
    ['#define F(a) a\n#define G F\nconst long F = G(1);', 'const long F = 1;'],
    ['#define CAT(a, b) a ## b\nconst long CAT(, X) = CAT(1, 2);', 'const long X = 12;'],
    [
      '#define ON(F) (defined ON_##F && ON_##F)\n#define ON_X 1\n#if ON(X)\nconst long X = 1;\n#endif',
      'const long X = 1;',
    ],
  ])('expands %j', (idl, expanded) => expect(outline(idl)).toBe(expanded));

  it('stops macros with arguments that grow without end', () => {
    const use = `${'F('.repeat(40)}1${')'.repeat(40)}`;
    expect(read(`#define F(a) a + a\nconst long X = ${use};`).problems).toEqual([
      expect.stringContaining('macros expand to more than 200000 tokens'),
    ]);
  });

  it('expands macros, but not within themselves', () => {
    expect(
      outline('#define T unsigned long\n#define N (M-1)\n#define M 4\n#define X X\nconst T X = N*2;'),
    ).toBe('const unsigned long X = 6;');
  });
});

describe('#include', () => {
  it('reads a file once, however it is reached', () => {
    const texts = { 'd/a.idl': `#include "../d/b.idl"\n${empty('A')}`, 'd/b.idl': empty('B') };
    const { declarations, files } = read(texts, { named: ['d/a.idl', 'd/b.idl', 'd/a.idl'] });
    expect(declarations.map(({ name, location }) => `${name} ${location.file}`)).toEqual([
      'B d/b.idl',
      'A d/a.idl',
    ]);
    expect(files).toEqual(['d/a.idl', 'd/b.idl']);
  });

  it('looks beside the file first for quotes, and last for angle brackets', () => {
    const texts = {
      'a.idl': '#include "b.idl"\n#include <c d.idl>',
      'b.idl': '',
      'c d.idl': '',
      'i/b.idl': '',
      'i/c d.idl': '',
    };
    expect(read(texts, { includeDirs: ['i'] }).files).toEqual(['a.idl', 'b.idl', 'i/c d.idl']);
  });

  it('gives the macros of a file to each file that includes it, and to no other', () => {
    const texts = {
      'a.idl': '#define N 1',
      'b.idl': '#include "a.idl"\nconst long B = N;',
      'c.idl': `#ifndef N\n${empty('C')}#endif`,
    };
    expect(outline(texts, { named: Object.keys(texts) })).toBe('const long B = 1; interface C { }');
  });

  it('refuses a cycle, unless it is guarded', () => {
    const [a, b] = ['#include "b.idl"\n', '#include "a.idl"\n'];
    expect(read({ 'a.idl': a, 'b.idl': b }).problems).toEqual([
      'b.idl:1:10 include cycle: a.idl -> b.idl -> a.idl',
    ]);
    expect(read({ 'a.idl': `#ifndef A\n#define A\n${a}#endif`, 'b.idl': b }).problems).toEqual([]);
    expect(read({ 'a.idl': `#pragma once\n${a}`, 'b.idl': b }).problems).toEqual([]);
  });

  it("reads LibWeb's #import, whose files may import each other, from the folder that was named", () => {
    const texts = {
      'w/DOM/A.idl': `#import <HTML/B.idl>\n${empty('A')}`,
      'w/HTML/B.idl': `#import <DOM/A.idl>\n${empty('B')}`,
    };
    expect(outline(texts, { named: Object.keys(texts), folders: ['w'] })).toBe(
      'interface B { } interface A { }',
    );
  });

  it('needs no orb.idl, and says when it reads a folder by another name', () => {
    const { files, problems } = read(
      { 'd/a.idl': '#include <orb.idl>\n#include "../old/b.idl"', 'd/b.idl': '' },
      { named: ['d/a.idl'] },
    );
    expect(files).toEqual(['d/a.idl', 'd/b.idl']);
    expect(problems).toEqual(["d/a.idl:2:10 there is no '../old/b.idl', so 'd/b.idl' is read"]);
  });

  it('refuses a chain that is too long', () => {
    const texts = Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [`${index}`, `#include "${index + 1}"`]),
    );
    expect(read(texts, { named: ['0'] }).problems).toEqual([
      '99:1:10 includes are nested more than 100 levels deep',
    ]);
  });
});

it('passes over the directives that only speak to other tools', () => {
  expect(outline('#ident "@(#)a.idl 1.1"\n#line 7\n#pragma ID A "x"\ninterface A {};')).toBe(
    'interface A { }',
  );
});
