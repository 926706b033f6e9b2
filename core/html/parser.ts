import { Parser, Token } from 'parse5';
import type { DocumentFragment } from '../interfaces/document-fragment.js';
import type { Element } from '../interfaces/element.js';
import type { HTMLDocument } from './document.js';
import { ParseLimits } from './parse-limits.js';
import { type OurNodes, TreeBuilder } from './tree-builder.js';

/** Today's HTML has forgotten `ISINDEX`, and would put the rest of the page inside it. */
class Html4Parser extends Parser<OurNodes> {
  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    if (token.tagName === 'isindex') this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [] });
  }
}

/** Parses markup into an empty document or a fragment, at once or piece by piece. */
export class HtmlParser {
  readonly #parser: Html4Parser;
  readonly #limits: ParseLimits;

  /**
   * `caller` is named in errors. The markup is for a new document, for a live one that a program holds
   * already, or for the content of an element.
   */
  constructor(document: HTMLDocument, caller: string, purpose: 'new' | 'live' | Element) {
    this.#limits = new ParseLimits(document._maxDepth, (reason) => {
      const { line, col } = this.#parser.tokenizer.preprocessor;
      const file = document._url === null ? '' : ` of ${document._url}`;
      return new RangeError(`${caller}: ${reason} (line ${line}, column ${col}${file})`);
    });
    // No script ever runs, so the content of NOSCRIPT is markup.
    const options = {
      treeAdapter: new TreeBuilder(document, this.#limits, purpose === 'live'),
      scriptingEnabled: false,
    };
    this.#parser =
      typeof purpose === 'string'
        ? new Html4Parser(options)
        : Html4Parser.getFragmentParser(purpose, options);
  }

  feed(markup: string): void {
    this.#limits.read(markup.length);
    this.#parser.tokenizer.write(markup, false);
    // parse5 would hold back text at the end until the next tag, and has no public way to ask for it.
    this.#parser.tokenizer['_emitCurrentCharacterToken'](null);
  }

  finish(markup: string): void {
    this.#limits.read(markup.length);
    this.#parser.tokenizer.write(markup, true);
    this.#limits.checkTree(this.#parser.document);
  }

  finishFragment(markup: string): DocumentFragment {
    this.finish(markup);
    return this.#parser.getFragment() as DocumentFragment;
  }
}
