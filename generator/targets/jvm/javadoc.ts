// Doc comments as Javadoc, which is HTML with tags.
import { type Definition, docOf, findDefinition, type Member } from '../../target.js';
import type { Context } from './context.js';

/** A backslash could start a `\u`, which javac reads even in a comment. */
const asHtml = (text: string) =>
  text
    .replace(/[^ -~]|[&<>@\\]|(?<=\*)\//gu, (character) => {
      const named = { '&': 'amp', '<': 'lt', '>': 'gt' }[character];
      return `&${named ?? `#${/\p{Cc}|\p{Cs}/u.test(character) ? 32 : character.codePointAt(0)}`};`;
    })
    .replace(/`([^`]+)`/g, '<code>$1</code>');

export interface Documented {
  readonly accessor?: 'get' | 'set';
  /** The Java name of each parameter, by the IDL's. */
  readonly parameters?: ReadonlyMap<string, string>;
  readonly returns?: boolean;
}

/** The start of a tag's line. It is absent for a tag that javadoc would refuse here. */
function tagOf({ model, names }: Context, tag: string, word: string, about: Documented): string | undefined {
  if (tag === 'since') return `@since ${asHtml(word)}`;
  if (/^returns?$/.test(tag)) return about.returns ? `@return ${asHtml(word)}` : undefined;
  if (tag === 'param')
    return about.parameters?.has(word) ? `@param ${about.parameters.get(word)}` : undefined;
  const raised = findDefinition(model, word);
  return about.parameters && raised?.kind === 'exception' ? `@throws ${names.type(raised)}` : undefined;
}

export function javadocOf(context: Context, item: Definition | Member, about: Documented = {}): string[] {
  const text: string[] = [];
  const tags: string[] = [];
  let section = text;
  for (const line of docOf(context.model, item, about.accessor)) {
    const [, tag, word, rest] = /^@(\w+) *(\S*)(.*)/.exec(line) ?? [];
    if (/^(?:since|returns?|param|throws)$/.test(tag)) {
      const start = tagOf(context, tag, word, about);
      section = start ? tags : [];
      section.push(start + asHtml(rest));
    } else if (tag) {
      section = text;
      if (text.at(-1)) text.push('');
      text.push(asHtml(tag === 'defaultValue' ? `Defaults to ${word}${rest}.` : line));
    } else {
      section.push(asHtml(line));
    }
  }
  while (text.at(-1) === '') text.pop();
  const paragraphs = text.map((line, index) => (line && text[index - 1] === '' ? `<p>${line}` : line));
  return [...paragraphs, ...(text.length > 0 && tags.length > 0 ? [''] : []), ...tags];
}
