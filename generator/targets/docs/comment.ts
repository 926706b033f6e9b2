// Takes a doc comment apart at its tags.

export interface Thrown {
  readonly exception: string;
  /** The constant in `@throws ShapeError TOO_BIG: when …`. */
  readonly code?: string;
  readonly text: string;
}

export interface Comment {
  /** What comes before the tags, and then each tag that has no place of its own. */
  readonly description: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly returns: string;
  readonly throws: readonly Thrown[];
}

/** The description, then one block a tag. A line inside a fence never starts a tag. */
function blocksOf(doc: string): string[] {
  const blocks = [''];
  let fenced = false;
  for (const line of doc.split('\n')) {
    if (/^\s*(```|~~~)/.test(line)) fenced = !fenced;
    if (!fenced && /^\s*@[a-z]+(\s|$)/i.test(line)) blocks.push(line.trimStart());
    else blocks[blocks.length - 1] += `\n${line}`;
  }
  return blocks.map((block) => block.trim());
}

function splitFirstWord(text: string): [word: string, rest: string] {
  const [word] = text.split(/\s/, 1);
  return [word, text.slice(word.length).trimStart().replace(/^- /, '')];
}

function parseThrown(text: string): Thrown {
  const [exception, rest] = splitFirstWord(text);
  const [prefix = '', code] = /^([A-Z][A-Z\d_]*):\s*/.exec(rest) ?? [];
  return { exception: exception.replace(/^\{|[}:]$/g, ''), code, text: rest.slice(prefix.length) };
}

export function parseComment(doc: string): Comment {
  const [description, ...tags] = blocksOf(doc.replace(/\{@(?:link|code) ([^\s{}`]+)\}/g, '`$1`'));
  const paragraphs = [description];
  const parameters = new Map<string, string>();
  const returns: string[] = [];
  const throws: Thrown[] = [];
  for (const [tag, text] of tags.map(splitFirstWord)) {
    if (tag === '@param' && text) parameters.set(...splitFirstWord(text));
    else if (tag === '@returns' || tag === '@return') returns.push(text);
    else if ((tag === '@throws' || tag === '@exception') && text) throws.push(parseThrown(text));
    else paragraphs.push(`**${tag[1].toUpperCase()}${tag.slice(2)}**\n${text}`);
  }
  return { description: paragraphs.join('\n\n').trim(), parameters, returns: returns.join(' '), throws };
}

/** The opening sentence, for a list. */
export function firstSentence(doc: string): string {
  const [paragraph] = parseComment(doc).description.split(/\n\s*\n|^(?:```|~~~)/m, 1);
  return paragraph.split(/(?<=[.!?])\s+(?=[A-Z`])/, 1)[0];
}
