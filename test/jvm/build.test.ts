import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run, temporaryFolder } from '../c/support.js';
import { config, Workspace } from '../pipeline/workspace.js';
import { java, lacksJdkOrEngine } from './support.js';

const folder = temporaryFolder();
const IDL = 'namespace sums { long add(long a, long b); };';
const CORE = 'export const sums = { add: (a: number, b: number) => a + b };';
const project = (files = {}) => new Workspace({ 'calc.idl': IDL, 'core.ts': CORE, ...files });
const BUILD = 'build calc.idl --core ./core.ts --target jvm';

/** Runs Java statements with jars of build/jvm. */
function runJava(workspace, statements, names = ['calc'], flags = []) {
  workspace.write(
    'Main.java',
    `class Main { public static void main(String[] args) throws Exception { ${statements} } }`,
  );
  return java(
    names.map((name) => `build/jvm/${name}.jar`),
    [...flags, 'Main.java'],
    { cwd: workspace.root },
  );
}

const TWICE =
  'for (int i = 0; i < 2; i++) try { calc.Sums.add(1, 1); } catch (Throwable e) { System.out.println(e); }';

afterEach(() => vi.unstubAllEnvs());

test('generate needs no JDK', async () => {
  vi.stubEnv('PATH', '');
  expect(await project().run('generate calc.idl --target jvm')).toMatchObject({ status: 0, stderr: '' });
});

describe.skipIf(lacksJdkOrEngine)('idlsmith build', () => {
  test('makes one jar with its sources, beside the C library, and two jars share a process', async () => {
    const workspace = project({ 'other.ts': CORE.replace('a + b', 'a * b'), 'temporary/.keep': '' });
    expect(await workspace.run(`${BUILD},c --out ./sources/`)).toEqual({
      status: 0,
      stderr: '',
      stdout: 'build/c: calc.h, calc.pc, libcalc.so, libcalc.so.0\nbuild/jvm: calc.jar\n',
    });
    const other = `${BUILD.replace('core.ts', 'other.ts')} --name other --out`.split(' ');
    await workspace.start([...other, workspace.path('far')]).exit;
    expect(workspace.list('build/jvm')).toEqual(['calc.jar', 'other.jar']);
    expect(run('jar', ['tf', workspace.path('build/jvm/calc.jar')]).split('\n')).toEqual(
      expect.arrayContaining(['calc/Sums.class', 'calc/Sums.java', expect.stringMatching(/Linux-\w+\.so$/)]),
    );
    const both = 'System.out.print(calc.Sums.add(2, 3) + " " + other.Sums.add(2, 3));';
    expect(runJava(workspace, both, ['calc', 'other'], ['-Djava.io.tmpdir=temporary'])).toBe('5 6');
    expect(workspace.list('temporary')).toEqual(['.keep']);
    expect(runJava(workspace, TWICE, ['calc'], ['-Djava.io.tmpdir=missing'])).toContain('Set java.io.tmpdir');
    expect(runJava(workspace, TWICE, ['calc'], ['-Dos.arch=vax'])).toContain(
      'no native library for Linux-vax',
    );
  });

  test("names the engine's package on a machine without it", async () => {
    // The library is made to need a version of the engine that is nowhere when it runs.
    const workspace = project({ 'empty.c': '' });
    const absent = join(folder, 'absent.so');
    run('cc', [
      '-shared',
      '-Wl,-soname,libjavascriptcoregtk-9.9.so.2',
      '-o',
      absent,
      workspace.path('empty.c'),
    ]);
    vi.stubEnv('LDFLAGS', `-Wl,--no-as-needed ${absent}`);
    await workspace.run(BUILD);
    expect(runJava(workspace, TWICE)).toBe(
      'java.lang.UnsatisfiedLinkError: Cannot load JavaScriptCore, the engine that runs the core. Install libjavascriptcoregtk-9.9-2 on Debian or Ubuntu, or javascriptcoregtk9.9 on Fedora\n'.repeat(
        2,
      ),
    );
  });

  test.each([
    ['throw new Error("no start");', 'calc.CoreException: Error: Error: no start'],
    ['export const sums = { add() { throw null; } };', 'calc.CoreException: Error: null'],
    [
      'export const sums = { add() { throw { message: "odd", stack: "@core.js:\\n@core.js:x" }; } };',
      'calc.CoreException: Object: odd',
    ],
  ])('a core of %s fails each call', async (core, outcome) => {
    const workspace = project({ 'core.ts': core });
    await workspace.run(BUILD);
    expect(runJava(workspace, TWICE)).toBe(`${outcome}\n`.repeat(2));
  });

  test('names the package of a missing JDK', async () => {
    vi.stubEnv('JAVA_HOME', '/nowhere');
    const workspace = project();
    expect(await workspace.run(BUILD)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('install default-jdk-headless'),
    });
    expect(workspace.list()).toEqual(['calc.idl', 'core.ts']);
  });

  test('implements an existing interface, adds handwritten Java, and keeps the last jar if javac fails', async () => {
    const options = { jvm: { package: 'org.kit', extra: ['Loud.java', 'more/META-INF/note.txt'] } };
    const workspace = new Workspace({
      'kit.idl':
        '[JavaType="java.util.function.IntSupplier", JavaClass="org.kit.more.Loud"] interface Die { constructor(); long getAsInt(); };',
      'core.ts': 'export class Die { getAsInt() { return 4; } }',
      'Loud.java':
        '/* package other; */\npackage org.kit.more;\npublic class Loud extends org.kit.internal.DieImpl { @Override public int getAsInt() { return 10 * super.getAsInt(); } }\n',
      'more/META-INF/note.txt': 'kept',
      'idlsmith.config.json': config({ idl: ['kit.idl'], core: './core.ts', targets: ['jvm'], options }),
    });
    expect(await workspace.run('build')).toEqual({ status: 0, stderr: '', stdout: 'build/jvm: kit.jar\n' });
    workspace.edit('Loud.java', (text) => text.replace('10 *', '(int) 10 *'));
    expect(await workspace.run('build')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/javac failed[^]*Loud\.java:\d+.*redundant cast/),
    });
    const statements = `System.out.print(java.util.stream.IntStream.generate(org.kit.Die.create()).limit(2).sum());
      ClassLoader.getSystemResourceAsStream("META-INF/note.txt").transferTo(System.out);`;
    expect(runJava(workspace, statements, ['kit'])).toBe('80kept');
  });
});
