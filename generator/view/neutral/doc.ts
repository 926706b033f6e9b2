// Doc comments as lines of text, with Javadoc's tags.
import { errataOf, extendedAttributeValue, findExtendedAttribute } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { NONE } from '../../model/none.js';
import type { Argument, Definition, Item, Member } from '../../model/syntax.js';
import { printLiteral } from '../../print/index.js';
import { perModel } from './per-model.js';

/** Leaves room for a comment's marks within 110 columns. */
const TEXT_WIDTH = 105;

/** Text can neither end a block comment nor hide a line break. */
function defuse(line: string): string {
  return line
    .replaceAll('*/', '*\\/')
    .replace(/[^\S\t ]|[\u0085\u180e\u200b]/g, ' ')
    .trimEnd();
}

/** Breaks text at spaces, but not before an `@`, which would then be read as a tag. */
function prose(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const line = lines.at(-1);
    if (line === undefined || (line.length + word.length >= TEXT_WIDTH && !word.startsWith('@')))
      lines.push(word);
    else lines[lines.length - 1] = `${line} ${word}`;
  }
  return lines;
}

const splitLines = (text: string) => (text === '' ? [] : text.split(/\r\n|[\n\r\u2028\u2029]/));

export function textDoc(text: string): readonly string[] {
  return text === '' ? NONE : splitLines(text).map(defuse);
}

/** Limits an attribute's exceptions to those of one accessor. */
type Accessor = 'get' | 'set';

function raisedBy(item: Definition | Member, accessor?: Accessor): (readonly [string, string])[] {
  if ('raises' in item) return item.raises.map((name) => [name, '']);
  if (item.kind !== 'attribute') return [];
  if (accessor) return (accessor === 'get' ? item.getRaises : item.setRaises).map((name) => [name, '']);
  return [
    ...item.getRaises.map((name) => [name, ' on reading'] as const),
    ...item.setRaises.map((name) => [name, ' on setting'] as const),
  ];
}

/** What the signature says of an argument, and no language's type can. */
export function remarkOn({ default: value }: Argument): string {
  return value && value.kind !== 'undefined' ? `Defaults to \`${printLiteral(value)}\`.` : '';
}

/** Adds its remark to the end of each `@param` that the comment has. */
function withRemarks(item: Definition | Member, written: readonly string[]): string[] {
  let remark = '';
  return written.flatMap((line, index) => {
    if (line.startsWith('@')) {
      const argument =
        'arguments' in item && item.arguments.find(({ name }) => `${line} `.startsWith(`@param ${name} `));
      remark = argument ? remarkOn(argument) : '';
    }
    return remark !== '' && (written[index + 1]?.startsWith('@') ?? true) ? [line, ...prose(remark)] : line;
  });
}

/** The tags that the IDL implies and that its doc comment does not already have. */
function impliedTags(item: Definition | Member, written: readonly string[], accessor?: Accessor): string[] {
  const isWritten = (tag: string) => written.some((line) => `${line} `.startsWith(`${tag} `));
  const tags: string[] = [];
  for (const argument of 'arguments' in item ? item.arguments : []) {
    const text = `${argument.doc} ${remarkOn(argument)}`.trim();
    if (text !== '' && !isWritten(`@param ${argument.name}`))
      tags.push(...prose(`@param ${argument.name} ${text}`));
  }
  if (item.kind === 'field' && item.default) tags.push(`@defaultValue \`${printLiteral(item.default)}\``);
  for (const [name, when] of raisedBy(item, accessor)) {
    if (!isWritten(`@throws ${name}`)) tags.push(`@throws ${name}${when}`);
  }
  const since = extendedAttributeValue(item, 'Since');
  if (since !== undefined && !isWritten('@since')) tags.push(...prose(`@since ${since}`));
  return tags;
}

/** Most published IDL has no comments, so this is worth knowing before any list is made. */
function saysNothing(item: Definition | Member): boolean {
  if (item.doc !== '' || item.patches.length > 0) return false;
  if (item.extendedAttributes.some(({ name }) => name === 'Extension' || name === 'Since')) return false;
  if (item.kind === 'attribute') return item.getRaises.length + item.setRaises.length === 0;
  if (item.kind === 'field') return !item.default;
  if ('raises' in item && item.raises.length > 0) return false;
  return !('arguments' in item) || item.arguments.every((each) => each.doc === '' && !each.default);
}

const composed = perModel(() => ({
  get: new Map<Item, readonly string[]>(),
  set: new Map<Item, readonly string[]>(),
  whole: new Map<Item, readonly string[]>(),
}));

/** The item's own text, then its errata, then the tags. */
export function docOf(model: Model, item: Definition | Member, accessor?: Accessor): readonly string[] {
  if (saysNothing(item)) return NONE;
  const docs = composed(model)[accessor ?? 'whole'];
  let doc = docs.get(item);
  if (!doc) docs.set(item, (doc = compose(model, item, accessor)));
  return doc;
}

function compose(model: Model, item: Definition | Member, accessor?: Accessor): string[] {
  const lines = splitLines(item.doc);
  const firstTag = lines.findIndex((line) => line.startsWith('@'));
  const written = firstTag < 0 ? [] : lines.splice(firstTag);
  while (lines.at(-1) === '') lines.pop();

  const paragraphs = [
    lines,
    findExtendedAttribute(item, 'Extension') ? ['Extension: this is not part of the standard.'] : [],
    ...errataOf(model, item).map(({ id, summary, source }) =>
      prose(`Erratum \`${id}\` (${source}): ${summary}`),
    ),
    [...withRemarks(item, written), ...impliedTags(item, written, accessor)],
  ];
  return paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .flatMap((paragraph, index) => (index === 0 ? paragraph : ['', ...paragraph]))
    .map(defuse);
}
