// What the platform's TextDecoder does for us.
import { MalformedBytes } from './encoding.js';

const strictDecoder = (label: string) => new TextDecoder(label, { fatal: true, ignoreBOM: true });

/** The WHATWG name for a label, if this platform can decode it. */
export function platformName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

export const decodeLeniently = (label: string, bytes: Uint8Array) =>
  new TextDecoder(label, { ignoreBOM: true }).decode(bytes);

export function decodeStrictly(name: string, bytes: Uint8Array): string {
  try {
    return strictDecoder(name).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new MalformedBytes(name, textBeforeFault(name, bytes));
  }
}

/** TextDecoder does not say where it failed. Feed it blocks, then the failing block byte by byte. */
function textBeforeFault(label: string, bytes: Uint8Array): string {
  let sound = 0;
  let text = '';
  for (const step of [4096, 1]) {
    const decoder = strictDecoder(label);
    text = decoder.decode(bytes.subarray(0, sound), { stream: true });
    try {
      for (; sound + step <= bytes.length; sound += step) {
        text += decoder.decode(bytes.subarray(sound, sound + step), { stream: true });
      }
    } catch {
      // `sound` now stands at the start of the step that failed.
    }
  }
  return text;
}
