// The annotations that give closer types, on IDL that has nothing to do with the DOM.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWith } from '../core-check/project.js';
import { generate, typeErrors, write } from './support.js';

const IDL = `
interface Shape { [SameType] Shape copy([Omittable] boolean deep); [JavaGetter=isOpen] readonly attribute boolean isOpen; };
interface Circle : Shape { readonly attribute double radius; };
interface Item { attribute long T; };
[ItemType=Shape] interface Shapes { readonly attribute unsigned long length; getter Shape? at(unsigned long index); iterable<Shape>; };
interface Canvas {
  [SameType=shape] Shape? add(Shape shape, [Omittable] Shape? before);
  [SameType=shape] static Shape mirror(Shape shape);
  [Items=Circle] readonly attribute Shapes circles;
  [Items=Circle] Shapes? find([Stringified] DOMString label);
};`;

const program = (target, circles, radius) => `
import type { Canvas, Circle, Shapes } from './${target}/index.js';
declare const canvas: Canvas, circle: Circle;
export const radii: (number | undefined)[] = [canvas.add(circle.copy())?.${radius}, canvas.find(7)?.at(0)?.${radius}];
for (const each of canvas.${circles}) radii.push(each.${radius});
canvas.${circles}.forEach((each) => radii.push(each.${radius}));
export const all: Shapes = canvas.${circles};
// @ts-expect-error Without the annotation, a list holds any shape.
all.at(0)?.${radius};
// @ts-expect-error Only what prints as itself is taken for a string.
canvas.find({});`;

test('every style compiles, and callers keep their types', async () => {
  const { folder, paths, warnings, text } = await generate(IDL);
  const programs = [
    ['typescript', 'circles', 'radius'],
    ['java', 'getCircles()', 'getRadius()'],
    ['smart', 'get_circles()', 'get_radius()'],
  ].map((spelling) => write(join(folder, `${spelling[0]}-program.ts`), program(...spelling)));
  expect(warnings).toEqual([]);
  expect(typeErrors([...paths, ...programs])).toEqual([]);
  expect(text('java/index.ts')).toMatch(/getIsOpen\(\)[^]* isOpen\(\): boolean/);
  expect(text('gdome/index.ts')).toContain('target.copy(required(deep))');
});

test('a scaffolded core compiles, and check holds a core to the wider arguments', async () => {
  const project = projectWith({});
  expect((await project.scaffold(IDL)).problems).toEqual([]);
  expect(project.compilerErrors()).toEqual([]);
  expect((await project.check(IDL)).problems).toEqual([]);
  project.write(
    'core.ts',
    project
      .read()
      .replace('deep?:', 'deep:')
      .replace(/label: [^)]*/, 'label: string'),
  );
  expect((await project.check(IDL)).problems).toEqual([
    expect.stringContaining("requires 'deep'"),
    expect.stringContaining("takes 'string' for 'label'"),
  ]);
});

test.each([
  ['[ItemType=Nothing] interface B {};', 'ItemType is ignored: it must name an interface'],
  ['interface B { [Items=A] A f(); };', 'an interface with an ItemType'],
  ['interface B { [Items=B] L f(); };', "an interface that is a 'A'"],
  [
    'interface S : A { attribute long s; }; interface B { [Items=S] L f(); }; interface C : B { L f(); };',
    'must have the same',
  ],
  ['interface B { [SameType] long f(); };', 'returns an interface'],
  ['interface B { [SameType] A f(); };', "must be a member of a 'A'"],
  ['interface B { [SameType=b] A f(B b); };', "an argument of the type 'A'"],
  ['interface B { [SameType=a] A f(A a); }; interface C : B { A f(A a); };', 'overloaded or redeclared'],
  ['interface B { undefined f([Omittable] long a, long b); };', 'a required argument follows'],
  ['interface B { undefined f([Stringified] long a); };', 'only a string'],
])('%s gets one warning, and still compiles', async (idl, warning) => {
  const { warnings, paths } = await generate(
    `interface A { attribute long a; }; [ItemType=A] interface L { A first(); }; ${idl}`,
    { targets: ['typescript', 'java'] },
  );
  expect(warnings).toEqual([expect.stringContaining(warning)]);
  expect(typeErrors(paths)).toEqual([]);
});

test("an IDL's own equals and toString keep their names and signatures in java", async () => {
  const { text, paths, warnings } = await generate(
    'interface P { long equals(long x, long y); long toString(long radix); };',
    { targets: ['java'] },
  );
  expect([warnings, typeErrors(paths)]).toEqual([[], []]);
  expect(text('java/index.ts')).toContain('  equals(x: number, y: number): number {');
});
