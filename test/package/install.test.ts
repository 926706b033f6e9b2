// The package as a user gets it: packed or cloned, and installed far from this checkout.
import {
  cpSync,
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
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile } from '../c/support.js';
import { java, lacksJdkOrEngine } from '../jvm/support.js';
import { blocksOf } from '../manual/blocks.js';
import { findCommand, lacks, projectRoot } from '../support/needs.js';
import { runAsUser } from '../support/shell.js';

const scratch = mkdtempSync(join(tmpdir(), 'package-'));
const source = join(scratch, 'source');
const tool = (name: string) => join(projectRoot, 'node_modules', '.bin', name);
let tarball: string;

const run = async (cwd, command, ...args) => (await runAsUser(cwd, command, ...args)).stdout;

// Packing builds, so it happens in a copy: other tests are using this checkout's dist/.
beforeAll(async () => {
  const isBuilt = /^(\.git|node_modules|build|dist|site[\\/]dist)$/;
  cpSync(projectRoot, source, {
    recursive: true,
    filter: (path) => !isBuilt.test(relative(projectRoot, path)),
  });
  symlinkSync(join(projectRoot, 'node_modules'), join(source, 'node_modules'), 'junction');
  await run(source, 'npm', 'pack', '--pack-destination', scratch);
  tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
  );
});

afterAll(() => rmSync(scratch, { recursive: true }));

async function gitUrl(): Promise<string> {
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '--all');
  await run(source, 'git', ...author, 'commit', '--quiet', '--message', 'Test');
  return `git+${pathToFileURL(source)}`;
}

const origins = [
  { name: 'a tarball', skip: false, specifier: async () => tarball },
  { name: 'a git URL', skip: lacks(findCommand('git'), 'git'), specifier: gitUrl },
];

for (const { name, skip, specifier } of origins) {
  describe.skipIf(skip)(`installed from ${name}`, () => {
    const app = join(scratch, `app from ${name}`);
    const idlsmith = (...args: string[]) => run(app, 'npx', '--no', '--', 'idlsmith', ...args);

    beforeAll(async () => {
      mkdirSync(app);
      writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
      await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await specifier());
      cpSync(join(import.meta.dirname, 'consumer.ts'), join(app, 'consumer.ts'));
    }, 900_000);

    test('starts a project that runs, and generates every target', async () => {
      await idlsmith('init');
      expect(await run(app, process.execPath, 'run.mjs')).not.toBe('');
      await idlsmith('generate', '--target', 'typescript,java,gdome,smart,docs');
      for (const file of [
        'typescript/index.ts',
        'java/index.ts',
        'gdome/index.ts',
        'smart/index.ts',
        'docs/index.html',
      ]) {
        expect(existsSync(join(app, 'generated', file)), file).toBe(true);
      }
      await idlsmith('check');
    });

    test.skipIf(lacksJdkOrEngine)('builds a C library and a jar', async () => {
      const folder = join(app, 'playlist');
      cpSync(join(projectRoot, 'docs/examples/playlist'), folder, {
        recursive: true,
        filter: (path) => !/(generated|build)$/.test(path),
      });
      await idlsmith('build', '--config', 'playlist/idlsmith.config.json', '--target', 'c,jvm');
      const program = compile(join(folder, 'main.c'), join(folder, 'main'), 'playlist', join(app, 'build/c'));
      expect(await run(app, program)).toContain('playing Pilot');
      expect(java(['build/jvm/playlist.jar'], ['playlist/Main.java'], { cwd: app })).toContain(
        'playing Pilot',
      );
    });

    test("ships the DOM's IDL and sheets", async () => {
      const idl = (file: string) => `node_modules/idlsmith/idl/${file}`;
      const inputs = [idl('dom1-core.idl'), idl('dom1-html.idl'), '--errata', idl('dom1-errata.yaml')];
      await idlsmith('generate', ...inputs, '--out', 'dom');
      expect(readFileSync(join(app, 'dom/typescript/index.ts'), 'utf8')).toContain('readonly cellIndex');
      expect(readdirSync(join(app, idl('')))).toEqual(readdirSync(join(projectRoot, 'idl')));
    });

    test.each([
      ['nodenext', 'nodenext', 'es2022'],
      ['nodenext', 'nodenext', 'es2022,dom'],
      ['bundler', 'esnext', 'es2022'],
      ['bundler', 'esnext', 'es2022,dom'],
    ])('type-checks and runs a consumer under %s, %s, %s', async (moduleResolution, module, lib) => {
      const compilerOptions = { moduleResolution, module, lib: lib.split(','), target: 'es2022' };
      const strictness = { strict: true, skipLibCheck: false, types: [], outDir: 'out' };
      const config = { compilerOptions: { ...compilerOptions, ...strictness }, files: ['consumer.ts'] };
      writeFileSync(join(app, 'consumer.json'), JSON.stringify(config));
      await run(app, tool('tsc'), '-p', 'consumer.json');

      const program = "console.log(JSON.stringify((await import('./out/consumer.js')).seen))";
      expect(JSON.parse(await run(app, process.execPath, '--input-type=module', '-e', program))).toEqual({
        settings: ['port=5432', '5432', '5432', '<server port="5432"/>', '<server port="5432"/>', 'server'],
        java: 'pets',
        gdome: 'pets',
        smart: 'pets',
        children: ['cat'],
        saved: '<pets><cat name="Tom"/></pets>',
        made: '<empty/>',
        title: 'Hello',
        hasElement: true,
      });
    });

    test.each([
      ['node10', 'commonjs', 'cts'],
      ['node16', 'node16', 'cts'],
      ['node16', 'node16', 'mts'],
      ['bundler', 'esnext', 'mts'],
    ])(
      "gives nodes that fit xmldom's types under %s, %s, .%s",
      async (moduleResolution, module, extension) => {
        const file = `xmldom-consumer.${extension}`;
        cpSync(join(import.meta.dirname, 'xmldom-consumer.ts'), join(app, file));
        const xmldomTypes = join(projectRoot, 'node_modules/@xmldom/xmldom/index.d.ts');
        const strictness = { strict: true, skipLibCheck: false, types: [], ignoreDeprecations: '6.0' };
        const compilerOptions = {
          moduleResolution,
          module,
          target: 'es2022',
          outDir: 'out',
          rootDir: '.',
          ...strictness,
        };
        writeFileSync(
          join(app, 'xmldom.json'),
          JSON.stringify({ compilerOptions, files: [file, xmldomTypes] }),
        );
        await run(app, tool('tsc'), '-p', 'xmldom.json');
        expect(await run(app, process.execPath, `out/${file.replace(/ts$/, 'js')}`)).toBe('c 3 <a b="c"/>\n');
      },
    );

    test('gives `import` and `require` the same classes, with or without `require` for ES modules', async () => {
      const program = `const { Node } = require('idlsmith/xmldom');
        import('idlsmith/xmldom').then((imported) => console.log(Node === imported.Node));`;
      const without = process.features.require_module ? [['--no-experimental-require-module']] : [];
      for (const flags of [[], ...without])
        expect(await run(app, process.execPath, ...flags, '--input-type=commonjs', '-e', program)).toBe(
          'true\n',
        );
    });
  });
}

test('one line of `overrides` moves plist to the small package', async () => {
  await run(source, 'npm', 'run', 'pack:xmldom');
  const app = join(scratch, 'plist app');
  const { code } = blocksOf('docs/porting.md').find(({ remark }) => remark === 'tried on the packed module');
  const { overrides } = JSON.parse(code.replace('/path/to', join(source, 'build')));
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module', overrides }));
  const { version } = JSON.parse(readFileSync(join(projectRoot, 'node_modules/plist/package.json'), 'utf8'));
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `plist@${version}`);

  const program = `import { build, parse } from 'plist';
    import { Node } from '@xmldom/xmldom/lib/dom.js';
    console.log(JSON.stringify(parse(build({ a: [1, 'é & b'] }))), typeof Node.prototype.setUserData);`;
  // Only our nodes have that method.
  expect(await run(app, process.execPath, '--input-type=module', '-e', program)).toBe(
    '{"a":[1,"é & b"]} function\n',
  );
  const attw = await run(
    scratch,
    tool('attw'),
    join(source, 'build/idlsmith-xmldom.tgz'),
    '--format',
    'json',
  );
  expect(JSON.parse(attw).analysis).toMatchObject({ types: { kind: 'included' }, problems: [] });
});

test('publint finds nothing', async () => {
  expect(await run(scratch, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
});

test('are-the-types-wrong finds nothing for ES modules, nor for `require` of idlsmith/xmldom', async () => {
  const { analysis } = JSON.parse(
    await run(source, tool('attw'), tarball, '--format', 'json', '--no-definitely-typed'),
  );
  const forRequire = ['node10', 'node16-cjs'];
  expect(analysis.types).toMatchObject({ kind: 'included' });
  const matters = ({ resolutionKind, entrypoint }) =>
    !forRequire.includes(resolutionKind) || entrypoint.includes('xmldom');
  expect(analysis.problems.filter(matters)).toEqual([]);
});
