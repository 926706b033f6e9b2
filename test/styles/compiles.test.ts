import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';
import { browserOptions, generate, typeErrors, write } from './support.js';

const SLOW = 300_000;
const webref = join(projectRoot, 'node_modules/@webref/idl');
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const fixture = (name) => read(join(projectRoot, 'test/styles/fixtures'), name);
const idlFiles = (folder) => readdirSync(folder).filter((name) => name.endsWith('.idl'));
const indexes = ({ paths }) => paths.filter((path) => path.endsWith('index.ts'));

describe('generated code compiles', { timeout: SLOW }, () => {
  it('for all of @webref/idl as one folder', async () => {
    const files = Object.fromEntries(idlFiles(webref).map((name) => [name, read(webref, name)]));
    expect(Object.keys(files).length).toBeGreaterThan(300);
    expect(typeErrors((await generate(files)).paths)).toEqual([]);
  });

  it.each([
    ['without lib.dom, under nodenext', { declaration: true }],
    ['with lib.dom, under bundler', browserOptions],
    ['with assigned class fields', { useDefineForClassFields: false }],
  ])('for awkward IDL %s', async (_, options) => {
    const sources = [fixture('awkward.idl'), fixture('awkward-legacy.idl'), '', 'enum Only { "one" };'];
    const runs = await Promise.all(sources.map((source) => generate(source)));
    expect(typeErrors(runs.flatMap(indexes), options)).toEqual([]);
  });

  it.skipIf(lacks(existsSync(sharedPath('idl-samples')), 'the IDL samples'))(
    'for each older sample on its own',
    async () => {
      const paths = [];
      for (const folder of readdirSync(sharedPath('idl-samples'))) {
        const path = sharedPath('idl-samples', folder);
        for (const name of idlFiles(path))
          paths.push(...indexes(await generate({ [name]: read(path, name) })));
      }
      expect(paths.length).toBeGreaterThan(100);
      expect(typeErrors(paths)).toEqual([]);
    },
  );

  it('with the types that a program expects', async () => {
    const { folder } = await generate(fixture('library.idl'));
    const program = write(join(folder, 'program.ts'), fixture('library-program.ts'));
    expect(typeErrors([program])).toEqual([]);
  });

  it("over Node's own URL", async () => {
    const { folder } = await generate(read(webref, 'url.idl'), { targets: ['java'], core: 'node:url' });
    const program = `import { URL, wrap } from './java/index.js';
      export const value: string | null = new URL('a:b?c=d').getSearchParams().get('c');
      export const path: string = wrap(new globalThis.URL('a:b'), URL).getPathname();`;
    const options = { types: ['node'], typeRoots: [join(projectRoot, 'node_modules/@types')] };
    expect(typeErrors([write(join(folder, 'program.ts'), program)], options)).toEqual([]);
  });

  it("and passes the project's lint rules", async () => {
    const eslint = new ESLint({ cwd: projectRoot });
    for (const name of ['awkward.idl', 'awkward-legacy.idl']) {
      const run = await generate(fixture(name), { core: 'some-core' });
      for (const path of ['typescript/index.ts', 'java/core.ts', 'java/index.ts', 'smart/index.ts']) {
        const [{ messages }] = await eslint.lintText(run.text(path), { filePath: `generated/${path}` });
        expect(messages).toEqual([]);
      }
    }
  });
});
