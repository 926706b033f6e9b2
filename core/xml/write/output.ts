/** Joining short pieces while they are young is far cheaper than keeping them all to the end. */
const PIECES_PER_CHUNK = 2048;
/** A piece this long is cheaper to keep than to copy twice. */
const LONG_PIECE = 128;

/** Builds one long string. */
export class Output {
  private text = '';
  /** It starts with a string, because an empty array is taken for one of numbers and has to be converted. */
  private pieces = [''];

  add(piece: string): void {
    if (piece.length >= LONG_PIECE) this.text = this.toString() + piece;
    else if (this.pieces.push(piece) === PIECES_PER_CHUNK) this.toString();
  }

  toString(): string {
    this.text += this.pieces.join('');
    this.pieces = [''];
    return this.text;
  }
}
