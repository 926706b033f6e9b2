// Markdown to HTML. Raw HTML stays text, links lead only where the caller allows, and nothing is embedded
// from another site.
import MarkdownIt, { type Token } from 'markdown-it';
import { highlight } from './highlight.js';
import { escapeHtml, type Html, linkHtml } from './html.js';
import { Slugs } from './slugs.js';

/** What the text may refer to. Giving `undefined` leaves the words without a link. */
export interface Scope {
  /** The address for a link that has no scheme. */
  relativeLink?(href: string): string | undefined;
  /** The address for the text of a code span. */
  codeLink?(code: string): string | undefined;
}

export interface Heading {
  readonly level: number;
  readonly text: string;
  readonly id: string;
}

export interface Article {
  readonly html: Html;
  readonly headings: readonly Heading[];
}

const EXTERNAL = /^(https?:\/\/|mailto:)/i;
const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|\/)/i;

const markdown = new MarkdownIt({ html: false });
const { rules } = markdown.renderer;

// A block that scrolls must take the focus, or a keyboard could not scroll it.
rules.fence = rules.code_block = (tokens, index) => {
  const { content, info } = tokens[index];
  const code = highlight(content.replace(/\n$/, ''), info.trim().split(/\s/)[0]);
  return `<pre tabindex="0"><code>${code}</code></pre>\n`;
};
rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => '</table></div>\n';
rules.code_inline = (tokens, index) => {
  const { content, meta } = tokens[index];
  return linkHtml(meta?.href as string | undefined, `<code>${escapeHtml(content)}</code>`);
};

function plainText(inline: Token): string {
  return (inline.children ?? []).map(({ type, content }) => (type === 'softbreak' ? ' ' : content)).join('');
}

function addressOf(href: string, scope: Scope): string | undefined {
  if (EXTERNAL.test(href)) return href;
  return NOT_RELATIVE.test(href) ? undefined : scope.relativeLink?.(href);
}

/** An image that would be fetched from elsewhere, or that cannot be there, gives way to its description. */
function settleImage(image: Token, scope: Scope, insideLink: boolean): void {
  const source = String(image.attrGet('src'));
  if (scope.relativeLink && !NOT_RELATIVE.test(source)) return;
  const href = EXTERNAL.test(source) && !insideLink ? source : undefined;
  image.content = linkHtml(href, escapeHtml(plainText(image) || source));
  image.type = 'html_inline';
}

function settleLinks(inline: Token, scope: Scope): void {
  let open: Token | undefined;
  for (const token of inline.children ?? []) {
    if (token.type === 'link_open') {
      const href = addressOf(String(token.attrGet('href')), scope);
      if (href === undefined) token.hidden = true;
      else token.attrSet('href', href);
      open = token;
    } else if (token.type === 'link_close') {
      token.hidden = open?.hidden ?? false;
      open = undefined;
    } else if (token.type === 'image') {
      settleImage(token, scope, open !== undefined);
    } else if (token.type === 'code_inline' && !open) {
      token.meta = { href: scope.codeLink?.(token.content) };
    }
  }
}

function render(tokens: Token[], scope: Scope): Html {
  for (const token of tokens) settleLinks(token, scope);
  return markdown.renderer.render(tokens, markdown.options, {}).trimEnd();
}

/** One line of text, with no paragraph around it. */
export function renderPhrase(text: string, scope: Scope): Html {
  return text && render(markdown.parseInline(text, {}), scope);
}

/** Text that sits under a heading of the page, so its own headings stay out of the outline. */
export function renderPassage(text: string, scope: Scope): Html {
  if (text === '') return '';
  const tokens = markdown.parse(text, {});
  for (const token of tokens.filter(({ type }) => type.startsWith('heading_'))) {
    token.tag = 'p';
    if (token.nesting === 1) token.attrSet('class', 'label');
  }
  return render(tokens, scope);
}

/** A whole page. Its headings get the ids that GitHub gives them, so the same links work in both places. */
export function renderArticle(text: string, scope: Scope): Article {
  const tokens = markdown.parse(text, {});
  const ids = new Slugs();
  const headings = tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const title = plainText(tokens[index + 1]);
    const stem = title.toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, '');
    const id = ids.takeAsIs(stem.replaceAll(' ', '-') || '-');
    token.attrSet('id', id);
    return { level: Number(token.tag.slice(1)), text: title, id };
  });
  return { html: render(tokens, scope), headings };
}
