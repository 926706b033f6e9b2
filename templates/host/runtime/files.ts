// What `idlsmith build` puts in the place of `node:fs`.
import { bytesOf, TextDecoder, TextEncoder } from './encodings.js';
import { host, type SystemFailure } from './host.js';

type Encoding = string | { readonly encoding?: string | null; readonly flag?: string } | null | undefined;

function errorOf([code, message]: SystemFailure, path: string): Error {
  return Object.assign(new Error(`${code}: ${message}, open '${path}'`), { code, syscall: 'open', path });
}

function checked(path: unknown): string {
  if (typeof path !== 'string' || path.includes('\0'))
    throw new TypeError('A path must be a string without U+0000');
  return path;
}

const encodingIn = (options: Encoding) => (typeof options === 'string' ? options : options?.encoding);

export function readFileSync(path: string, options?: Encoding): Uint8Array | string {
  const result = host.readFile(checked(path));
  if (Array.isArray(result)) throw errorOf(result, path);
  const encoding = encodingIn(options);
  return encoding ? new TextDecoder(encoding, { ignoreBOM: true }).decode(result) : result;
}

export function writeFileSync(path: string, data: string | ArrayBufferView, options?: Encoding): void {
  const isPlain =
    /^utf-?8$/i.test(encodingIn(options) ?? 'utf8') &&
    (typeof options !== 'object' || (options?.flag ?? 'w') === 'w');
  if (!isPlain) throw new TypeError('Only a whole file can be written, and text only as UTF-8');
  const failure = host.writeFile(
    checked(path),
    typeof data === 'string' ? new TextEncoder().encode(data) : bytesOf(data),
  );
  if (failure) throw errorOf(failure, path);
}

export default { readFileSync, writeFileSync };
