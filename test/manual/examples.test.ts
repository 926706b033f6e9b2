// Each `js` block of the manual is a whole program. `console.log(x); // text` promises the line `text`.
import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';

const manual = readdirSync(join(projectRoot, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)].map((page) => ({
  page,
  text: readFileSync(join(projectRoot, page), 'utf8'),
}));

const examples = pages.flatMap(({ page, text }) =>
  Array.from(text.matchAll(/^```js\n(.*?)^```$/gms), ({ 1: code, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    code,
  })),
);

const scratch = mkdtempSync(join(tmpdir(), 'manual-'));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(projectRoot, join(scratch, 'node_modules', 'idlsmith'), 'junction');
symlinkSync(join(projectRoot, 'node_modules', 'xpath'), join(scratch, 'node_modules', 'xpath'), 'junction');
afterAll(() => rmSync(scratch, { recursive: true }));

test('the README has an example', () => {
  expect(examples.filter(({ place }) => place.startsWith('README'))).not.toEqual([]);
});

test.concurrent.for(examples)('$place prints what it promises', async ({ code }, { expect }) => {
  const cwd = mkdtempSync(join(scratch, 'example-'));
  writeFileSync(join(cwd, 'example.mjs'), code);
  const { stdout } = await promisify(execFile)(process.execPath, ['example.mjs'], { cwd });

  const printed = stdout.split('\n');
  for (const [, promised] of code.matchAll(/console\.log\(.*?\);?[ \t]+\/\/ (.*)$/gm)) {
    expect(printed).toContain(promised);
    printed.splice(0, printed.indexOf(promised) + 1);
  }
});

test.each(pages)('$page links only to files that exist', ({ page, text }) => {
  const prose = text.replace(/^```.*?^```$/gms, '').replace(/`[^`\n]*`/g, '');
  const links = Array.from(prose.matchAll(/\]\((?![a-z]+:|#)([^)#]+)/g), ([, link]) => link);
  expect(links.filter((link) => !existsSync(join(projectRoot, dirname(page), link)))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  expect(manual.filter((name) => !pages[0].text.includes(`(docs/${name})`))).toEqual([]);
});
