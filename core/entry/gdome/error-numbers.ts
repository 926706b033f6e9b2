import { INVALID_ACCESS_ERR, NOT_FOUND_ERR, SYNTAX_ERR } from '../../tree/constants.js';
import { XmlParseError } from '../../xml/error.js';

/** gdome2 has no numbers for a failure to load or to save, so each gets the DOM's nearest. */
export function nearestNumber(error: unknown): number | undefined {
  if (error instanceof XmlParseError) return SYNTAX_ERR;
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return undefined;
  return error.code === 'ENOENT' ? NOT_FOUND_ERR : INVALID_ACCESS_ERR;
}
