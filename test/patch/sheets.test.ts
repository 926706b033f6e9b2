import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sheetKeys } from '../../generator/patch/sheet.js';
import { modelOf } from '../support/model.js';

const idl = `
exception Failure { unsigned short code; };
enum Fill { "none" };
dictionary Style { long width; };
callback Visitor = undefined (Shape shape);
interface Base {};
interface Shape {
  const unsigned long long BIG = 0x10;
  attribute long area;
  undefined scale(double factor);
  undefined scale(double x, double y);
};
partial interface Shape { Shape copy(); };`;

const sheetOf = (...entries: string[]) =>
  `version: 1\nsource: test\nentries:\n${entries.map((entry, index) => `  - { id: e${index}, ${entry} }`).join('\n')}`;
const patched = (...entries: string[]) => modelOf(idl, { sheet: sheetOf(...entries) });

describe('changes', () => {
  test.each([
    ['Shape.area', 'readonly: true', 'readonly attribute long area;'],
    ['Shape.area', 'type: "sequence<short>", nullable: true', 'attribute sequence<short>? area;'],
    ['Shape.area', 'name: size, static: true', 'static attribute long size;'],
    ['Shape.area', 'setRaises: Failure', expect.stringMatching(/area setraises ?\(Failure\);/)],
    [
      'Shape.area',
      'annotations: { Reflect: true, Since: 1.0 }',
      '[Reflect, Since="1.0"] attribute long area;',
    ],
    ['Shape.area', 'replace: "long area();"', 'long area();'],
    ['Shape.BIG', 'value: 18446744073709551615', 'const unsigned long long BIG = 18446744073709551615;'],
    ['Shape.copy', 'raises: [Failure]', expect.stringMatching(/copy\(\) raises ?\(Failure\);/)],
    ['Shape.scale(factor)', 'optional: true, default: 2', 'undefined scale(optional double factor = 2);'],
    ['Shape.scale(factor)', 'remove: true', 'undefined scale();'],
    ['Shape', 'add: "attribute long sides;"', 'attribute long sides;'],
  ])('%s: %s', (target, change, member) => {
    const { members } = patched(`target: "${target}", change: { ${change} }`);
    const fresh = members('Shape').filter((line) => !modelOf(idl).members('Shape').includes(line));
    expect(fresh).toEqual([member]);
  });

  test('definitions change too', () => {
    const { definition, problems } = patched(
      'target: Shape, change: { base: Base, doc: A shape. }',
      'target: Fill, change: { values: [none, solid] }',
      'target: Style.width, change: { required: true }',
      'target: "Visitor(shape)", change: { nullable: true }',
      'change: { add: "interface Listener { undefined hear(); };" }',
      'target: Listener, change: { callback: true }',
    );
    expect(problems).toEqual([]);
    expect(definition('Shape')).toMatchObject({ base: 'Base', doc: 'A shape.' });
    expect(definition('Fill')).toMatchObject({ values: [{ value: 'none' }, { value: 'solid' }] });
    expect(definition('Style').members).toMatchObject([{ required: true }]);
    expect(definition('Visitor')).toMatchObject({ arguments: [{ type: { nullable: true } }] });
    expect(definition('Listener')).toMatchObject({ kind: 'callbackInterface', patches: ['e4', 'e5'] });
  });

  test('renaming a definition renames its partials and its uses', () => {
    const { members, definition, problems } = patched('target: Shape, change: { name: Figure }');
    expect(problems).toEqual([]);
    expect(members('Figure')).toContain('Figure copy();');
    expect(definition('Shape')).toBeUndefined();
  });

  test('removing a definition removes its partials', () => {
    const { definition, problems } = patched('target: [Shape, Visitor], change: { remove: true }');
    expect(definition('Shape')).toBeUndefined();
    expect(problems).toEqual([]);
  });

  test('an expectation picks among overloads', () => {
    const { members } = patched(
      'target: Shape.scale, expect: { arguments: [double] }, change: { remove: true }',
    );
    expect(members('Shape').filter((line) => line.includes('scale'))).toEqual([
      'undefined scale(double x, double y);',
    ]);
  });

  test('an entry is recorded with its before and after, and its target knows it', () => {
    const { model, definition } = patched(
      'target: Shape.area, summary: Computed., change: { readonly: true }',
      'target: Shape.area, test: a > b',
    );
    expect(model.patches).toMatchObject([
      {
        kind: 'signature',
        source: 'test',
        summary: 'Computed.',
        effects: [
          { target: 'Shape.area', before: 'attribute long area;', after: 'readonly attribute long area;' },
        ],
      },
      { kind: 'behaviour', test: 'a > b' },
    ]);
    expect(model.patches[1].effects).toEqual([{ target: 'Shape.area' }]);
    expect(definition('Shape').members[1].patches).toEqual(['e0', 'e1']);
  });

  test('onlyWith passes over an entry unless its file is read', () => {
    const { model, problems } = patched('onlyWith: b.idl, target: Gone', 'onlyWith: a.idl, target: Shape');
    expect(problems).toEqual([]);
    expect(model.patches.map(({ id }) => id)).toEqual(['e1']);
  });

  test('numbers compare by value', () => {
    expect(patched('target: Shape.BIG, expect: { value: 16 }').problems).toEqual([]);
  });

  test('a sheet with CRLF, no-break spaces and an alias reads the same', () => {
    const sheet =
      'version: 1\r\nsource: &s test\r\nentries:\r\n\u00A0 - id: *s\r\n\u00A0\u00A0  target: Shape\r\n';
    expect(modelOf(idl, { sheet }).model.patches).toMatchObject([
      { id: 'test', effects: [{ target: 'Shape' }] },
    ]);
  });
});

describe('problems', () => {
  test.each([
    ['target: Shpae.area', "4:15: error: target 'Shpae.area' is missing", "did you mean 'Shape'?"],
    ['target: Shape.arae', "'Shape' declares no member 'arae'", "did you mean 'area'?"],
    ['target: "Shape.scale(fator)"', "'scale' has no argument 'fator'", "did you mean 'factor'?"],
    ['target: "Shape::area"', 'is not a target', 'Name.member'],
    [
      'target: Shape.area, expect: { readonly: true }',
      "4:45: error: expected readonly of 'Shape.area' to be true, but found false",
      'a.idl:9:',
    ],
    ['target: Shape.area, expect: { type: short }', 'to be short, but found long', 'update or remove'],
    [
      'target: Shape.area, change: { readonly: false }',
      "warning: 'readonly' of 'Shape.area' is already so",
      'remove',
    ],
    [
      'target: Shape.copy, change: { readonly: true }',
      "does not apply to 'Shape.copy', which is an operation",
      '',
    ],
    ['target: Shape.area, change: { readOnly: true }', "unknown key 'readOnly'", "did you mean 'readonly'?"],
    ['target: Shape.area, change: { readonly: "yes" }', "'readonly' must be true or false", ''],
    ['target: Shape.area, change: { type: "sequence<" }', "error: in 'type':", ''],
    ['target: Shape.area, change: { name: "a b" }', 'is not an IDL name', ''],
    ['target: Shape.area, change: { type: any, nullable: true }', 'cannot be nullable', ''],
    ['target: Shape.area, change: { remove: true, type: long }', "'remove' cannot be combined", ''],
    ['change: { readonly: true }', "this needs a 'target'", ''],
    ['target: Shape, edits: []', "either 'edits' or 'target'", ''],
    ['target: Shape, kind: editorail', "'kind' must be one of", "did you mean 'editorial'?"],
  ])('%s', (entry, problem, hint) => {
    const { problems, hints } = patched(entry);
    expect(problems).toEqual([expect.stringContaining(problem)]);
    expect(hints[0] ?? '').toContain(hint);
  });

  test.each([
    ['', "a.yaml:1:1: error: a sheet needs a 'version'"],
    ['version: 2\nfuture: true', 'a.yaml:1:1: error: sheet version 2 is not known'],
    ['- a', "a sheet must be a set of 'key: value' pairs"],
    ['version: 1\nentries: [a, \n: ]]', 'error: invalid YAML'],
    ['version: 1\nentries: [{ id: a, target: Shape }]', "a.yaml:2:11: error: entry 'a' needs a 'source'"],
    [sheetOf('target: Shape').replace('id: e0,', ''), "needs an 'id'"],
    [
      sheetOf('target: Shape', 'target: Shape').replace('e1', 'e0'),
      "a.yaml:5:5: error: id 'e0' is used twice",
    ],
    [`version: 1\nentries: ${'['.repeat(20_000)}`, 'error: '],
  ])('sheet %#', (sheet, problem) => {
    expect(modelOf(idl, { sheet }).problems).toEqual([expect.stringContaining(problem)]);
  });

  test('one run reports every faulty entry', () => {
    expect(patched('target: A', 'target: Shape', 'target: [B, C]', 'odd: 1').problems).toHaveLength(4);
  });
});

test('the schema has the keys that the reader accepts', () => {
  const schema = JSON.parse(readFileSync('schema/sheet.schema.json', 'utf8'));
  for (const [name, keys] of Object.entries(sheetKeys)) {
    const { properties } = name === 'sheet' ? schema : schema.definitions[name];
    expect(Object.keys(properties).sort()).toEqual(keys.toSorted());
  }
});
