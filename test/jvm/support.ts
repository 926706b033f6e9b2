import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lacksEngine, run } from '../c/support.js';
import { findCommand, lacks, projectRoot } from '../support/needs.js';

export const lacksJdk = lacks(findCommand('javac'), 'a JDK');
export const lacksJdkOrEngine = lacksJdk || lacksEngine;

export const fixture = (name) => join(projectRoot, 'test/jvm/fixtures', name);

export const javaFilesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((path) =>
    path.endsWith('.java') ? join(folder, path) : [],
  );

export const javac = (into, args) => run('javac', ['-Xlint:all', '-Werror', '-d', into, ...args]);

/** With the JVM's checks of JNI, whose warnings go to the output. */
export function java(classPath, args, options = {}) {
  const { status, signal, stdout, stderr } = spawnSync(
    'java',
    ['-Xcheck:jni', '-cp', classPath.join(':'), ...args],
    {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      ...options,
    },
  );
  if (status !== 0) throw new Error(`java ended with ${signal ?? status}:\n${stdout}${stderr}`);
  return stdout + stderr;
}
