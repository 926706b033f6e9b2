import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../generator/cli/arguments.js';
import { commands, flags } from '../../generator/cli/usage.js';
import { projectRoot } from '../support/needs.js';
import { SHAPES, Workspace } from './workspace.js';

describe('help', () => {
  test.each(['--help', '-h', 'help'])('%s lists every command and flag, with examples', async (line) => {
    const { status, stdout, stderr } = await new Workspace().run(line);
    expect([status, stderr]).toEqual([0, '']);
    for (const name of Object.keys(commands)) expect(stdout).toContain(`idlsmith ${name} `);
    for (const name of Object.keys(flags)) expect(stdout).toContain(`--${name}`);
  });

  test('for one command shows only its flags', async () => {
    const { stdout } = await new Workspace().run('convert --help');
    expect(stdout).toContain('--errata');
    expect(stdout).not.toContain('--watch');
  });

  test('goes to stderr when no command is given', async () => {
    expect(await new Workspace().run('')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('Usage:'),
    });
  });

  test('has examples that parse', () => {
    for (const [name, { examples }] of Object.entries(commands)) {
      for (const example of examples)
        expect(parseArguments(example.split(' > ')[0].split(' ')).command).toBe(name);
    }
  });

  test('is matched by the manual', () => {
    const manual = readFileSync(join(projectRoot, 'docs/cli.md'), 'utf8');
    for (const name of Object.keys(commands)) expect(manual).toContain(`| \`${name}`);
    for (const name of Object.keys(flags)) expect(manual).toContain(`| \`--${name}`);
  });
});

test("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  expect(await new Workspace().run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each([
  ['genrate a.idl', "did you mean 'generate'?"],
  ['a.idl', "did you mean 'idlsmith generate a.idl'?"],
  ['constructor', "unknown command 'constructor'"],
  ['generate a.idl --taget java', "did you mean '--target'?"],
  ['generate a.idl --__proto__', "unknown option '--__proto__'"],
  ['generate a.idl --target jaava', "did you mean 'java'?"],
  ['generate a.idl --target ../up', "unknown target '../up'"],
  ['generate a.idl --target toString', "unknown target 'toString'"],
  ['generate a.idl --target ,', '--target names no target'],
  ['generate a.idl --out', '--out needs a value'],
  ['generate a.idl --out=', '--out needs a value'],
  ['generate a.idl --out --check', '--out needs a value'],
  ['generate a.idl --out a --out b', '--out is given twice'],
  ['generate a.idl --strict=false', '--strict takes no value'],
  ['generate a.idl --check --watch', 'exclude each other'],
  ['generate a.idl --watch --target nope', "unknown target 'nope'"],
  ['generate', 'there is no idlsmith.config.json here'],
  ['inspect a.idl --watch', "'inspect' does not take --watch"],
  ['scaffold a.idl', "'scaffold' needs the core's source file"],
  ['scaffold a.idl --core node:url', "not 'node:url'"],
  ['init a b', 'one folder at most'],
])('%s is wrong usage', async (line, message) => {
  const workspace = new Workspace({ 'a.idl': SHAPES });
  const { status, stdout, stderr } = await workspace.run(line);
  expect(stderr).toContain(message);
  expect([status, stdout]).toEqual([2, '']);
  expect(workspace.list()).toEqual(['a.idl']);
});
