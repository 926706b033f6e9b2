// libgdome, as `npm run build:native` makes it, in the place of gdome2.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readAnchors, readSuite, suites } from '../conformance/domts/cases.js';
import { missesIn, root, runAll } from '../conformance/domts/runs.js';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';
import { startBridge } from './bridge.js';
import { compile, fixture, hasPackage, lacksEngine, run, STRICT, temporaryFolder } from './support.js';

const OURS = join(projectRoot, 'build/c');
const EXAMPLES = '/usr/share/doc/libgdome2-dev/examples';
const onOurs = { env: { LD_LIBRARY_PATH: OURS } };
const folder = temporaryFolder();

/** Built for gdome2 and run on it, then run on ours as it is, then built for ours. */
function inThreeWays(
  source,
  name,
  outcome = (program, options?) => run(program, [folder], options),
  flags = STRICT,
) {
  const theirs = compile(source, join(folder, 'theirs'), name, '', flags);
  const ours = compile(source, join(folder, 'ours'), name, OURS, flags);
  expect([run('ldd', [theirs]), run('ldd', [theirs], onOurs)].map((text) => text.includes(OURS))).toEqual([
    false,
    true,
  ]);
  const expected = outcome(theirs);
  expect(outcome(theirs, onOurs)).toBe(expected);
  expect(outcome(ours, onOurs)).toBe(expected);
  return expected;
}

describe.skipIf(lacksEngine)('libgdome', () => {
  // Not the npm script, which would build dist/ again under the other tests.
  beforeAll(
    () =>
      void run(join(projectRoot, 'node_modules/.bin/tsx'), ['scripts/build-native.ts', 'c'], {
        cwd: projectRoot,
      }),
  );

  describe.skipIf(lacks(existsSync(root), 'the W3C DOM Test Suite (DOMTS_DIR)'))('the W3C suite', () => {
    const program = join(folder, 'bridge');
    beforeAll(() => void compile(fixture('bridge.c'), program, 'gdome2', OURS, [...STRICT, '-rdynamic']));

    test('passes Levels 1 and 2 through the C functions', () => {
      const { adapter, stop } = startBridge(program);
      onTestFinished(stop);
      const anchors = readAnchors(sharedPath('w3c', 'interfaces'));
      const cases = suites
        .filter((suite) => /^level[12]/.test(suite))
        .flatMap((suite) => readSuite(root, suite, anchors));
      const runs = runAll(cases, { c: adapter });
      expect(cases.length).toBeGreaterThan(1400);
      // These are for bindings with signed counts. C's are unsigned, so -3 is a count that reaches the end.
      const signedOnly = runs.filter(({ name }) => /indexsizeerr\w+countnegative$/.test(name));
      expect(signedOnly).toHaveLength(9);
      expect(missesIn(runs, 'c')).toEqual(missesIn(signedOnly, 'c'));
    });
  });

  test('stores a number and a message for what cannot be loaded or saved', () => {
    writeFileSync(join(folder, 'broken.xml'), '<a>\n<b></a>');
    writeFileSync(join(folder, 'outer.xml'), '<!DOCTYPE a [<!ENTITY e SYSTEM "inner.txt">]><a>&e;</a>');
    writeFileSync(join(folder, 'inner.txt'), 'from a file');
    expect(
      run(compile(fixture('gdome2-failures.c'), join(folder, 'failures'), 'gdome2', OURS), [], {
        cwd: folder,
      }),
    ).toMatchInlineSnapshot(`
      "none 8 Error: ENOENT: No such file or directory, open 'missing.xml'
      none 12 XmlParseError: The end tag </a> does not match <b> of line 2 (line 2, column 4 of broken.xml)
      none 9 NotSupportedError: gdome_io_loadFile: "http://localhost/a.xml" is not a local file.
      none 100 Error: The argument uri is null
      none 100 TypeError: Expected DOMImplementation, but got null
      none 9 NotSupportedError: gdome_io_loadBytes: mode 1 is not GDOME_LOAD_PARSING, with or without its flags.
      none 12 XmlParseError: These bytes are not valid UTF-8. A file in another encoding must declare it, as in <?xml version="1.0" encoding="ISO-8859-1"?> (line 2, column 1)
      unread ''
      read 'from a file'
      日
      да
      none 8 Error: ENOENT: No such file or directory, open 'missing/a.xml'
      none 9 NotSupportedError: gdome_io_saveFile: "klingon" is no known encoding.
      none 100 TypeError: The argument mem is null
      none 101 XPathException: Expected a name or a node test, but found "[" (column 3 of "//[")
      none 100 TypeError: Expected Document, but got a released handle
      "
    `);
  });

  describe.skipIf(
    lacks(
      hasPackage('gdome2') && hasPackage('gdome2-cpp-smart'),
      'libgdome2-dev and libgdome2-cpp-smart-dev',
    ),
  )('beside gdome2', () => {
    const headers = () =>
      ['gdome.h', 'gdome-events.h', 'gdome-xpath.h', 'gdome-util.h']
        .map((name) => readFileSync(`/usr/include/libgdome/${name}`, 'latin1').replace(/\/\*[^]*?\*\//g, ''))
        .join('');

    test('exports each of its functions with the same type, and has each of its constants', () => {
      const prototypes = headers().match(/^[ \t]*\w[\w \t*]*\bgdome_\w+\s*\([^;]*\);/gm);
      const names = prototypes.map((text) => /gdome_\w+/.exec(text)[0]);
      const constants = [...headers().matchAll(/(GDOME_\w+)\s*=\s*([^,}]+)/g)];
      expect([prototypes.length > 670, constants.length > 50]).toEqual([true, true]);
      // Declaring a function again with another type is an error. These differ only in ways that every caller survives.
      const widened = /gdome_(di_createDocFromMemory|cast_|xpeval_evaluate)/;
      const program = [
        '#include <gdome.h>',
        ...prototypes.filter((text) => !widened.test(text)),
        ...constants.map(([, name, value]) => `_Static_assert(${name} == (${value}), "${name}");`),
        `void (*all[])(void) = {${names.map((name) => `(void (*)(void))${name}`)}};`,
        'int main(void) { return 0; }',
      ];
      writeFileSync(join(folder, 'all.c'), program.join('\n'));
      expect(run(compile(join(folder, 'all.c'), join(folder, 'all'), 'gdome2', OURS))).toBe('');
      expect(run('readelf', ['-d', join(OURS, 'libgdome.so')])).toContain('soname: [libgdome.so.0]');
    });

    test.each([
      ['examplea.c', 'examplea.xml'],
      ['exampleb.c', 'exampleb_out.xml'],
      ['examplec.c', 'examplec_out.xml'],
    ])('%s writes the same document', (source, output) => {
      for (const name of readdirSync(EXAMPLES)) cpSync(join(EXAMPLES, name), join(folder, name));
      const outcome = (program, options?) => {
        writeFileSync(join(folder, output), '');
        run(program, [], options);
        return readFileSync(join(folder, output), 'utf8');
      };
      expect(
        inThreeWays(join(folder, source), 'gdome2', outcome, ['-Wall', '-Werror', `-DLOCALDIR="${folder}"`]),
      ).toContain('<TEST');
    });

    test('a tour of the DOM prints the same', () => {
      const twin = (name) => join(projectRoot, 'test/gdome/twin', name);
      const outcome = (program, options?) => run(program, [twin('library.xml')], options);
      expect(inThreeWays(twin('tour.c'), 'gdome2', outcome, ['-Wall', '-Werror'])).toContain(
        'down is released',
      );
    });

    test("gdome2's own functions do the same", () => {
      expect(inThreeWays(fixture('gdome2-own.c'), 'gdome2')).toContain('one is destroyed');
    });

    test('a program on GMetaDOM does the same', () => {
      expect(inThreeWays(fixture('gmetadom.cc'), 'gdome2-cpp-smart', undefined, ['-w'])).toContain(
        '5 nodes, same parent 1',
      );
    });
  });
});
