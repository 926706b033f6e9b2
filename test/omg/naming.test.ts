import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Workspace } from '../pipeline/workspace.js';
import { projectRoot } from '../support/needs.js';

const TSC = ['--strict', '--exactOptionalPropertyTypes', '--module', 'nodenext', '--outDir', 'built'];
const OK = { status: 0, stderr: '' };

function project() {
  const workspace = new Workspace({ 'package.json': '{ "type": "module" }' });
  cpSync(join(projectRoot, 'test/omg/fixtures'), workspace.root, { recursive: true });
  return workspace;
}

test('a program drives a naming service through every style', async () => {
  const workspace = project();
  const inputs = 'naming.idl --core ./core.ts --bigint --strict';
  expect(await workspace.run(`generate ${inputs} --target typescript,java,gdome,smart,docs`)).toMatchObject(
    OK,
  );
  expect(await workspace.run(`check ${inputs}`)).toMatchObject(OK);
  expect(workspace.tsc('main.ts', ...TSC).stdout).toBe('');
  expect(workspace.node('built/main.js')).toEqual({
    ...OK,
    stdout: 'HELLO true 9223372036854775810n log: listed 2\n'.repeat(4),
  });

  const page = (name) => workspace.read(`generated/docs/${name}.html`).replace(/<[^>]*>/g, '');
  expect(page('Bound')).toMatch(
    /union in naming[^]*union Bound switch \(BindingType\)[^]*default: unsigned long long port;/,
  );
  expect(page('Cursor')).toContain('boolean next_one(out Binding binding);');
});

test('scaffold writes a core that check and the compiler accept, and check finds a wrong holder', async () => {
  const workspace = project();
  const inputs = 'naming.idl --core ./new.ts';
  for (const command of ['generate', 'scaffold', 'check'])
    expect(await workspace.run(`${command} ${inputs}`)).toMatchObject(OK);
  expect(workspace.tsc('new.ts', ...TSC).stdout).toBe('');
  workspace.edit('new.ts', (text) => text.replace('log: { value: string }', 'log: string'));
  expect((await workspace.run(`check ${inputs}`)).stderr).toContain(
    "'Context.list' takes 'string' for 'log' in the core",
  );
});
