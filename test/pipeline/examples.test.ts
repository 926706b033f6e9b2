import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { copyOfExamples, expectPlaylistToRun } from './playlist.js';

test('the playlist compiles, passes check and prints what its comments say', async () => {
  const workspace = copyOfExamples();
  await expectPlaylistToRun(workspace);
  expect(await workspace.run('check', 'playlist')).toMatchObject({ status: 0, stderr: '' });
});

test('the two small targets write a diagram and stubs', async () => {
  const workspace = copyOfExamples();
  expect(await workspace.run('generate', 'targets')).toMatchObject({ status: 0, stderr: '' });
  const diagram = workspace.read('targets/generated/diagram/classes.mmd');
  expect(diagram).toContain('\n  Track <|-- Episode\n  Episode : DOMString host\n');
  expect(diagram).toContain('\n  Playlist : item(index) Track?\n');
  const stubs = workspace.read('targets/generated/python/api.pyi');
  expect(stubs).toContain('\nclass Episode(Track):\n    host: str\n');
  expect(stubs).toContain('\n    def item(self, index: int) -> Track | None: ...\n');
});

test('the manual describes all that idlsmith/target exports', async () => {
  const manual = readFileSync(join(projectRoot, 'docs/target-api.md'), 'utf8');
  const names = Object.keys(await import('../../generator/target.js'));
  expect(names.filter((name) => !new RegExp(`\`(new )?${name}[(\`]`).test(manual))).toEqual([]);
});

test('the fields that the manual lists for a template exist', async () => {
  const manual = readFileSync(join(projectRoot, 'docs/targets.md'), 'utf8');
  const print = (label: string) => {
    const row = manual.split('\n').find((line) => line.startsWith(`| ${label} |`));
    return Array.from(row.replace(/\(.*?\)/g, '').matchAll(/`(\w+)`/g), ([, field]) => `{{${field}}}`).join(
      '',
    );
  };
  const common = print('Definitions, members and arguments');
  const eachArgument = `{{#each arguments}}${common}${print('An argument, also')}{{/each}}`;
  const eachMember = `{{#each members}}${common}${print('A member, also')}${eachArgument}{{/each}}`;

  const workspace = copyOfExamples();
  workspace.write(
    't/own/fields.txt.hbs',
    `${print('The view')}{{#each definitions}}${common}${print('A definition, also')}${eachMember}{{/each}}`,
  );
  expect(await workspace.run('generate playlist --templates t --target own')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
