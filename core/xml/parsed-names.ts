import type { Element } from '../interfaces/element.js';
import type { ChunkedList } from '../lists/chunked-list.js';
import type { AttributeSlots } from '../tree/attribute-slots.js';
import { type Name, localPartOf, prefixOf } from '../tree/names.js';
import { isNamePart } from './characters.js';
import type { Binding, NamespaceScope } from './namespace-scope.js';
import type { Scanner } from './scanner.js';

/** Stamped with the number of a start tag, to tell in constant time whether that tag has used it. */
interface Stamped {
  lastTag: number;
}

/** All that the parser knows of one spelling of a name, so that it is worked out only once. */
export class ParsedName implements Stamped {
  lastTag = -1;
  /** The tree's name for an element or a prefixed attribute, in the namespace that it last had. */
  bound: Name | null = null;
  /** The tree's name for any other attribute. */
  fixed: Name | null = null;
  /** The name that came next the last time. Documents repeat themselves, so it is a good guess. */
  follower: ParsedName = this;
  /** The elements that have it, in document order. */
  elements: ChunkedList<Element> | null = null;
  /** By value, the slots of the elements that have this attribute and no other. */
  loneSlots: Map<string, AttributeSlots> | null = null;

  constructor(
    readonly text: string,
    /** The binding of its prefix, or the default one. */
    readonly binding: Binding,
    /** Shared by the prefixed names that have one local name. Null without a prefix. */
    readonly localName: Stamped | null,
    /** The binding that it sets as an attribute, if it is a namespace declaration. */
    readonly declares: Binding | null,
  ) {}
}

/** A power of two. */
const CACHE_SIZE = 512;

export class ParsedNames {
  private readonly byText = new Map<string, ParsedName>();
  private readonly localNames = new Map<string, Stamped>();
  /** By hash. It finds a name without making a string of it; a collision only falls back on the map. */
  private readonly cache = new Array<ParsedName | null>(CACHE_SIZE).fill(null);
  private last: ParsedName | null = null;

  constructor(
    private readonly scanner: Scanner,
    private readonly scope: NamespaceScope,
    private readonly namespaces: boolean,
  ) {}

  read(what: string): ParsedName {
    const { scanner, last } = this;
    if (last === null) return (this.last = this.lookUp(what));
    const { text, pos } = scanner;
    const guess = last.follower;
    const end = pos + guess.text.length;
    if (end < text.length && !isNamePart(text.charCodeAt(end)) && text.startsWith(guess.text, pos)) {
      scanner.pos = end;
      return (this.last = guess);
    }
    return (this.last = last.follower = this.lookUp(what));
  }

  private lookUp(what: string): ParsedName {
    const { scanner } = this;
    const { text, pos: start } = scanner;
    let end = start;
    let hash = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (!isNamePart(code)) break;
      hash = (hash * 31 + code) & 0xffffff;
    }

    const slot = hash & (CACHE_SIZE - 1);
    const cached = this.cache[slot];
    if (cached !== null && cached.text.length === end - start && scanner.accept(cached.text)) return cached;
    return (this.cache[slot] = this.get(scanner.readQualifiedName(what)));
  }

  get(text: string): ParsedName {
    let name = this.byText.get(text);
    if (!name) this.byText.set(text, (name = this.create(text)));
    return name;
  }

  private create(text: string): ParsedName {
    const { scope } = this;
    const prefix = this.namespaces ? prefixOf(text) : null;
    if (prefix === null) {
      const declares = this.namespaces && text === 'xmlns' ? scope.binding('') : null;
      return new ParsedName(text, scope.binding(''), null, declares);
    }
    const local = localPartOf(text);
    let localName = this.localNames.get(local);
    if (!localName) this.localNames.set(local, (localName = { lastTag: -1 }));
    return new ParsedName(
      text,
      scope.binding(prefix),
      localName,
      prefix === 'xmlns' ? scope.binding(local) : null,
    );
  }
}
