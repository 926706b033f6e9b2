import { FileProblem, LARGEST_FILE } from './host.js';

/** Bytes 0x80 to 0x9F of windows-1252, which some versions of Node decode as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const UTF8_OR_STRAY_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;

const FOREIGN_WORD = /[\x80-\xff]{5,}/g;
/** An indent of no-break spaces, or a rule of dashes. */
const REPEATED_BYTE = /(.)\1\1\1/;

/** Without a byte order mark, UTF-16 shows by the zero half of each ASCII character. */
function sniffUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 2048);
  if (!bytes.subarray(0, 2 * pairs).includes(0)) return undefined;
  let [evenZeros, oddZeros] = [0, 0];
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) evenZeros++;
    if (bytes[2 * pair + 1] === 0) oddZeros++;
  }
  if (Math.abs(oddZeros - evenZeros) * 4 <= pairs) return undefined;
  return oddZeros > evenZeros ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const asLatin1 = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));

/** Keeps what is valid UTF-8, because a file often has only one comment from another editor. */
function decodeMixed(bytes: Uint8Array): string {
  return asLatin1(bytes).replace(UTF8_OR_STRAY_BYTE, (found) => {
    const codes = Uint8Array.from(found, (character) => character.charCodeAt(0));
    const asUtf8 = codes.length > 1 ? decodeStrictly(codes, 'utf-8') : undefined;
    return (
      asUtf8 ?? Array.from(codes, (code) => WINDOWS_1252[code - 0x80] ?? String.fromCharCode(code)).join('')
    );
  });
}

/** The text of a file as people save them: UTF-8 or UTF-16, with or without a mark, or else windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > LARGEST_FILE) {
    throw new FileProblem(`it is larger than the limit of ${LARGEST_FILE / 2 ** 20} MB`);
  }
  const utf16 = sniffUtf16(bytes);
  const text = utf16 ? decodeStrictly(bytes, utf16) : (decodeStrictly(bytes, 'utf-8') ?? decodeMixed(bytes));
  if (text === undefined) throw new FileProblem('it is not a text file, or is UTF-16 that is cut or damaged');
  if (text.includes('\0')) throw new FileProblem('it is not a text file in UTF-8, UTF-16 or windows-1252');
  return text;
}

/**
 * Where text that `decodeText` reads as windows-1252 seems to be in another code page. Western words have an
 * accent here and there, while those of other scripts are made of nothing but high bytes.
 */
export function findForeignText(bytes: Uint8Array): { line: number; column: number } | undefined {
  if (sniffUtf16(bytes)) return undefined;
  for (const { 0: run, index } of asLatin1(bytes).matchAll(FOREIGN_WORD)) {
    const isUtf8 = decodeStrictly(bytes.subarray(index, index + run.length), 'utf-8') !== undefined;
    if (isUtf8 || REPEATED_BYTE.test(run)) continue;
    const lines = decodeMixed(bytes.subarray(0, index)).split(/\r\n?|\n/);
    return { line: lines.length, column: lines[lines.length - 1].length + 1 };
  }
  return undefined;
}
