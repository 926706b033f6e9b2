// idlsmith-dom.jar, as `npm run build:native` makes it, in the place of the JDK's DOM.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { run, temporaryFolder } from '../c/support.js';
import { adapters } from '../conformance/domts/adapters.js';
import { readAnchors, readSuite, suites } from '../conformance/domts/cases.js';
import { root, runAll } from '../conformance/domts/runs.js';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';
import { startBridge } from './bridge.js';
import { fixture, java, javac, lacksJdkOrEngine } from './support.js';

const JAR = join(projectRoot, 'build/jvm/idlsmith-dom.jar');
const cwd = temporaryFolder();

describe.skipIf(lacksJdkOrEngine)('idlsmith-dom.jar', () => {
  beforeAll(() => {
    // Not the npm script, which would build dist/ again under the other tests.
    run(join(projectRoot, 'node_modules/.bin/tsx'), ['scripts/build-native.ts', 'jvm'], { cwd: projectRoot });
    javac(cwd, ['Tour.java', 'Check.java'].map(fixture));
    javac(cwd, ['-cp', `${JAR}:${cwd}`, ...['Bridge.java', 'Limits.java'].map(fixture)]);
  });

  test.skipIf(lacks(existsSync(root), 'the W3C DOM Test Suite (DOMTS_DIR)'))(
    'passes each case of the W3C suite that TypeScript passes',
    () => {
      const { adapter, stop } = startBridge(cwd, [JAR, cwd]);
      onTestFinished(stop);
      const anchors = readAnchors(sharedPath('w3c', 'interfaces'));
      const cases = suites.flatMap((suite) => readSuite(root, suite, anchors));
      const runs = runAll(cases, { jvm: adapter, typescript: adapters.typescript });
      expect(cases.length).toBeGreaterThan(1900);
      const unlike = runs.filter(({ results }) => results.jvm.status !== results.typescript.status);
      expect(unlike.map(({ name, results }) => `${name}: ${results.jvm.message}`)).toEqual([]);
    },
  );

  test("gives a program, and the JDK's XPath and XSLT in it, what the JDK's DOM gives", () => {
    const [theirs, ours] = [[cwd], [cwd, JAR]].map((classPath) =>
      java(classPath, ['Tour'], { cwd }).split('\n'),
    );
    expect([theirs[0], ours[0]]).toEqual([expect.stringContaining('xerces'), 'idlsmith.dom.internal ']);
    expect(ours.slice(1)).toEqual(theirs.slice(1));
    expect(ours).toContain('sum(//price) 14.5 ');
  });

  test('reads nothing unasked, refuses what it cannot do, and has its extensions', () => {
    expect(java([cwd, JAR], ['Limits'], { cwd })).toBe(
      '[Warning] :2:5: The entity &e; stays unread, as "secret.txt" was not loaded\n',
    );
  });

  test('is found on the module path too', () => {
    expect(java([cwd], ['-p', JAR, '--add-modules', 'idlsmith.dom', 'Tour'], { cwd })).toMatch(/^idlsmith/);
  });
});
