// What the site says about one definition or member.
import {
  type Definition,
  errataOf,
  exceptionsOf,
  extendedAttributeValue,
  findDefinition,
  findExtendedAttribute,
  isContainer,
  type Member,
  printHeader,
  printMember,
  remarkOn,
} from '../../target.js';
import { type Comment, parseComment, type Thrown } from './comment.js';
import { highlight } from './highlight.js';
import type { Html, Link } from './html.js';
import { renderPassage, renderPhrase, type Scope } from './markdown.js';
import type { Reference } from './reference.js';
import { namesUsedBy } from './relations.js';
import { isStatic, type Slot } from './site-map.js';

export interface Badge {
  readonly kind: 'since' | 'extension' | 'modifier';
  readonly text: string;
}

export interface Entry {
  readonly name: string;
  /** Absent for a definition with a page of its own. */
  readonly id?: string;
  readonly badges: readonly Badge[];
  /** The mixin or interface that a member was included from. */
  readonly from?: Link;
  readonly idl: Html;
  readonly description: Html;
  readonly parameters: readonly { readonly name: string; readonly text: Html }[];
  readonly returns: Html;
  readonly exceptions: readonly { readonly exception: Link; readonly code?: Link; readonly text: Html }[];
  readonly errata: readonly { readonly href: string; readonly kind: string; readonly summary: Html }[];
  readonly styles: readonly { readonly name: string; readonly code: Html }[];
  readonly note: Html;
}

type Subject = Definition | Member;

const distinct = <Value>(values: readonly Value[]) => [...new Set(values)];
const argumentsOf = (subject: Subject) => ('arguments' in subject ? subject.arguments : []);

function badgesOf(subject: Subject, owner: Definition): Badge[] {
  const isExtension = [subject, owner].some((item) => findExtendedAttribute(item, 'Extension'));
  // What extends a standard is in none of its levels.
  const since =
    extendedAttributeValue(subject, 'Since') ??
    (isExtension ? undefined : extendedAttributeValue(owner, 'Since'));
  const modifiers = Object.entries({
    static: subject !== owner && isStatic(subject as Member),
    'read-only': 'readonly' in subject && subject.readonly,
    required: 'required' in subject && subject.required,
  });
  return [
    ...modifiers.filter(([, holds]) => holds).map(([text]): Badge => ({ kind: 'modifier', text })),
    ...(since === undefined ? [] : [{ kind: 'since', text: since } as const]),
    ...(isExtension ? [{ kind: 'extension', text: 'Extension' } as const] : []),
  ];
}

/** When an attribute raises an exception that its comment does not explain. */
function occasionOf(subject: Subject, exception: string): string {
  if (subject.kind !== 'attribute') return '';
  const sides = Object.entries({ reading: subject.getRaises, setting: subject.setRaises });
  return `on ${sides.flatMap(([side, raises]) => (raises.includes(exception) ? side : [])).join(' and ')}`;
}

function thrownBy(subjects: readonly Subject[], comments: readonly Comment[]): Thrown[] {
  const explained = comments.flatMap((comment) => comment.throws);
  const others = distinct(subjects.flatMap(exceptionsOf))
    .filter((name) => !explained.some(({ exception }) => exception === name))
    .map((exception) => ({ exception, text: occasionOf(subjects[0], exception) }));
  return [...explained, ...others];
}

function proseOf({ map }: Reference, subjects: readonly Subject[], scope: Scope) {
  const comments = distinct(subjects.map(({ doc }) => doc)).map(parseComment);
  const parameters = new Map([
    ...subjects.flatMap(argumentsOf).flatMap(({ name, doc }) => (doc ? [[name, doc] as const] : [])),
    ...comments.flatMap((comment) => [...comment.parameters]),
  ]);
  for (const argument of subjects.flatMap(argumentsOf)) {
    const [text, remark] = [parameters.get(argument.name) ?? '', remarkOn(argument)];
    if (!text.endsWith(remark)) parameters.set(argument.name, `${text} ${remark}`.trim());
  }
  const joined = (part: 'description' | 'returns', separator: string) =>
    distinct(comments.map((comment) => comment[part]))
      .join(separator)
      .trim();
  return {
    description: renderPassage(joined('description', '\n\n'), scope),
    parameters: Array.from(parameters, ([name, text]) => ({ name, text: renderPhrase(text, scope) })),
    returns: renderPhrase(joined('returns', ' '), scope),
    exceptions: thrownBy(subjects, comments).map(({ exception, code, text }) => ({
      exception: map.link(exception),
      code:
        code === undefined
          ? undefined
          : { text: code, href: map.href(`${exception}.${code}`) ?? map.href(code) },
      text: renderPhrase(text, scope),
    })),
  };
}

/** The addresses of the definitions that a signature uses, by the names that one style gives them. */
function linksInStyle(reference: Reference, used: readonly string[], style: string) {
  const links = new Map<string, string | undefined>();
  for (const definition of used.flatMap((name) => findDefinition(reference.model, name) ?? [])) {
    const spelling = reference.spellings(definition).find((candidate) => candidate.style === style);
    for (const name of spelling?.names.slice(0, 1) ?? [])
      links.set(name, reference.map.href(definition.name));
  }
  return links;
}

/** The item without the extended attributes that its badges stand for. */
function withoutBadges<Item extends Subject>(item: Item): Item {
  const extendedAttributes = item.extendedAttributes.filter(
    ({ name }) => name !== 'Since' && name !== 'Extension',
  );
  return { ...item, extendedAttributes };
}

function idlOf(definition: Definition, overloads?: readonly Member[]): string {
  if (!overloads) return printHeader(withoutBadges(definition));
  return overloads.map((member) => printMember(withoutBadges(member), { raises: true })).join('\n');
}

/** The entry of a definition, or with `slot` of one of its members. */
export function entryOf(reference: Reference, definition: Definition, slot?: Slot): Entry {
  const { model, map, notes } = reference;
  const subjects = slot?.overloads ?? [definition];
  const name = slot?.name ?? definition.name;
  const argumentNames = subjects.flatMap(argumentsOf).map((argument) => argument.name);
  const scope = reference.scope(definition.name, [name, ...argumentNames]);
  const base = !slot && isContainer(definition) ? definition.base : undefined;
  const used = distinct([
    ...subjects.flatMap((subject) => [...namesUsedBy(subject)]),
    ...(base ? [base] : []),
  ]);
  const from = slot?.overloads[0].from;
  const noteKeys = slot ? [`${definition.name}.${name}`, ...(from ? [`${from}.${name}`] : [])] : [name];
  const note = noteKeys.map((key) => notes.get(key)).find(Boolean) ?? '';

  return {
    name,
    id: slot?.id,
    badges: badgesOf(subjects[0], definition),
    from: from === undefined ? undefined : map.link(from),
    idl: highlight(idlOf(definition, slot?.overloads), 'idl', (word) =>
      used.includes(word) ? map.href(word) : undefined,
    ),
    ...proseOf(reference, subjects, scope),
    errata: distinct(subjects.flatMap((subject) => errataOf(model, subject))).map(
      ({ id, kind, summary }) => ({
        href: `${map.errataPath}#${map.erratumId(id)}`,
        kind,
        summary: renderPhrase(summary || id, scope),
      }),
    ),
    styles: reference.spellings(definition, slot?.overloads).map(({ style, code }) => {
      const links = linksInStyle(reference, used, style);
      return { name: style, code: highlight(code, 'ts', (word) => links.get(word)) };
    }),
    note: renderPassage(note, { ...scope, relativeLink: (href) => href }),
  };
}
