// XML as the content of an element, for innerHTML and outerHTML.
import { DocumentFragment } from '../interfaces/document-fragment.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Node } from '../interfaces/node.js';
import { SYNTAX_ERR } from '../tree/constants.js';
import { bindingsAt } from '../tree/namespaces.js';
import { ContentReader } from './content.js';
import { toXmlText } from './decode.js';
import { Dtd } from './dtd/declarations.js';
import { Entities } from './entities.js';
import { XmlParseError } from './error.js';
import { toSettings } from './options.js';
import { Scanner } from './scanner.js';
import { NO_DECLARATION } from './xml-declaration.js';

/** Reads markup as the document's own was read: with its options, its DTD and the prefixes of `parent`. */
export function parseXmlFragment(parent: Node, markup: string, member: string): DocumentFragment {
  const { document } = parent._state;
  // Nothing external is read after the document itself.
  const settings = { ...(document._settings ?? toSettings(member, {})), resolver: null };
  const dtd = document._doctype?._dtd ?? new Dtd();
  const fragment = new DocumentFragment(document);
  let scanner: Scanner | undefined;
  try {
    scanner = new Scanner(toXmlText(markup, null).text, null, settings.namespaces);
    const entities = new Entities(scanner, dtd, NO_DECLARATION, settings);
    const reader = new ContentReader({ scanner, entities, dtd, settings, document }, fragment);
    if (settings.namespaces) for (const [prefix, uri] of bindingsAt(parent)) reader.inherit(prefix, uri);
    reader.readToEnd();
    return fragment;
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    throw Object.assign(domError(SYNTAX_ERR, member, error.message), { cause: error });
  } finally {
    // The DTD's entities remember being open.
    scanner?.leaveAll();
  }
}
