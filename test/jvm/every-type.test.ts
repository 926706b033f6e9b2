import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { fixture as ofC, run, temporaryFolder } from '../c/support.js';
import { builtCli } from '../pipeline/workspace.js';
import { fixture, java, javac, lacksJdkOrEngine } from './support.js';

const cwd = temporaryFolder();
const jar = join(cwd, 'build/jvm/every.jar');

describe.skipIf(lacksJdkOrEngine)('a Java program', () => {
  beforeAll(() => {
    const idl = [ofC('every.idl'), ofC('omg.idl'), fixture('more.idl')];
    run(
      process.execPath,
      [builtCli, 'build', ...idl, '--core', fixture('core.ts'), '--bigint', '-t', 'jvm'],
      { cwd },
    );
    javac(cwd, ['-cp', jar, fixture('Every.java'), fixture('Check.java')]);
  });

  test('sends every kind of type there and back from eight threads, without a warning of the JVM', () => {
    const lines = readFileSync(fixture('core.ts'), 'utf8').split('\n');
    const place = lines.findIndex((line) => line.endsWith('the place of the throw')) + 1;
    expect(java([jar, cwd], ['Every'], { cwd }).trimEnd().split('\n')).toEqual([
      'recoded {"length":1}',
      'true',
      expect.stringMatching(new RegExp(`^core.deepInside\\(.*jvm/fixtures/core.ts:${place}\\)$`)),
      expect.stringMatching(/^core.lose\(/),
      expect.stringMatching(/^every.internal.MoreImpl.call/),
      expect.stringMatching(/^every.More.lose\(More.java:\d+\)$/),
      expect.stringMatching(/^Every.lambda/),
      expect.stringMatching(/^Every.main/),
    ]);
  });

  test('has flat memory over ten million dropped objects', () => {
    // With much memory to spare, both collectors let garbage pile up for longer than this run.
    const small = { env: { JSC_forceRAMSize: String(2 ** 28) } };
    const printed = run('java', ['-Xmx64m', '-cp', `${jar}:${cwd}`, 'Every', '10000000'], small);
    const kilobytes = printed.trim().split(' ').map(Number);
    expect(kilobytes).toHaveLength(10);
    // An object that stayed would take over 100 bytes, which is 500,000 here.
    expect(Math.max(...kilobytes.slice(5)) - Math.max(...kilobytes.slice(0, 5))).toBeLessThan(100_000);
  });
});
