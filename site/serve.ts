// `npm run docs:serve [-- PORT]`
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { siteFolder } from './paths.js';
import { LOOPBACK, serveFolder } from './server.js';

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const [port = process.env.PORT || '8080'] = process.argv.slice(2);
if (!/^\d+$/.test(port) || Number(port) > 65535)
  fail(`'${port}' is no port. Try: npm run docs:serve -- 8081`);
if (!existsSync(siteFolder)) fail('There is no site yet. Run `npm run docs` first.');

const server = await serveFolder(siteFolder, Number(port)).catch((error: Error) =>
  fail(`${error.message}\nName another port, as in: npm run docs:serve -- 8081`),
);
console.log(`Serving the site at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
