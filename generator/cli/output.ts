import { fstatSync, writeSync } from 'node:fs';

/**
 * Writes to a file or a pipe at once, because setting up Node's stream takes long beside a short run.
 * The stream takes over for a terminal, for a pipe that is full, and to tell of an error.
 */
export function writerTo(
  descriptor: number,
  openStream: () => NodeJS.WritableStream,
): (text: string) => void {
  let stream: NodeJS.WritableStream | undefined;
  return (text) => {
    let rest = Buffer.from(text);
    try {
      if (!stream && !fstatSync(descriptor).isCharacterDevice()) {
        while (rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
      }
    } catch {
      // The stream gets the rest.
    }
    if (rest.length > 0) (stream ??= openStream()).write(rest);
  };
}
