// `npm run test:quick`
import { defineConfig, mergeConfig } from 'vitest/config';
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

export default mergeConfig(
  all,
  defineConfig({
    test: {
      exclude: [...needCompilerBrowserOrInstall, ...slow].map((name) => `test/${name}.test.*`),
      // Loading the modules anew for each file would take as long as the tests.
      isolate: false,
    },
  }),
);
