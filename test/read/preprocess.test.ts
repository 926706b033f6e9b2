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
    expect(problems).toEqual([]);
    expect(declarations.some(({ name }) => name === 'Yes')).toBe(holds);
  });

  it('passes over anything in a branch that is left out', () => {
    expect(outline(`#if 0\nit's "§ 08\n#nonsense\n#endif\n${empty('A')}`)).toBe('interface A { }');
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
