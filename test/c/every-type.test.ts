import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtCli } from '../pipeline/workspace.js';
import { compile, fixture, lacksEngine, run, STRICT, temporaryFolder } from './support.js';

const cwd = temporaryFolder();

function programWith(flags: string[]) {
  const args = [
    builtCli,
    'build',
    fixture('every.idl'),
    fixture('omg.idl'),
    '--core',
    fixture('core.ts'),
    '--bigint',
  ];
  run(process.execPath, args, { cwd, env: { CFLAGS: flags.join(' ') } });
  return compile(fixture('every.c'), join(cwd, 'every'), 'every', join(cwd, 'build/c'), [
    '-std=c11',
    '-pedantic',
    ...STRICT,
    '-Wno-missing-field-initializers',
    '-pthread',
    ...flags,
  ]);
}

describe.skipIf(lacksEngine)('a C program', () => {
  test('sends every kind of type there and back, clean under the sanitizers', () => {
    const program = programWith(['-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all']);
    // The sanitizer cannot see into the engine's heap. Two frames keep that excuse from covering our own calls.
    writeFileSync(join(cwd, 'excuses'), 'leak:libjavascriptcore\n');
    const env = { LSAN_OPTIONS: 'suppressions=excuses', ASAN_OPTIONS: 'malloc_context_size=2' };
    expect(run(program, [], { cwd, env })).toBe('recoded {"length":6}\n');
  });

  test('has flat memory over ten million objects, and its dropped callbacks are destroyed', () => {
    const kilobytes = run(programWith([]), ['10000000']).split(' ').map(Number);
    const destroyed = kilobytes.pop();
    // A leak of 8 bytes a round would be twice this.
    expect(Math.max(...kilobytes.slice(5)) - Math.max(...kilobytes.slice(0, 2))).toBeLessThan(32_000);
    expect(destroyed).toBeGreaterThan(90_000);
  });
});
