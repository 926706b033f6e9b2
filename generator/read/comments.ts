// Finds documentation, and the W3C's `raises` notes, in the comments between tokens.
import { NONE } from '../model/none.js';
import type { Attribute } from '../model/syntax.js';
import type { Token } from './token.js';

interface Comment {
  readonly marker: '/**' | '/*' | '///' | '//';
  readonly lines: string[];
  /** Line breaks between it and what comes before. */
  readonly breaksBefore: number;
}

const COMMENT = /\/\*[^]*?\*\/|\/\/[^\n]*|%\{[^]*?%\}/g;
const SCOPED_NAME = String.raw`(?:::)?[A-Z_]\w*(?:::[A-Z_]\w*)*`;
const RAISES_NOTE = new RegExp(
  String.raw`^ ?raises[\s(]+(${SCOPED_NAME}(?:\s*,\s*${SCOPED_NAME})*)[\s)]+` +
    String.raw`on\s+(setting|retrieval|getting)(\s+(?:and|or)\s+(?:on\s+)?\w+)?[.,;]?`,
  'gim',
);
const NOT_PROSE =
  /copyright|licen[cs]e|spdx|^\s*(?:file:|todo|fixme|xxx|-\*-|vim:)|[;{}]\s*$|[;{]\s*\/[/*]|^\s*#/im;

const countBreaks = (text: string): number => text.split('\n').length - 1;

function dedent(lines: string[]): string[] {
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent));
}

function blockLines(comment: string): string[] {
  let end = comment.length - 1;
  while (end > 2 && comment[end - 1] === '*') end--;
  const [first, ...rest] = comment
    .slice(2, end)
    .replace(/^[*!]+/, '')
    .split('\n');
  const starred = rest.every((line) => /^\s*(?:\*|$)/.test(line));
  return [first, ...(starred ? rest.map((line) => line.replace(/^\s*\* ?/, '')) : dedent(rest))];
}

/**
 * The comments in some trivia. Line comments that follow each other are one. One that trails a token goes on
 * only in lines that start to the right of the next token.
 */
function commentsIn(trivia: string): { comments: Comment[]; breaksAfter: number } {
  const column = trivia.length - trivia.lastIndexOf('\n');
  const comments: Comment[] = [];
  let end = 0;
  for (const { 0: text, index } of trivia.matchAll(COMMENT)) {
    const breaksBefore = countBreaks(trivia.slice(end, index));
    end = index + text.length;
    if (text.startsWith('/*')) {
      comments.push({
        marker: /^\/\*[*!](?!\*\*|\/)/.test(text) ? '/**' : '/*',
        lines: blockLines(text),
        breaksBefore,
      });
    } else if (text.startsWith('//')) {
      const marker = /^\/\/[/!](?!\/)/.test(text) ? '///' : '//';
      const line = text.slice(marker.length).replace(/^ /, '');
      const last = comments.at(-1);
      const hangs =
        index - trivia.lastIndexOf('\n', index) > column || (marker === '///' && line.startsWith('<'));
      const continues = last?.marker === marker && breaksBefore === 1 && (hangs || !trails(comments, last));
      if (continues) last.lines.push(line);
      else comments.push({ marker, lines: [line], breaksBefore });
    }
  }
  return { comments, breaksAfter: countBreaks(trivia.slice(end)) };
}

/** Whether it is on the line of the token before it. */
const trails = (comments: Comment[], comment: Comment): boolean =>
  comment === comments[0] && comment.breaksBefore === 0;

const isDoc = ({ marker }: Comment): boolean => marker.length === 3;

function textOf(lines: readonly string[]): string {
  const split = lines.flatMap((line) => line.split(/[\u2028\u2029]/));
  return split
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
}

/** A plain comment documents only if it reads as prose: no licence, heading, rule or disabled code. */
function proseOf({ lines }: Comment): string {
  const text = textOf(lines).replace(RAISES_NOTE, '').trim();
  const isProse = /[^\s]\s+\S/.test(text) && !/([-=*/#_~])\1{3}/.test(text);
  return isProse && !lines.some((line) => NOT_PROSE.test(line.trim())) ? text : '';
}

/** The documentation before a token. With `docOnly`, plain comments do not count. */
export function docBefore({ trivia }: Token, docOnly = false): string {
  if (!trivia.includes('/')) return '';
  const { comments, breaksAfter } = commentsIn(trivia);
  const sharesLine = !trivia.includes('\n') || breaksAfter === 0;
  const above = comments.filter((comment) => !trails(comments, comment) || (sharesLine && isDoc(comment)));
  const doc = above.findLast(isDoc);
  if (doc) {
    const text = textOf(doc.lines);
    const isDetached = doc !== above.at(-1) || breaksAfter > 1;
    return isDetached && /copyright|licen[cs]e|[@\\]file/i.test(text) ? '' : text;
  }
  const last = above.at(-1);
  return last && breaksAfter === 1 && !docOnly ? proseOf(last) : '';
}

/** A doc comment that ends the line of an item, as in `long x; ///< Across.` */
export function docAfter(trailing: string | undefined): string {
  if (!trailing?.includes('/')) return '';
  const { comments, breaksAfter } = commentsIn(trailing);
  const [first] = comments;
  const endsLine = (comments[1]?.breaksBefore ?? breaksAfter) > 0;
  return first && isDoc(first) && trails(comments, first) && endsLine
    ? textOf(first.lines.map((line) => line.replace(/^\s*<\s*/, '')))
    : '';
}

type RaisesNotes = Pick<Attribute, 'getRaises' | 'setRaises'>;
const NO_NOTES: RaisesNotes = { getRaises: NONE, setRaises: NONE };

/** What `// raises(A, B) on setting` and `on retrieval` say around an attribute's semicolon. */
export function raisesInComments({ trivia, trailing = '' }: Token): RaisesNotes {
  if (!trivia.includes('aises') && !trailing.includes('aises')) return NO_NOTES;
  const found = { getRaises: new Array<string>(), setRaises: new Array<string>() };
  const lines = commentsIn(trivia + trailing).comments.flatMap((comment) =>
    isDoc(comment) ? [] : comment.lines,
  );
  for (const [, names, when, both] of lines
    .map((line) => line.trim())
    .join('\n')
    .matchAll(RAISES_NOTE)) {
    const onSetting = when.toLowerCase() === 'setting';
    for (const name of names.split(',')) {
      if (onSetting || both) found.setRaises.push(name.trim());
      if (!onSetting || both) found.getRaises.push(name.trim());
    }
  }
  return found;
}
