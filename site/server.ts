import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

export const LOOPBACK = '127.0.0.1';

const contentTypes = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
]);

/** Throws unless the address names a file inside the folder. */
async function load(folder: string, url: string) {
  const path = decodeURIComponent(new URL(url, 'http://site').pathname).replace(/\/$/, '/index.html');
  const file = join(folder, path);
  if (!file.startsWith(folder + sep)) throw new Error('outside the site');
  return { type: contentTypes.get(extname(file)) ?? 'application/octet-stream', body: await readFile(file) };
}

/** Serves a folder to this machine alone. Port 0 takes any that is free. */
export function serveFolder(folder: string, port: number): Promise<Server> {
  const server = createServer(({ url = '/' }, response) => {
    load(resolve(folder), url).then(
      ({ type, body }) =>
        response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' }).end(body),
      () => response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n'),
    );
  });
  return new Promise((listening, failed) => {
    server.once('error', failed).listen(port, LOOPBACK, () => listening(server));
  });
}
