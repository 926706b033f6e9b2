// Each plain `js` block of the manual is a whole program. walkthroughs.test.ts and clone.test.ts run the others.
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { runAsUser } from '../support/shell.js';
import { blocksOf, manual, pages, promisesIn, textOf, unkept } from './blocks.js';

const blocks = pages.flatMap(blocksOf);
const unnamed = blocks.filter(({ path }) => !path);
const remarked = (remark) => unnamed.filter((block) => block.remark === remark);

const scratch = mkdtempSync(join(tmpdir(), 'manual-'));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(projectRoot, join(scratch, 'node_modules', 'idlsmith'), 'junction');
afterAll(() => rmSync(scratch, { recursive: true }));

test.concurrent.for(unnamed.filter(({ language }) => language === 'js'))(
  '$place prints what it promises',
  async ({ code }, { expect }) => {
    const cwd = mkdtempSync(join(scratch, 'example-'));
    writeFileSync(join(cwd, 'example.mjs'), code);
    const { stdout } = await runAsUser(cwd, process.execPath, 'example.mjs');
    expect(unkept(promisesIn(code), stdout)).toEqual([]);
  },
);

test('a promise is kept only by its whole line, in its turn', () => {
  const promised = promisesIn('console.log(a); // 1\nprintf("%d", b); // 2\nputs(c); // 3');
  expect([unkept(promised, '1\nmore\n2\n3'), unkept(promised, '2\n1\n33')]).toEqual([[], ['2', '3']]);
});

test('each block is of a kind that a test runs, or is plain text', () => {
  const kinds = new Set(
    unnamed.map(({ language, remark }) => (remark ? `${language} (${remark})` : language)),
  );
  expect([...kinds].sort()).toEqual([
    'js',
    'json (tried on the packed module)',
    'sh',
    'sh (as CI does)',
    'sh (as root)',
    'sh (in a clone)',
    'text',
    'text (output)',
  ]);
});

test('each file is named in the prose, as readers do not see the words after a fence', () => {
  expect(blocks.filter(({ page, path }) => path && !textOf(page).includes(`\`${path}\``))).toEqual([]);
});

test('CI runs the test command, and installs each package that the manual names', () => {
  const script = textOf('.ci/run');
  for (const { code } of remarked('as CI does')) expect(script).toContain(`(${code.trim()})`);
  for (const { code } of remarked('as root'))
    expect(script.split(/[\s()]+/)).toEqual(
      expect.arrayContaining(/^sudo apt-get install (.*)\n$/.exec(code)[1].split(' ')),
    );
});

test("the home page has the README's example, and its table", () => {
  const readme = blocksOf('README.md').map(({ code }) => code);
  const home = blocksOf('site/home.md').map(({ code }) => code);
  expect([home.length, home.filter((code) => !readme.includes(code))]).toEqual([6, []]);
  const [table] = /(?:^\|.*\n)+/m.exec(textOf('site/home.md'));
  expect(textOf('README.md')).toContain(table.replaceAll('(../', '('));
});

test.each(pages)('%s links only to files that exist', (page) => {
  const prose = textOf(page)
    .replace(/^```.*?^```$/gms, '')
    .replace(/`[^`\n]*`/g, '');
  const links = Array.from(prose.matchAll(/\]\((?![a-z]+:|#)([^)#]+)/g), ([, link]) => link);
  expect(links.filter((link) => !existsSync(join(projectRoot, dirname(page), link)))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  expect(manual.filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});
