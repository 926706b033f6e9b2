// A rolldown plugin for two things that Node loads slowly. Each costs a short run a few per cent.

/** An `import` of these reads every getter that they have, which loads Node's streams among much else. */
const SLOW_IMPORT = /^import \{(.*)\} from "(node:(?:fs|util))";$/gm;
const REQUIRE = `import { createRequire as createBuiltinRequire } from "node:module";
const requireBuiltin = createBuiltinRequire(import.meta.url);
`;

function withRequires(code) {
  let prelude = REQUIRE;
  return code.replace(SLOW_IMPORT, (_, names, module) => {
    const statement = `${prelude}const {${names.replaceAll(' as ', ': ')}} = requireBuiltin("${module}");`;
    prelude = '';
    return statement;
  });
}

/** One other character makes Node decode and hold the whole file as UTF-16. */
const asAscii = (code) =>
  code.replace(
    /[\x80-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function quickStartup() {
  return {
    name: 'quick-startup',
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) chunk.code = asAscii(withRequires(chunk.code));
    },
  };
}
