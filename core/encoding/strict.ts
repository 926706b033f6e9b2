import { MalformedBytes } from './encoding.js';

/** Decodes the next bytes of a stream, which ends unless `goesOn`. It throws a TypeError for malformed ones. */
export type StrictDecoder = (bytes: Uint8Array, goesOn: boolean) => string;

export function decodeStrictly(name: string, newDecoder: () => StrictDecoder, bytes: Uint8Array): string {
  try {
    return newDecoder()(bytes, false);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new MalformedBytes(name, textBeforeFault(newDecoder, bytes));
  }
}

/** A decoder does not say where it failed. Feed it blocks, then the failing block byte by byte. */
function textBeforeFault(newDecoder: () => StrictDecoder, bytes: Uint8Array): string {
  let sound = 0;
  let text = '';
  for (const step of [4096, 1]) {
    const decode = newDecoder();
    text = decode(bytes.subarray(0, sound), true);
    try {
      for (; sound + step <= bytes.length; sound += step)
        text += decode(bytes.subarray(sound, sound + step), true);
    } catch {
      // `sound` now stands at the start of the step that failed.
    }
  }
  return text;
}
