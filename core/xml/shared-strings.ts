const LONGEST_SHARED = 64;

/** Indentation, flags and codes come again and again, so a document keeps one string for each. */
export class SharedStrings {
  /** By a rough hash. A collision only costs a second copy. */
  private readonly recent: string[];

  /** The table's size is a power of two, and small for a short text. */
  constructor(textLength: number) {
    this.recent = new Array<string>(textLength < 10_000 ? 32 : 1024).fill('');
  }

  /** As `text.slice`. */
  slice(text: string, start: number, end: number): string {
    const length = end - start;
    if (length < 2 || length > LONGEST_SHARED) return text.slice(start, end);
    const { recent } = this;
    const hash = length * 251 + text.charCodeAt(start) * 31 + text.charCodeAt(end - 1);
    const slot = hash & (recent.length - 1);
    const known = recent[slot];
    if (known.length === length && text.startsWith(known, start)) return known;
    return (recent[slot] = text.slice(start, end));
  }
}
