// As much of `URL` as the DOM uses, for an engine that has none.
import type * as Library from 'whatwg-url/lib/url-state-machine.js';

// Its tables would add a tenth to the library's start, and few programs need them.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const library = (): typeof Library => require('whatwg-url/lib/url-state-machine.js');

function parse(address: string, base?: string) {
  const { parseURL } = library();
  const baseURL = base === undefined ? undefined : parseURL(base);
  return baseURL === null ? null : parseURL(address, { baseURL });
}

export class URL {
  readonly href: string;
  readonly protocol: string;
  readonly hostname: string;
  readonly host: string;
  readonly pathname: string;

  static canParse = (address: string, base?: string) => parse(address, base) !== null;

  constructor(address: string, base?: string) {
    const url = parse(address, base);
    if (url === null) throw new TypeError(`Invalid URL: ${address}`);
    const { serializeHost, serializePath, serializeURL } = library();
    this.href = serializeURL(url);
    this.protocol = `${url.scheme}:`;
    this.hostname = url.host === null ? '' : serializeHost(url.host);
    this.host = url.port === null ? this.hostname : `${this.hostname}:${url.port}`;
    this.pathname = serializePath(url);
  }
}
