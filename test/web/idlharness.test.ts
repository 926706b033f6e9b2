// The web platform's own test of bindings.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Workspace } from '../pipeline/workspace.js';
import { projectRoot } from '../support/needs.js';

const webref = join(projectRoot, 'node_modules/@webref/idl');
const fixture = (name) => join(projectRoot, 'test/web/fixtures', name);

async function run(workspace, ...args) {
  const { output, exit } = workspace.start(args);
  expect(await exit, output.stderr).toBe(0);
  return output.stdout;
}

function compile(workspace) {
  const types = ['--types', 'node', '--typeRoots', join(projectRoot, 'node_modules/@types')];
  const { stdout } = workspace.tsc(
    'generated/web/index.ts',
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    '--skipLibCheck',
    ...types,
  );
  expect(stdout).toBe('');
}

function outcomes(workspace, files) {
  const { stdout, stderr } = workspace.node(fixture('run-idlharness.mjs'), ...files);
  expect(stderr).toBe('');
  const all = JSON.parse(stdout);
  return {
    count: all.length,
    misses: all.filter(({ passed }) => !passed).map(({ name, message }) => `${name}: ${message}`),
  };
}

test('passes on url.idl over node:url', async () => {
  const workspace = new Workspace({
    'package.json': '{ "type": "module" }',
    'objects.js': `export const makeObjects = ({ URL, URLSearchParams }) =>
      ({ URL: new URL('https://example.org/?a=b'), URLSearchParams: new URLSearchParams('hi=there') });`,
  });
  await run(workspace, 'generate', join(webref, 'url.idl'), '--core', 'node:url', '--strict', '-t', 'web');
  compile(workspace);
  const { count, misses } = outcomes(workspace, [join(webref, 'url.idl')]);
  expect(misses).toEqual([]);
  expect(count).toBeGreaterThan(70);
});

/** docs/web.md gives the same reasons. */
const EXPLAINED = {
  '[Global] is not honoured': /^Window interface/,
  'HTML makes document.all an object of the type undefined':
    /HTMLAllCollection.*wrong typeof|"all" with the proper type/,
  'the Console standard gives console a prototype of its own': /^console namespace: \[\[Prototype\]\]/,
  'the harness finds fault with the IDL itself': /: (?:valid exposure set|member names are unique):/,
  'the harness looks for an inherited static on the derived class':
    /must have static operation as own property|calling parse\(USVString, USVString\) on objects.CSS(?:Numeric|Color)Value/,
  "the harness holds a redeclared attribute to its base's type":
    /must inherit property "(?:className|id|returnValue)" with the proper type|^PerformanceEntry interface: default toJSON operation on objects.(?:PerformanceElementTiming|LargestContentfulPaint)/,
  'the harness takes bigint and a callback interface for classes':
    /must inherit property "(?:changeId|keyID|filter)".*instanceof/,
  'the harness takes a static and a method of one name for overloads': /^Response interface: operation json/,
  'the harness does not count an optional argument before a required one':
    /^GPUPipelineError interface object length/,
  'the harness looks for an unforgeable stringifier on the prototype': /^Location interface: stringifier/,
};

test(
  'passes on all of @webref/idl over a scaffolded core, but for what is explained',
  { timeout: 300_000 },
  async () => {
    const workspace = new Workspace({
      'package.json': '{ "type": "module" }',
      'objects.js': readFileSync(fixture('sample-objects.mjs')),
    });
    const files = [
      ...readdirSync(webref).flatMap((name) => (name.endsWith('.idl') ? join(webref, name) : [])),
      fixture('in-prose.idl'),
    ];
    for (const command of ['scaffold', 'generate'])
      await run(workspace, command, ...files, '--core', './core.ts', '-t', 'web');
    workspace.write('model.json', await run(workspace, 'inspect', ...files));
    compile(workspace);

    const { count, misses } = outcomes(workspace, files);
    const reasonFor = (miss) => Object.keys(EXPLAINED).find((reason) => EXPLAINED[reason].test(miss));
    expect(misses.filter((miss) => !reasonFor(miss))).toEqual([]);
    expect(new Set(misses.map(reasonFor))).toEqual(new Set(Object.keys(EXPLAINED)));
    expect(count - misses.length).toBeGreaterThan(100_000);
  },
);
