// Whatever is exported must be kept for good, so every change to these lists shows in review.
// After adding an export on purpose, run this file with `--update`. A line may never be removed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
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

test('keeps every template that a user may have replaced or called', async () => {
  const files = readdirSync(join(projectRoot, 'templates'), { recursive: true, encoding: 'utf8' });
  const names = files
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /^(?!init\/).*\.hbs$/.test(file));
  await expect(`${names.sort().join('\n')}\n`).toMatchFileSnapshot('exports/templates.txt');
});
