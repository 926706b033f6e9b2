import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Workspace } from '../pipeline/workspace.js';
import { generate, typeErrors, write } from '../styles/support.js';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';

const IDL = `
enum Mode { "Mode_Slow", "Motor::fast", "space::idle" };
interface Part { long id(); Part next(); VoidPtr data(any at); long weigh([Ref] Part other); };
interface Motor {
  void Motor(optional float[] curve);
  attribute Mode mode;
  readonly attribute float[] speeds;
  static attribute long count;
  long id(long scale);
  Motor next();
};
Motor implements Part;
[JSImplementation="Part"] interface PartJS { void PartJS(); Part next(); long weigh([Ref] Part other); void log(DOMString text); };`;

test('describes the module as the Binder makes it', async () => {
  const { folder, warnings } = await generate(IDL, { targets: ['emscripten'] });
  const program = `import type { Module, Part, VoidPtr } from './emscripten/index.js';
    declare const m: Module;
    const motor = new m.Motor(new Float32Array(2));
    motor.mode = m.Mode_Slow + m.Motor.fast + m.idle + motor.get_speeds(0) + motor.id(2) + m.Motor.prototype.count;
    const own = new m.PartJS();
    own.weigh = (address) => m.wrapPointer(address, m.Part).id();
    own.next = () => m.getPointer(motor);
    own.log = (address) => void address.toFixed();
    export const parts: Part[] = [motor, own, motor.next().next()];
    export const data: VoidPtr = motor.data(8);
    // @ts-expect-error
    motor.speeds;
    // @ts-expect-error
    motor.set_speeds(0, 1);
    // @ts-expect-error
    motor.weigh(null);
    // @ts-expect-error
    new m.Part();`;
  expect(warnings).toEqual([]);
  expect(typeErrors([write(join(folder, 'main.ts'), program)])).toEqual([]);
});

test('compiles whatever the IDL holds, and says what it leaves out', async () => {
  const idl = `dictionary D {}; interface Module { const long A = 1; attribute long x; long y(D d, Gone g); };
    interface destroy : Module { long x(); attribute DOMString y; attribute long new; };
    [JSImplementation="B"] interface A {}; [JSImplementation="A"] interface B {}; enum E { "A", "a-b", "A::prototype" };`;
  const { paths, warnings } = await generate(idl, { targets: ['emscripten'] });
  expect(typeErrors(paths)).toEqual([]);
  expect(warnings.filter((each) => each.includes('left out'))).toHaveLength(2);
});

test('is named when another target reads such a file', async () => {
  const workspace = new Workspace({ 'a.idl': IDL });
  expect((await workspace.run('generate a.idl --strict')).stderr).toMatch(
    /^a\.idl:3:\d+: warning: [^]*--target emscripten\n$/,
  );
  for (const command of ['generate a.idl -t emscripten,docs', 'convert a.idl'])
    expect((await workspace.run(command)).stderr).toBe('');
});

test.each([
  [{ 'index.hbs': 'mine' }, {}],
  [
    {
      'main.hbs': 'mine',
      'view.mjs': "export const target = { view: () => [{ path: 'index.ts', template: 'main', data: {} }] };",
    },
    { any: 1 },
  ],
])("gives way to a user's own target of its name", async (files, options) => {
  const workspace = new Workspace({
    'a.idl': IDL,
    'idlsmith.config.json': JSON.stringify({
      version: 1,
      idl: ['a.idl'],
      templates: 't',
      targets: ['emscripten'],
      options: { emscripten: options },
    }),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`t/emscripten/${name}`, text])),
  });
  expect(await workspace.run('generate')).toMatchObject({ status: 0, stderr: '' });
  expect(workspace.read('generated/emscripten/index.ts')).toBe('mine');
});

describe.skipIf(lacks(existsSync(sharedPath('idl-corpus')), 'the IDL corpus'))('on real files', () => {
  test('runs a typed program against jolt-physics', async () => {
    const workspace = new Workspace({
      'package.json': '{ "type": "module" }',
      'main.ts': readFileSync(join(projectRoot, 'test/emscripten/fixtures/falling.ts'), 'utf8'),
    });
    workspace.link('node_modules/jolt-physics', join(projectRoot, 'node_modules/jolt-physics'));
    workspace.link('jolt.idl', sharedPath('idl-corpus/jolt/JoltJS.idl'));
    expect(await workspace.run('generate jolt.idl --target emscripten --strict')).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(workspace.tsc('main.ts', '--strict', '--module', 'nodenext').stdout).toBe('');
    expect(workspace.node('main.js').stdout).toBe('motion 0\nmotion 2\nlands true 2\narray 7 7\ncast 1\n');
  });

  test("compiles ammo.js's declarations", async () => {
    const idl = readFileSync(sharedPath('idl-samples/ammo/ammo.idl'), 'utf8');
    expect(typeErrors((await generate(idl, { targets: ['emscripten'] })).paths)).toEqual([]);
  });
});
