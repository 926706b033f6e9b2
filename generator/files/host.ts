/**
 * The files that a run reads. Stages never touch a file system themselves, so they also run in a browser.
 * Paths use forward slashes.
 */
export interface Host {
  /** The decoded text of a file, or `undefined` if there is none. Throws a `FileProblem` if it is unfit. */
  readText(path: string): string | undefined;
  /** The same string for every path that leads to one file. */
  identify(path: string): string;
}

/** Bytes in one file. docs/dialects.md states it. */
export const LARGEST_FILE = 16 * 1024 * 1024;

/** A file exists but cannot be used: it is unreadable, too large or not text. The message says which. */
export class FileProblem extends Error {}
