export interface Encoding {
  /** The name to write in a declaration. */
  readonly name: string;
  /** Whether every character can be written. */
  readonly isUnicode: boolean;
  /** Throws MalformedBytes. A byte order mark is not removed. */
  decode(bytes: Uint8Array): string;
  /** Gives U+FFFD for malformed bytes, as HTML asks. */
  decodeLeniently(bytes: Uint8Array): string;
  canEncode(codePoint: number): boolean;
  /** Every character must pass `canEncode`. */
  encode(text: string): Uint8Array;
}

export class MalformedBytes extends Error {
  constructor(
    encoding: string,
    /** The text before the fault, from which a line and column can be found. */
    readonly decoded: string,
  ) {
    super(`These bytes are not valid ${encoding}`);
  }
}

/** Few enough to pass as the arguments of one call. */
const CHUNK = 8192;

export function fromCodeUnits(units: Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(start, start + CHUNK));
  }
  return text;
}

/** `U+00E9` */
export const codePointName = (codePoint: number) =>
  `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;

/** For a `canEncode` that is slow to work out, and is asked about the same few characters again and again. */
export function remembering(canEncode: Encoding['canEncode']): Encoding['canEncode'] {
  const known = new Map<number, boolean>();
  return (codePoint) => {
    if (!known.has(codePoint)) known.set(codePoint, canEncode(codePoint));
    return known.get(codePoint)!;
  };
}
