const LONGEST_SLUG = 100;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/**
 * Hands out names that need no escaping in a URL, an id or a file name, and never the same one twice.
 * None has a colon, so ids such as `ui:search` are free for the templates.
 */
export class Slugs {
  readonly #nextSuffix = new Map<string, number>();

  /** Names with the same `fold` count as one. */
  constructor(private readonly fold = (slug: string) => slug) {}

  take(name: string): string {
    return this.takeAsIs(name.replace(/[^\w-]+/g, '-').slice(0, LONGEST_SLUG) || '-');
  }

  /** A repeat gets `-1`, `-2` and so on, as a repeated heading does on GitHub. */
  takeAsIs(stem: string): string {
    let slug = stem;
    let suffix = this.#nextSuffix.get(this.fold(stem)) ?? 1;
    while (this.#nextSuffix.has(this.fold(slug))) slug = `${stem}-${suffix++}`;
    this.#nextSuffix.set(this.fold(slug), 1).set(this.fold(stem), suffix);
    return slug;
  }
}

/** The files of one folder, which must stay apart where case is ignored. */
export class PageNames {
  readonly #slugs = new Slugs((slug) => slug.toLowerCase());

  take(name: string): string {
    // A server looks for the front page in lower case.
    const stem = name.toLowerCase() === 'index' ? 'index' : name;
    return `${this.#slugs.take(WINDOWS_DEVICE.test(stem) ? `${stem}_` : stem)}.html`;
  }
}
