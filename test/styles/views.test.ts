import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadBuiltInTarget } from '../../generator/targets/index.js';
import { generate, typeErrors } from './support.js';

const awkward = await generate(readFileSync(new URL('fixtures/awkward.idl', import.meta.url), 'utf8'));

describe('names', () => {
  it('change by one rule, with a warning', async () => {
    const java = await awkward.load('java');
    expect(Object.keys(java)).toEqual(
      expect.arrayContaining(['Object_', 'class_', 'wrap_', 'Two_Words', 'Symbol']),
    );
    expect(Object.getOwnPropertyNames(java.Thing.prototype)).toEqual(
      expect.arrayContaining([
        'getType',
        'getType_',
        'setType',
        'getSize',
        'getSize_',
        'constructor_',
        'new',
      ]),
    );
    expect(awkward.warnings).toEqual(
      expect.arrayContaining([
        "'Object' is reserved or taken, so it is generated as 'Object_'",
        "'getType' is reserved or taken, so it is generated as 'getType_'",
        "'equals' is reserved or taken, so it is generated as 'equals_'",
      ]),
    );
  });

  it("still lead to the core's own members", async () => {
    const { Thing, wrap } = await awkward.load('java');
    const thing = wrap({ type: 'attribute', getType: () => 'operation' }, Thing);
    expect([thing.getType(), thing.getType_()]).toEqual(['operation', 'attribute']);
  });

  it('never make the module look like a promise', async () => {
    const run = await generate('interface then {};');
    expect(Object.keys(await run.load('java'))).toContain('then_');
  });

  it('are safe even as __proto__', async () => {
    const run = await generate(`interface __proto__ { __proto__ __proto__(D d); };
      dictionary D { __proto__ __proto__; };`);
    expect(typeErrors(run.paths)).toEqual([]);
    const java = await run.load('java');
    const object = { ['__proto__']: (dictionary) => Object.values(dictionary)[0] };
    const wrapper = java.wrap(object, java.__proto___);
    expect(wrapper.__proto___({ ['__proto__']: wrapper })).toBe(wrapper);
  }, 60_000);

  it('never take a name that the IDL spells', async () => {
    const run = await generate('interface A { attribute long x; long getX(); long getX_(); };');
    expect(run.text('java/index.ts')).toMatch(/getX__\(\): number \{\s+return this\[CORE\]\.x;/);
  });
});

describe('constants', () => {
  it.each(['typescript', 'java', 'smart'])('keep their values in %s', async (style) => {
    const { Thing } = await awkward.load(style);
    expect({ ...Thing }).toMatchObject({
      HUGE: 2n ** 64n - 1n,
      LEAST: -(2n ** 63n),
      PI: Math.PI,
      DOWN: -Infinity,
      NONE: NaN,
    });
  });

  it('are flat only where that is unambiguous', async () => {
    const types = await awkward.load('typescript');
    expect([types.ALL, types.LIMIT, types.Thing.LIMIT, types.Base.LIMIT]).toEqual([1, undefined, 1, 2]);
  });
});

describe('doc comments', () => {
  const files = {
    'a.idl': `exception Oops {};
      interface A {
        /** Runs.\n * @param times How often. */
        [Since="Level 2", Extension] void run(in long times) raises(Oops);
        attribute long size setraises(Oops);
      };`,
    'sheet.yaml': `{ version: 1, source: Errata, entries: [
      { id: stops, summary: "It stops. */ \${x} {{y}}", target: A.run },
      { id: text, kind: annotation, target: A, change: { doc: "@ts-expect-error\\u2028*/ boom()" } } ] }`,
  };

  it('carry errata, exceptions and levels', async () => {
    const run = await generate(files, { errata: ['sheet.yaml'] });
    const comment = [
      'Runs.',
      '',
      'Extension: this is not part of the standard.',
      '',
      'Erratum `stops` (Errata): It stops. *\\/ ${x} {{y}}',
      '',
      '@param times How often.',
      '@throws Oops',
      '@since Level 2',
    ].map((line) => `   * ${line}`.trimEnd());
    for (const style of ['typescript', 'java', 'smart']) {
      expect(run.text(`${style}/index.ts`)).toContain(comment.join('\n'));
      expect(run.text(`${style}/index.ts`)).toContain(' * \\@ts-expect-error\n * *\\/ boom()\n');
    }
    expect(run.text('typescript/index.ts')).toContain('/** @throws Oops on setting */\n  size: number;');
    expect(run.text('java/index.ts')).toMatch(
      /\n\n {2}getSize\(\)[^/]*\/\*\* @throws Oops \*\/\n {2}setSize/,
    );
  });
});

it('lists reflected attributes', async () => {
  const run = await generate(`interface A { [Reflect] attribute DOMString accessKey; attribute long other; };
    interface B : A { [Reflect="max-n", ReflectDefault="it's"] readonly attribute long most; };
    interface C {};`);
  expect({ ...(await run.load('typescript', 'reflection')) }).toEqual({
    A: { accessKey: { name: 'accesskey', type: 'DOMString', readonly: false } },
    B: { most: { name: 'max-n', type: 'long', readonly: true, default: "it's" } },
  });
  expect(awkward.text('typescript/reflection.ts')).toBeUndefined();
});

it('imports the core only for constructors, statics and namespaces', async () => {
  const importsCore = async (idl) =>
    (await generate(idl, { core: 'the-core' })).text('java/core.ts').includes('the-core');
  expect(await importsCore('interface A { const long B = 1; long c(); };')).toBe(false);
  expect(await importsCore('interface A { constructor(); };')).toBe(true);
  expect(await importsCore('interface A { static long c(); };')).toBe(true);
  expect(await importsCore('namespace A { long c(); };')).toBe(true);
});

it.each([
  ['typescript', ['size: number', 'new (from: A): A', 'A.MOST = 1', 'grow(by: number): void', 'grow(): A']],
  [
    'java',
    [
      'getSize(): number\nsetSize(value: number): void',
      'new A(from: A)',
      'A.MOST = 1',
      'grow(by: number): void',
      'grow(): A',
    ],
  ],
  [
    'smart',
    [
      'get_size(): number\nset_size(value: number): void',
      'new A(from: A)\ncreateA(from: A): A',
      'A.MOST = 1',
      'grow(by: number): void',
      'grow(): A',
    ],
  ],
])('describes each member in the %s style', async (style, expected) => {
  const { model } = await generate(
    'interface A { attribute long size; constructor(A from); const long MOST = 1; undefined grow(long by); A grow(); };',
  );
  const describeIt = (await loadBuiltInTarget(style)).describe(model, {});
  const [definition] = model.definitions;
  expect(definition.members.map((member) => describeIt(definition, member).code)).toEqual(expected);
  expect(describeIt(definition).names).toContain('A');
});
