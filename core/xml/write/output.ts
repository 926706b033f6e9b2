/** Joining short pieces while they are young is far cheaper than keeping them all to the end. */
const PIECES_PER_CHUNK = 2048;
/** A piece this long is cheaper to keep than to copy twice. */
const LONG_PIECE = 128;

/** Builds one long string. */
export class Output {
  private text = '';
  /** It starts with a string, because an empty array is taken for one of numbers and has to be converted. */
  private readonly pieces = [''];
  /** Each chunk reuses the array, with which the benchmark's `records` takes 0.85 of the time. */
  private count = 0;

  add(piece: string): void {
    if (piece.length >= LONG_PIECE) {
      this.text = this.toString() + piece;
      return;
    }
    this.pieces[this.count++] = piece;
    if (this.count === PIECES_PER_CHUNK) this.toString();
  }

  toString(): string {
    const { pieces, count } = this;
    this.text += (count === pieces.length ? pieces : pieces.slice(0, count)).join('');
    this.count = 0;
    return this.text;
  }
}
