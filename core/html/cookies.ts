interface Cookie {
  readonly value: string;
  /** In milliseconds since 1970. */
  readonly expires: number;
}

function splitPair(text: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  return [text.slice(0, Math.max(equals, 0)).trim(), text.slice(equals + 1).trim()];
}

/** `max-age` outranks `expires`, and one that cannot be read counts as absent. */
function expiry(attributes: readonly string[]): number {
  const values = new Map(attributes.map(splitPair).map(([name, value]) => [name.toLowerCase(), value]));
  const maxAge = values.get('max-age') ?? '';
  if (/^-?\d+$/.test(maxAge)) return Date.now() + Number(maxAge) * 1000;
  const date = Date.parse(values.get('expires') ?? '');
  return Number.isNaN(date) ? Infinity : date;
}

/** The cookies of one document. They are never sent anywhere, so `path` and `domain` mean nothing. */
export class CookieJar {
  private readonly cookies = new Map<string, Cookie>();

  store(text: string): void {
    const [pair, ...attributes] = text.split(';');
    const [name, value] = splitPair(pair);
    if (name || value) this.cookies.set(name, { value, expires: expiry(attributes) });
  }

  toString(): string {
    const now = Date.now();
    return [...this.cookies]
      .filter(([, { expires }]) => expires > now)
      .map(([name, { value }]) => (name ? `${name}=${value}` : value))
      .join('; ');
  }
}
