import { type Document, type DOMImplementation, wrap } from '../../../generated/java/index.js';
import type { Bytes } from '../../encoding/bytes.js';
import { implementation } from '../../interfaces/dom-implementation.js';
import { XmlParseError } from '../../xml/error.js';
import type { EntityResolver, XmlParseOptions } from '../../xml/options.js';
import { parseXml } from '../../xml/parse.js';

/** JAXP's `DocumentBuilder`. It keeps the settings that its factory had when it was made. */
export class DocumentBuilder {
  readonly #options: XmlParseOptions;
  #resolver: EntityResolver | null = null;

  /** Use `DocumentBuilderFactory.newDocumentBuilder`. */
  constructor(options: XmlParseOptions) {
    this.#options = options;
  }

  /**
   * Parses XML. A string is the XML itself, and not its URI as in Java.
   *
   * @param systemId Where it came from. Errors name it, and system identifiers are relative to it.
   * @throws XmlParseError if the input is not well-formed, or passes a limit.
   */
  parse(input: string | Bytes, systemId?: string): Document {
    if (typeof input === 'string' && input.trim() !== '' && !input.includes('<')) {
      const reason =
        'Expected XML, and a string is never a URI; for a file, pass the bytes from readFileSync';
      throw new XmlParseError(reason, 1, 1);
    }
    return wrap(
      parseXml(input, { ...this.#options, externalEntities: this.#resolver ?? false, url: systemId }),
    );
  }

  /** A document without children. */
  newDocument(): Document {
    return wrap(implementation.createDocument(null, null, null));
  }

  getDOMImplementation(): DOMImplementation {
    return wrap(implementation);
  }

  /** Without a resolver, no external DTD or entity is read. */
  setEntityResolver(resolver: JavaEntityResolver | null): void {
    this.#resolver = resolver && ((_systemId, publicId, url) => resolver.resolveEntity(publicId, url));
  }

  isNamespaceAware(): boolean {
    return this.#options.namespaces === true;
  }

  isValidating(): boolean {
    return false;
  }
}

/** SAX's `EntityResolver`. It gives the entity's content, or `null` to leave it unread. */
interface JavaEntityResolver {
  resolveEntity(publicId: string | null, systemId: string): string | Bytes | null;
}
