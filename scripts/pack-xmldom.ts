// Writes build/idlsmith-xmldom.tgz: idlsmith/xmldom alone, laid out as xmldom is, for npm's `overrides`.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { buildCommonJs } from './common-js.js';

const folder = 'build/xmldom';
const { version, license, engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const manifest = {
  name: 'idlsmith-xmldom',
  version,
  description: "@xmldom/xmldom's API over idlsmith's DOM",
  license,
  engines,
  type: 'commonjs',
  main: 'index.js',
  types: 'index.d.ts',
};

rmSync(folder, { recursive: true, force: true });
mkdirSync(`${folder}/lib`, { recursive: true });
// It is CommonJS alone, so that `import` and `require` get the same classes on every Node.
await buildCommonJs('core/xmldom/api.ts', `${folder}/index.js`);
writeFileSync(`${folder}/lib/dom.js`, "module.exports = require('../index.js');\n");
writeFileSync(`${folder}/lib/dom.d.ts`, "export * from '../index.js';\n");
writeFileSync(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
copyFileSync('LICENSE', `${folder}/LICENSE`);

const [{ filename }] = JSON.parse(execSync('npm pack --json', { cwd: folder, encoding: 'utf8' }));
renameSync(`${folder}/${filename}`, 'build/idlsmith-xmldom.tgz');
rmSync(folder, { recursive: true });
console.log('Wrote build/idlsmith-xmldom.tgz');
