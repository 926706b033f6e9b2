import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { configRules } from '../../generator/config/check.js';
import { JsonError, parseJson } from '../../generator/config/json.js';
import { builtInTargetNames, defaultTargetNames, loadBuiltInTarget } from '../../generator/targets/index.js';
import { projectRoot } from '../support/needs.js';
import { config, SHAPES, Workspace } from './workspace.js';

const withConfig = (text: string | Uint8Array) =>
  new Workspace({ 'a.idl': SHAPES, 'idlsmith.config.json': text });

describe('a faulty config', () => {
  test.each([
    ['', '1:1: error: expected a value, found the end of the file'],
    ['{\n  "version": 1,\n}', "2:15: error: JSON allows no comma before '}'"],
    ['{\n  // why\n}', '2:3: error: JSON has no comments'],
    ["{ 'version': 1 }", '1:3: error: JSON strings need double quotes'],
    ['{ version: 1 }', "1:3: error: expected a key in double quotes, found 'version'"],
    ['{ "out": "a\\gen" }', '1:10: error: this string has a bad escape'],
    ['{ "out": "a", "out": "b" }', "1:15: error: the key 'out' is repeated"],
    ['['.repeat(100_000), '1:66: error: values nest more than 64 deep'],
    ['[]', '1:1: error: the config must be a JSON object'],
    ['{ "idl": ["a.idl"] }', "1:1: error: the config has no 'version'"],
    ['{ "version": 2 }', "1:3: error: 'version' must be 1"],
    ['{ "version": 1, "__proto__": {} }', "1:17: error: unknown key '__proto__'"],
    [config({}), '1:1: error: the config names no IDL files'],
    [config({ idl: 'a.idl' }), "3:3: error: 'idl' must be a list of strings"],
    [config({ idl: ['a.idl', 7] }), "5:5: error: each item of 'idl' must be a string"],
    [config({ idl: ['a.idl', 'b.idl'] }), "5:5: error: cannot find 'b.idl'"],
    [config({ idl: ['a.idl'], errata: ['e.yaml'] }), "7:5: error: cannot find 'e.yaml'"],
    [config({ idl: ['a.idl'], templates: 'a.idl' }), "6:3: error: 'a.idl' is not a folder"],
    [config({ idl: ['a.idl'], targets: ['java', 'gdom'] }), "8:5: error: unknown target 'gdom'"],
    [config({ idl: ['a.idl'], options: { gdom: {} } }), "7:5: error: unknown target 'gdom'"],
    [
      config({ idl: ['a.idl'], options: { gdome: { prefx: 'x' } } }),
      "8:7: error: the target 'gdome' has no option 'prefx'",
    ],
  ])('%# is reported at its place', async (text, message) => {
    const workspace = withConfig(text);
    const { status, stderr } = await workspace.run('generate');
    expect(stderr).toContain(`idlsmith.config.json:${message}`);
    expect(status).toBe(1);
    expect(workspace.list()).toEqual(['a.idl', 'idlsmith.config.json']);
  });

  test('shows the line and the near name', async () => {
    const { stderr } = await withConfig(config({ tragets: ['java'] })).run('generate');
    expect(stderr).toMatch(/3 \| {3}"tragets": \[\n.*\^\n.*did you mean 'targets'\?/);
  });
});

test('the scanner accepts just what JSON.parse does', () => {
  const attempt = (parse) => {
    try {
      return parse();
    } catch (error) {
      return error;
    }
  };
  const splice = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'{}[]",:\\ \n0e-.t'));
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), splice, (json, [place, length, insert]) => {
      const at = place % (json.length + 1);
      const text = json.slice(0, at) + insert + json.slice(at + length);
      const expected = attempt(() => JSON.parse(text));
      const actual = attempt(() => parseJson('c.json', text).value);
      fc.pre(!(actual instanceof JsonError && actual.message.includes('repeated')));
      if (expected instanceof SyntaxError) expect(actual).toBeInstanceOf(JsonError);
      else expect(actual).toEqual(expected);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

describe('settings', () => {
  const settings = config({ idl: ['a.idl'], targets: ['typescript'], out: 'out' });

  test.each([
    ['a BOM and CRLF', `\ufeff${settings.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${settings}`, 'utf16le')],
  ])('are read from a file with %s', async (_, content) => {
    const workspace = withConfig(content);
    expect((await workspace.run('generate')).status).toBe(0);
    expect(workspace.list('out')).toEqual(['typescript']);
  });

  test("start at the config's folder, and flags at the working folder", async () => {
    const workspace = new Workspace({ 'project/a.idl': SHAPES, 'project/my.json': settings });
    await workspace.run('generate --config project/my.json');
    expect(workspace.list('project/out')).toEqual(['typescript']);
    await workspace.run('generate --config project/my.json --out here --target smart');
    expect(workspace.list('here')).toEqual(['smart']);
  });

  test('in the working folder are not used when files are named, unless asked for', async () => {
    const workspace = withConfig(settings);
    await workspace.run('generate a.idl');
    expect(workspace.list('generated')).toEqual(['gdome', 'java', 'typescript']);
    expect(workspace.list()).not.toContain('out');
    await workspace.run('generate a.idl --config idlsmith.config.json');
    expect(workspace.list('out')).toEqual(['typescript']);
  });

  test('reach a target as its options', async () => {
    const workspace = withConfig(config({ idl: ['a.idl'], options: { gdome: { prefix: 'geo_' } } }));
    await workspace.run('generate');
    expect(Object.values(workspace.snapshot('generated/gdome')).join('')).toMatch(/geo_\w+_area/);
  });
});

describe('the schema', () => {
  const schema = JSON.parse(readFileSync(join(projectRoot, 'schema/config.schema.json'), 'utf8'));
  const typeOf = (value) => (Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value);
  const allows = (node, value) =>
    (!node.anyOf || node.anyOf.some((option) => allows(option, value))) &&
    (!node.enum || node.enum.includes(value)) &&
    (!('const' in node) || node.const === value) &&
    (!node.type || [node.type].flat().includes(typeOf(value))) &&
    (!node.pattern || typeof value !== 'string' || new RegExp(node.pattern).test(value)) &&
    !(value?.length < (node.minLength ?? node.minItems)) &&
    Object.values(typeof value === 'object' ? { ...value } : {}).every((part) =>
      allows((Array.isArray(value) ? node.items : node.additionalProperties) ?? {}, part),
    );

  test('has the keys that the checker and the manual have', () => {
    expect(Object.keys(schema.properties)).toEqual(Object.keys(configRules));
    expect(schema).toMatchObject({ required: ['version'], additionalProperties: false });
    const manual = readFileSync(join(projectRoot, 'docs/config.md'), 'utf8');
    for (const key of Object.keys(configRules)) expect(manual).toContain(`| \`${key}\` |`);
  });

  test.each(Object.keys(configRules))('agrees with the checker on %s', (key) => {
    for (const value of [null, 1, 2, true, '', 'x', [], [''], ['x'], [1], {}, { x: 1 }, { x: {} }]) {
      expect([value, configRules[key](value, key).length === 0]).toEqual([
        value,
        allows(schema.properties[key], value),
      ]);
    }
  });

  test.each(builtInTargetNames)('has the options of %s', async (name) => {
    const { optionNames = [] } = await loadBuiltInTarget(name);
    expect(Object.keys(schema.properties.options.properties[name]?.properties ?? {})).toEqual(optionNames);
  });

  test('names the built-in targets', () => {
    expect(schema.properties.targets.items.anyOf[0].enum).toEqual(builtInTargetNames);
    expect(schema.properties.targets.default).toEqual(defaultTargetNames);
  });
});
