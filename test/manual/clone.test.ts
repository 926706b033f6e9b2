// The manual's commands for a clone, on a fresh copy of the files that Git would have.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile, hasPackage, lacksEngine, run, temporaryFolder } from '../c/support.js';
import { findCommand, lacks, projectRoot } from '../support/needs.js';
import { runAsUser } from '../support/shell.js';
import { blocksOf, pages } from './blocks.js';

const clone = temporaryFolder();
const commands = pages.flatMap(blocksOf).filter(({ remark }) => remark === 'in a clone');
const read = (path) => readFileSync(join(clone, path), 'utf8');

async function runBlockOf(page) {
  const [{ code }] = commands.filter((block) => block.page === page);
  return (await runAsUser(clone, 'bash', '-ec', code)).stdout;
}

test('each is run here', () => {
  expect(commands.map(({ page }) => page)).toEqual([
    'README.md',
    'docs/c.md',
    'docs/performance.md',
    'docs/site.md',
  ]);
});

describe.skipIf(lacks(findCommand('git') && existsSync(join(projectRoot, '.git')), 'a Git checkout'))(
  'in a clone',
  () => {
    beforeAll(async () => {
      const listed = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
        cwd: projectRoot,
      });
      for (const path of listed.split('\0').filter((path) => path && existsSync(join(projectRoot, path)))) {
        cpSync(join(projectRoot, path), join(clone, path));
      }
      await runBlockOf('README.md');
    }, 900_000);

    test('generate writes the bindings that are committed', () => {
      expect(read('generated/java/index.ts')).toBe(
        readFileSync(join(projectRoot, 'generated/java/index.ts'), 'utf8'),
      );
    });

    test('the site has the test results without the suite', async () => {
      await runBlockOf('docs/site.md');
      expect(read('site/dist/matrix.html')).toContain('527 / 527');
    });

    test('the benchmark compares', async () => {
      expect(await runBlockOf('docs/performance.md')).toMatch(/idlsmith, warm: .* than /);
    });

    test.skipIf(lacksEngine || lacks(hasPackage('gdome2'), 'libgdome2-dev'))(
      'a program for gdome2 moves by source and by binary',
      async () => {
        // Only our library has this function.
        const source = `#include <dlfcn.h>\n#include <gdome.h>\n#include <stdio.h>
        int main(void) { gdome_di_mkref(); puts(dlsym(dlopen(0, RTLD_NOW), "gdome_exc_name") ? "ours" : "theirs"); }`;
        writeFileSync(join(clone, 'program.c'), source);
        expect(run(compile(join(clone, 'program.c'), join(clone, 'built-for-gdome2'), 'gdome2'))).toBe(
          'theirs\n',
        );
        expect(await runBlockOf('docs/c.md')).toMatch(/\nours\nours\n$/);
      },
    );
  },
);
