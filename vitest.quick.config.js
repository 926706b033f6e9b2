// `npm run test:quick`
import { defineConfig } from 'vitest/config';
import all from './vitest.config.js';

const needCompilerBrowserOrInstall = [
  '{browser,c,core-check,emscripten,jvm,omg,package}/*',
  'entry/java',
  'gdome/{target,twin}',
  'manual/{clone,walkthroughs}',
  'pipeline/{end-to-end,examples,released-templates}',
  'styles/{compiles,random-idl,refinements,runtime,views,web-idl}',
  'web/{idlharness,types}',
  'xml/portable',
];

/** Each takes ten seconds or more. In the other files, the few long tests have the tag `slow`. */
const slow = ['bench/*', 'conformance/{domts,xml}', 'xml/limits', 'xmldom/libraries'];

/** These replace a module or a global, and so cannot share what other files have loaded. */
const mocking = ['xml/{encodings,files}'];

const paths = (names) => names.map((name) => `test/${name}.test.*`);
const shared = { exclude: paths([...needCompilerBrowserOrInstall, ...slow, ...mocking]), isolate: false };

export default defineConfig({
  test: {
    projects: [
      // Loading the modules anew for each file would take as long as the tests.
      { test: { ...all.test, ...shared, name: 'shared' } },
      { test: { ...all.test, include: paths(mocking), name: 'isolated' } },
    ],
  },
});
