import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** A path in the reference material that sits beside the checkout. */
export const sharedPath = (...parts: string[]) => join(projectRoot, '..', 'shared', ...parts);

export const findCommand = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** For `skipIf(lacks(found, 'a JDK'))`. It says what is skipped, and in CI it fails instead. */
export function lacks(found: unknown, what: string): boolean {
  if (found) return false;
  if (process.env.CI) throw new Error(`These tests need ${what}, and CI may not skip them.`);
  process.stderr.write(`Skipping the tests that need ${what}.\n`);
  return true;
}
