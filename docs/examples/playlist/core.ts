import type * as idl from './generated/typescript/index.js';

const FINISHED = 1;

export class PlaylistError extends Error implements idl.PlaylistError {
  override readonly name = 'PlaylistError';

  constructor(
    public code: number,
    message: string,
  ) {
    super(message);
  }
}

export class Track implements idl.Track {
  constructor(
    public title: string,
    readonly seconds: number,
  ) {}

  get [Symbol.toStringTag](): string {
    return 'Track';
  }
}

export class Episode extends Track implements idl.Episode {
  constructor(
    title: string,
    seconds: number,
    readonly host: string,
  ) {
    super(title, seconds);
  }

  // This is how a wrapper learns that a Track is an Episode.
  override get [Symbol.toStringTag](): string {
    return 'Episode';
  }
}

export class Playlist implements idl.Playlist {
  repeat: idl.Repeat = 'off';
  onplay: idl.PlayHandler | null = null;
  readonly #tracks: idl.Track[] = [];
  #position = 0;

  get length(): number {
    return this.#tracks.length;
  }

  item(index: number): idl.Track | null {
    return this.#tracks[index] ?? null;
  }

  add(track: idl.Track): void {
    this.#tracks.push(track);
  }

  next(): idl.Track {
    if (this.#position === this.length && this.repeat === 'all') this.#position = 0;
    const track = this.item(this.#position);
    if (!track) throw new PlaylistError(FINISHED, 'there is no next track');
    this.#position++;
    this.onplay?.(track);
    return track;
  }

  get [Symbol.toStringTag](): string {
    return 'Playlist';
  }
}
