import { expect, it } from 'vitest';
import { projectWith } from './project.js';

const shapes = `interface Shape {
  readonly attribute double area;
  attribute Shape? next;
  sequence<Shape> split(Options options);
};
interface Circle : Shape {
  constructor(double radius);
  static Circle unit();
};
dictionary Options { Shape like; };
interface Named { attribute DOMString name; };
Circle implements Named;
namespace geometry { double tau(); };`;

it('accepts a core that is re-exported, inherits, and speaks of its own classes', async () => {
  const project = projectWith({
    'core.ts': `export * from './shape.js'; export { Round as Circle } from '#round'; export const geometry = { tau: () => 6 };`,
    'tsconfig.json': '{ "compilerOptions": { "paths": { "#round": ["./round.ts"] } } }',
    'shape.ts': `export abstract class Shape {
      #secret = 0; abstract readonly area: number; next: Shape | null = null;
      split(options: { like?: Shape }): Shape[] { return []; }
    }`,
    'round.ts': `import { Shape } from './shape.js';
      const named = <T extends abstract new (...all: any[]) => object>(base: T) => { abstract class N extends base { name = ''; } return N; };
      export class Round extends named(Shape) { area = 1; constructor(radius: number) { super(); } static unit() { return new Round(1); } }`,
  });
  expect((await project.check(shapes)).problems).toEqual([]);
});

it('reports a gap once, at its line, and not for each member that mentions the class', async () => {
  const project = projectWith({
    'core.ts': `export class Shape { aera = 0; next: Shape | null = null; split(): Shape[] { return []; } }
      export class Circle extends Shape {}`,
  });
  const { problems, hints } = await project.check(shapes);
  expect(problems).toEqual([
    "a.idl:2 the core lacks 'Shape.area'",
    "a.idl:7 the core lacks 'Circle.constructor'",
    "a.idl:11 the core lacks 'Circle.name'",
    "a.idl:8 the core lacks the static 'Circle.unit'",
    "a.idl:13 the core does not export 'geometry'",
  ]);
  expect(hints[0]).toContain("'aera'");
});

it('reports each way of mistyping a member', async () => {
  const cases = [
    ['attribute long a;', "a = '';", "'A.a' is 'string' in the core, but 'number' in the IDL"],
    ['readonly attribute A b;', 'b: A | null = null;', "'A.b' is 'A | null' in the core, but 'A' in the IDL"],
    ['attribute long c;', 'get c() { return 1; }', "'A.c' is read-only in the core, but writable in the IDL"],
    [
      'attribute DOMString? d;',
      "d = '';",
      "'A.d' can be set to 'string' in the core, but to 'string | null' in the IDL",
    ],
    ['attribute long e;', 'private e = 1;', "'A.e' is not public in the core"],
    ['attribute long f;', 'f() { return 1; }', "'A.f' is a method in the core, but an attribute in the IDL"],
    ['long g();', 'g = 1;', "'A.g' is 'number' in the core, but an operation in the IDL"],
    ['long h();', 'h() {}', "'A.h' returns 'void' in the core, but 'number' in the IDL"],
    ['void i(A? x);', 'i(x: A) {}', "'A.i' takes 'A' for 'x' in the core, but 'A | null' in the IDL"],
    [
      'void j(optional long x);',
      'j(x: number) {}',
      "'A.j' requires 'x' in the core, which is optional in the IDL",
    ],
    ['void k();', 'k(x: number) {}', "'A.k' requires 'x' in the core, which is not in the IDL"],
    [
      'void l(long x); void l(A x);',
      'l(x: number) {}',
      "'A.l' takes 'number' for 'x' in the core, but 'A' in the IDL",
    ],
    [
      'void m(long... x);',
      'm(...x: string[]) {}',
      "'A.m' takes 'string' for 'x' in the core, but 'number' in the IDL",
    ],
    [
      'Promise<A> n();',
      'async n() { return 1; }',
      "'A.n' returns 'Promise<number>' in the core, but 'Promise<A>' in the IDL",
    ],
    ['stringifier;', '', "the core lacks 'A.toString'"],
    ['getter long (unsigned long i);', '', "the core lacks 'A[number]'"],
    [
      'constructor(long x);',
      'constructor(x: string) {}',
      "'A.constructor' takes 'string' for 'x' in the core, but 'number' in the IDL",
    ],
  ];
  const project = projectWith({
    'core.ts': `export class A {\n${cases.map(([, core]) => core).join('\n')}\n}`,
  });
  const { problems } = await project.check(`interface A {\n${cases.map(([idl]) => idl).join('\n')}\n};`);
  expect(problems.sort()).toEqual(
    cases.map(([, , message], index) => `a.idl:${index + 2} ${message}`).sort(),
  );
});

it.each([
  ['core.js', "export class A { constructor() { this.mode = 'on'; this.size = 'big'; } run(a, b) {} }"],
  ['core.cjs', "class A { mode = 'on'; size = 'big'; run() {} } module.exports = { A };"],
  [
    'core.d.ts',
    "interface A { mode: 'on'; size: string; run(): void } export declare const A: { new (): A };",
  ],
])('reads %s', async (name, text) => {
  const idl =
    'enum Mode { "on" }; interface A { attribute Mode mode; attribute long size; void run(); void stop(); };';
  expect((await projectWith({ [name]: text }).check(idl)).problems).toEqual([
    "a.idl:1 the core lacks 'A.stop'",
    "a.idl:1 'A.size' is 'string' in the core, but 'number' in the IDL",
  ]);
});

it.each([
  [
    "export { A } from './gone.js';",
    "a.idl:1 the core's 'A' is not a class, or comes from a module that cannot be found",
  ],
  [
    'export const A = 1;',
    "a.idl:1 the core's 'A' is not a class, or comes from a module that cannot be found",
  ],
  ['class A { a = 1; }', "a.idl:1 the core does not export 'A'"],
  ['export class A {\n a = ;\n}', 'core.ts:2 Expression expected.'],
])('does not pass %j', async (core, problem) => {
  expect(
    (await projectWith({ 'core.ts': core }).check('interface A { attribute long a; };')).problems,
  ).toEqual([problem]);
});
