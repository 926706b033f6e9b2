// `npm run docs`
import { relative } from 'node:path';
import { IdlsmithError } from '../generator/index.js';
import { buildSite } from './build-site.js';
import { reportFile, siteFolder } from './paths.js';

try {
  await buildSite(siteFolder, reportFile);
  console.log(`Open ${relative('.', siteFolder)}/index.html, or run \`npm run docs:serve\`.`);
} catch (error) {
  if (!(error instanceof IdlsmithError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
