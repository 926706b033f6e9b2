import { describe, expect, test } from 'vitest';
import { modelOf } from '../support/model.js';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('merging', () => {
  test('partials join their definition, wherever they stand, and pass their level to their members', () => {
    const { members, definition, problems } = modelOf(`
      [Since="2", CPrefix=a] partial interface A { attribute long y; };
      interface A { attribute long x; };`);
    expect(members('A')).toEqual(['attribute long x;', '[Since="2"] attribute long y;']);
    expect(definition('A').extendedAttributes.map(({ name }) => name)).toEqual(['CPrefix']);
    expect(problems).toEqual([]);
  });

  test('included members know where they came from, and own members win', () => {
    const { definition, problems } = modelOf(`
      interface Top { attribute long top; static undefined make(); constructor(); };
      interface Other : Top { attribute long x; attribute long y; };
      interface A { attribute short x; };
      A implements Other;`);
    const origins = definition('A').members.map((member) => [member['name'], member.from]);
    expect(origins).toEqual([
      ['x', undefined],
      ['y', 'Other'],
      ['top', 'Top'],
    ]);
    expect(problems).toEqual([]);
  });

  test('what a base already has is not included again', () => {
    const { members } = modelOf(`
      interface mixin M { attribute long m; };
      interface Base {}; interface A : Base {};
      Base includes M; A includes M;`);
    expect(members('A')).toEqual([]);
  });

  test('a base of another kind is included', () => {
    const { definition, members } = modelOf('callback interface C { undefined f(); }; interface A : C {};');
    expect(definition('A')).toMatchObject({ includes: ['C'] });
    expect(definition('A').base).toBeUndefined();
    expect(members('A')).toEqual(['undefined f();']);
  });

  test('bases come first', () => {
    const { model } = modelOf('interface C : B { attribute long x; }; interface B : A {}; interface A {};');
    expect(model.definitions.map(({ name }) => name)).toEqual(['A', 'B', 'C']);
  });

  test('overloads, and a static beside a regular member, are no repeats', () => {
    const { members, problems } = modelOf('interface A { long f(); long f(long x); static long f(); };');
    expect(members('A')).toHaveLength(3);
    expect(problems).toEqual([]);
  });

  test('a repeated definition adds only what the first lacks', () => {
    const { members } = modelOf(
      'interface A { attribute long x; }; interface A { attribute short x; long f(); };',
    );
    expect(members('A')).toEqual(['attribute long x;', 'long f();']);
  });

  test.each([
    'typedef Object A; interface A { long f(); };',
    'native A; interface A { long f(); };',
    'typedef A A; interface A { long f(); };',
    'typedef object A; partial interface A { long f(); };',
  ])('a stub gives way to a definition: %s', (idl) => {
    const { members, definition, problems } = modelOf(`${idl} interface B : A {};`);
    expect(members('A')).toEqual(['long f();']);
    expect(definition('B').base).toBe('A');
    expect(problems).toContainEqual(expect.stringContaining("warning: 'A' is defined twice"));
    expect(problems.join()).not.toContain('error');
  });
});

describe('warnings, which strict mode makes errors', () => {
  test.each([
    ['interface A { attribute B b; };', "1:25: warning: type 'B' is not defined"],
    ['interface A : B {};', "1:15: warning: 'A' cannot inherit from 'B', which is not defined"],
    ['interface A { void f() raises(E); };', "warning: exception 'E' is not defined"],
    ['partial interface A {};', "warning: partial definition of 'A' has no main definition"],
    ['interface A {};\ninterface A {};', "2:11: warning: 'A' is defined twice"],
    ['interface A { attribute long x; long x(); };', "warning: 'A.x' is declared twice"],
    ['interface A {}; A includes M;', "warning: 'A' cannot include 'M', which is not defined"],
    ['interface mixin M {}; A includes M;', "warning: 'A' includes 'M' but is not defined"],
    ['enum E { "a", "a" };', `warning: 'E' lists "a" twice`],
  ])('%s', (idl, problem) => {
    expect(modelOf(idl).problems).toEqual([expect.stringContaining(problem)]);
    expect(modelOf(idl, { strict: true }).problems).toEqual([
      expect.stringContaining(problem.replace('warning', 'error')),
    ]);
  });

  test('a typo gets the near name, once for all its uses', () => {
    const { problems, hints } = modelOf('interface Shape { Shpae a(); Shpae b(sequence<Shpae> c); };');
    expect(problems).toEqual(["a.idl:1:19: warning: type 'Shpae' is not defined (and 2 more like it)"]);
    expect(hints).toEqual(["did you mean 'Shape'?"]);
  });

  test('a missing base is remembered', () => {
    expect(modelOf('interface A : B {};').definition('A').missingBase).toBe('B');
  });
});

describe('errors', () => {
  test.each([
    ['interface A : B {};\ninterface B : A {};', '2:15: error: inheritance cycle: B -> A -> B'],
    ['dictionary A : A {};', 'error: inheritance cycle: A -> A'],
    ['interface A {}; interface B {}; A implements B; B implements A;', 'error: inheritance cycle'],
    ['typedef sequence<B> A; typedef A B;', 'error: typedef cycle: A -> B -> A'],
    ['dictionary D {}; interface A : D {};', "'A' is an interface and cannot inherit from 'D', a dictionary"],
    ['dictionary D {}; partial interface D {};', "'D' is a dictionary, but this part of it is an interface"],
    ['namespace N {}; typedef N T;', "error: 'N' is a namespace, not a type"],
  ])('%s', (idl, problem) => {
    expect(modelOf(idl).problems).toEqual([expect.stringContaining(problem)]);
  });

  test.each([
    ['inheritance, base first', lines(5000, (i) => `interface I${i + 1} : I${i} {};`) + 'interface I0 {};'],
    ['inheritance, base last', lines(5000, (i) => `interface I${i} : I${i + 1} {};`) + 'interface I5000 {};'],
    ['typedefs, chained', lines(5000, (i) => `typedef T${i + 1} T${i};`) + 'typedef long T5000;'],
    [
      'typedefs, doubling',
      lines(40, (i) => `typedef (T${i} or sequence<T${i}>) T${i + 1};`) + 'typedef long T0;',
    ],
  ])('runaway %s is refused in one message', (_, idl) => {
    expect(modelOf(idl).problems).toEqual([expect.stringMatching(/error: .*more than \d+/)]);
  });
});
