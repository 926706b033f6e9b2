import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('..', import.meta.url));
export const siteFolder = join(projectRoot, 'site', 'dist');
export const reportFile = join(projectRoot, 'site', 'domts-results.txt');
