/** Markup that is safe to print as it is. Templates print it with three braces, and all else with two. */
export type Html = string;

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): Html {
  return text.replace(/[&<>"]/g, (character) => entities[character]);
}

export function linkHtml(href: string | undefined, content: Html): Html {
  return href === undefined ? content : `<a href="${escapeHtml(href)}">${content}</a>`;
}

/** A name, and its page if it has one. */
export interface Link {
  readonly text: string;
  readonly href?: string;
}
