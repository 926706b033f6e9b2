import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** Where this idlsmith is installed, and its version. */
export function ownPackage(): { folder: string; version: string } {
  const file = createRequire(import.meta.url).resolve('idlsmith/package.json');
  const { version } = JSON.parse(readFileSync(file, 'utf8')) as { version: string };
  return { folder: dirname(file), version };
}
