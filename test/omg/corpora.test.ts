// Real CORBA and DDS files.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate, loadModel } from '../../generator/index.js';
import { Workspace } from '../pipeline/workspace.js';
import { styles, typeErrors } from '../styles/support.js';
import { findCommand, lacks, sharedPath } from '../support/needs.js';
import { definitionsInDump, withScopedNames } from './dump.js';

const OMNIORB = '/usr/share/idl/omniORB';
const include = [OMNIORB, `${OMNIORB}/COS`];
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.idl'))
    .map((name) => join(folder, name));

async function expectToCompile(files, options) {
  const workspace = new Workspace({ 'package.json': '{ "type": "module" }' });
  const paths = [];
  for (const [index, file] of files.entries()) {
    const out = workspace.path(String(index));
    await generate({ idl: [file], out, targets: styles, strict: true, ...options });
    paths.push(...styles.map((style) => join(out, style, 'index.ts')));
  }
  expect(typeErrors(paths)).toEqual([]);
}

describe.skipIf(lacks(existsSync(OMNIORB) && findCommand('omniidl'), 'omniidl and omniorb-idl'))(
  "omniORB's files",
  () => {
    let dumps;
    const accepted = () =>
      (dumps ??= filesIn(OMNIORB)
        .map((file) => [
          file,
          spawnSync('omniidl', [...include.map((folder) => `-I${folder}`), '-bdump', file], {
            encoding: 'utf8',
          }),
        ])
        .filter(([, { status }]) => status === 0)
        .map(([file, { stdout }]) => ({ file, theirs: definitionsInDump(stdout) })));

    test('that omniidl accepts generate and compile', async () => {
      expect(accepted()).toHaveLength(61);
      await expectToCompile(
        accepted().map(({ file }) => file),
        { include },
      );
    });

    test('have the definitions, members and types that omniidl finds', async () => {
      const runs = [];
      for (const { file, theirs } of accepted()) {
        const { definitions } = await loadModel({ idl: [file], include, define: ['__OMNIIDL__'] });
        runs.push({ file, theirs, definitions });
      }
      let compared = 0;
      for (const { file, theirs, ours } of withScopedNames(runs)) {
        expect(ours, file).toEqual(theirs);
        compared += ours.flatMap(({ lines }) => lines).length;
      }
      expect(compared).toBeGreaterThan(2000);
    });
  },
);

describe.skipIf(lacks(existsSync(sharedPath('idl-corpus')), 'the IDL corpus'))(
  'each file of the corpus generates and compiles:',
  () => {
    test.each(['dds-types', 'foxglove'])('%s', async (name) => {
      const folder = sharedPath('idl-corpus', name);
      await expectToCompile(filesIn(folder), { include: [folder] });
    });

    test('jolt, whose two files are one module', () => expectToCompile([sharedPath('idl-corpus/jolt')], {}));
  },
);
