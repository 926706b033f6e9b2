import { domError } from '../../interfaces/dom-exception.js';
import { NOT_SUPPORTED_ERR } from '../../tree/constants.js';
import { quote } from '../../tree/describe.js';

/** Takes a path or a `file:` URL without a host. libxml2 would fetch other URLs, and we never do. */
export function localFile(text: string, caller: string): string | URL {
  // One letter is a drive.
  if (!/^(file:|[a-z][a-z\d+.-]+:\/\/)/i.test(text)) return text;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === 'file:' && url.host === '') return url;
  throw domError(NOT_SUPPORTED_ERR, caller, `${quote(text)} is not a local file`);
}
