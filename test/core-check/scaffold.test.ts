import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { projectWith } from './project.js';

const fixture = (name) => readFileSync(new URL(`../read/fixtures/${name}.idl`, import.meta.url), 'utf8');

const awkward = `
interface Error { constructor(long code); attribute long constructor; attribute long a; static long name(); };
interface Symbol : Error { constructor(); attribute DOMString a; iterable<long>; };
interface idl : Error { constructor(DOMString code); stringifier; };
interface class { getter long (DOMString name); void new(long this); };`;

it.each([
  ['current Web IDL', fixture('current')],
  ['older drafts', fixture('drafts')],
  ['OMG IDL', fixture('omg')],
  ['awkward names', awkward],
])('writes a core for %s that compiles, passes check and then lacks nothing', async (_, idl) => {
  const project = projectWith({});
  expect((await project.scaffold(idl)).problems).toEqual([]);
  expect(project.compilerErrors()).toEqual([]);
  expect((await project.check(idl)).problems).toEqual([]);
  expect((await project.scaffold(idl)).changed).toEqual([]);
});

it('adds only what is missing, in the manner of each file', async () => {
  const shape =
    '\uFEFF// é\r\nexport class Shape {\r\n\tconstructor(id: number) {}\r\n\tarea   =  1 // mine\r\n}\r\n';
  const project = projectWith({
    'core.ts': "export { Shape } from './parts/shape.js'",
    'parts/shape.ts': shape,
  });
  const idl = `interface Shape { attribute double area; getter Shape (unsigned long i); };
    interface Circle : Shape { constructor(long id); };`;
  expect((await project.scaffold(idl)).problems).toEqual([]);

  expect(project.read('parts/shape.ts')).toBe(
    shape
      .replace('//', "import type * as idl from '../generated/typescript/index.js';\r\n\r\n//")
      .replace('mine\r\n', 'mine\r\n\r\n\treadonly [index: number]: idl.Shape;\r\n'),
  );
  expect(project.read()).toBe(`import type * as idl from './generated/typescript/index.js';
import { Shape } from './parts/shape.js';

export { Shape } from './parts/shape.js'

export class Circle extends Shape implements idl.Circle {
  constructor(id: number) {
    super(id);
    // TODO: implement
  }

  get [Symbol.toStringTag](): string {
    return 'Circle';
  }
}
`);
  expect(project.compilerErrors()).toEqual([]);
});

it('leaves a mistyped member as it is, and says so', async () => {
  const project = projectWith({ 'core.ts': "export class A { a = '' }" });
  const { problems } = await project.scaffold('interface A { attribute long a; iterable<long>; };');
  expect(problems).toEqual(["a.idl:1 'A.a' is 'string' in the core, but 'number' in the IDL"]);
  expect(project.read()).toMatch(/^export class A \{ a = '' $/m);
  expect(project.compilerErrors()).toEqual([]);
});

it('writes JavaScript for a JavaScript core', async () => {
  const project = projectWith({}, 'core.js');
  const idl =
    'interface A { long f(); long f(A a); }; interface B : A { constructor(long b); attribute A a; };';
  await project.scaffold(idl);
  const { B } = await import(pathToFileURL(join(project.cwd, 'core.js')).href);
  expect(() => new B(1).f()).toThrow('A.f is not implemented');
  expect((await project.check(idl)).problems).toEqual([]);
});

it.each([
  ['core.ts', 'class A {}\nexport {};', "the core declares 'A' but does not export it as a class"],
  ['core.ts', Buffer.from('// é\nexport class A {}', 'latin1'), "'core.ts' is not in UTF-8"],
  ['core.d.ts', 'export declare class A {}', "'core.d.ts' is a declaration file"],
])('refuses to change %s when it cannot do so safely', async (name, content, reason) => {
  const { problems } = await projectWith({ [name]: content }).scaffold('interface A { void f(); };');
  expect(problems).toEqual([`a.idl:1 cannot scaffold 'A': ${reason}`]);
});
