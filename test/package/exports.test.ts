// Whatever is exported must be kept for good, so every change to these lists shows in review.
// After adding an export on purpose, run this file with `--update`. A line may never be removed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { builtInTemplates } from '../../generator/render/built-in.js';
import { projectRoot } from '../support/needs.js';

const { exports } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
const modules = Object.keys(exports)
  .filter((path) => exports[path].types && !path.includes('/lib/'))
  .map((path) => ({
    name: join('idlsmith', path),
    types: join(projectRoot, exports[path].types.import ?? exports[path].types),
    code: join(projectRoot, exports[path].default),
  }));

const program = ts.createProgram(
  modules.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

test.each(modules)('$name exports what it has promised', async ({ name, types, code }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types)!)!;
  const declared = checker.getExportsOfModule(module).map((symbol) => symbol.name);
  const values = Object.keys(await import(code));
  expect(values.filter((value) => !declared.includes(value))).toEqual([]);

  const lines = declared.sort().map((each) => (values.includes(each) ? `${each}\n` : `type ${each}\n`));
  await expect(lines.join('')).toMatchFileSnapshot(`exports/${name.replace(/\W/g, '-')}.txt`);
});

// test/pipeline/released-templates.test.ts covers those of 0.1.0.
test('keeps the templates that the manual lists', async () => {
  const rows = ['styles.md', 'site.md'].flatMap((page) => {
    const text = readFileSync(join(projectRoot, 'docs', page), 'utf8');
    return /^\| template \|.*\n.*\n((?:\|.*\n)+)/im.exec(text)[1].trimEnd().split('\n');
  });
  const names = rows
    .flatMap((row) => row.split('|')[1].match(/[\w.]+/g))
    .map((name) => name.replace('.hbs', ''));
  const folders = await Promise.all(['shared', 'java', 'docs'].map(builtInTemplates));
  expect(names.filter((name) => !folders.some((folder) => folder.has(name)))).toEqual([]);
  await expect(`${names.sort().join('\n')}\n`).toMatchFileSnapshot('exports/templates.txt');
});
