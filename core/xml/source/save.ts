// Saves a document that has kept its source.
import type { Encoding } from '../../encoding/encoding.js';
import { encodingNamed, findEncoding } from '../../encoding/labels.js';
import type { Document } from '../../interfaces/document.js';
import { hasByteOrder, labelOf, repertoireOf, writeDeclaration } from '../write/declaration.js';
import { checkOutline } from '../write/writer.js';
import { Draft } from './draft.js';
import type { KeptSource } from './kept-source.js';
import { SourceWriter } from './source-writer.js';

/** What the caller asks for. What it leaves open stays as the source has it. */
export interface Wishes {
  readonly declaration: boolean | undefined;
  readonly encoding: Encoding | undefined;
}

const MARK = '\ufeff';

/** The encoding that the source came in, or as a string declares. Undefined if that one is unknown. */
function ownEncodingOf({ _prolog: prolog }: Document): Encoding | undefined {
  return prolog.inputEncoding === null
    ? findEncoding(prolog.xmlEncoding ?? 'UTF-8')
    : encodingNamed(prolog.inputEncoding);
}

export const encodingToSave = (document: Document, { encoding }: Wishes): Encoding =>
  encoding ?? ownEncodingOf(document) ?? encodingNamed('UTF-8');

const fitsIn = (encoding: Encoding) => (text: string) =>
  encoding.isUnicode || [...text].every((character) => encoding.canEncode(character.codePointAt(0)!));

const fitsAlways = () => true;

export function saveAsText(document: Document, source: KeptSource, wishes: Wishes): string {
  const isRecoded = wishes.encoding !== undefined && wishes.encoding !== ownEncodingOf(document);
  return (
    (source.hasMark && !isRecoded ? MARK : '') +
    draftOf(document, source, wishes, isRecoded, fitsAlways).toString()
  );
}

export function saveAsBytes(document: Document, source: KeptSource, wishes: Wishes): Uint8Array {
  const encoding = encodingToSave(document, wishes);
  const isRecoded = encoding !== ownEncodingOf(document);
  const isAsRead = !isRecoded && document.inputEncoding !== null;
  if (isAsRead && source.bytes !== null) {
    const draft = draftOf(document, source, wishes, false, fitsAlways);
    const spliced = draft.toBytes(source.bytes, encoding);
    // In ISO-2022-JP, a range may rely on an escape sequence that the edit has taken away.
    if (encoding.decodeLeniently(spliced) === draft.toString()) return spliced;
  }
  const needsMark = hasByteOrder(encoding) && (!isAsRead || wishes.declaration === false);
  const mark = needsMark || (source.hasMark && encoding.isUnicode && !isRecoded) ? MARK : '';
  const fits = isAsRead && source.bytes === null ? fitsAlways : fitsIn(encoding);
  return encoding.encode(mark + draftOf(document, source, wishes, isRecoded, fits).toString());
}

function draftOf(
  document: Document,
  source: KeptSource,
  wishes: Wishes,
  isRecoded: boolean,
  fits: (text: string) => boolean,
): Draft {
  checkOutline(document);
  const encoding = encodingToSave(document, wishes);
  const label = (isRecoded ? null : document.xmlEncoding) ?? labelOf(encoding);
  const version = document.xmlVersion!;
  const repertoire = repertoireOf(encoding, version, label);
  const draft = new Draft(source);
  const former = source.text.slice(0, source.declarationEnd);
  if (wishes.declaration !== false && former !== '') {
    const declaration = updated(former, document, source.twin, isRecoded ? label : null);
    if (declaration === former) draft.copy(0, former.length);
    else draft.add(declaration);
  } else if (wishes.declaration ?? (isRecoded || version !== '1.0' || document._standalone)) {
    draft.add(writeDeclaration(version, label, document._standalone));
  }
  const isReadOtherwise = isRecoded || version !== source.twin.xmlVersion;
  new SourceWriter(document, source, draft, repertoire, isReadOtherwise ? fitsIn(repertoire) : fits).write();
  return draft;
}

/** The source's declaration, with only the values that have changed replaced. */
function updated(declaration: string, document: Document, twin: Document, newLabel: string | null): string {
  const [quote] = /["']/.exec(declaration)!;
  const set = (name: string, value: string, place: RegExp) => {
    const setting = new RegExp(`(?<=\\s${name}\\s*=\\s*["'])[^"']*`);
    declaration = setting.test(declaration)
      ? declaration.replace(setting, value)
      : declaration.replace(place, `$& ${name}=${quote}${value}${quote}`);
  };
  if (document.xmlVersion !== twin.xmlVersion) set('version', document.xmlVersion!, /xml/);
  if (newLabel !== null) set('encoding', newLabel, /["'][^"']*["']/);
  if (document._standalone !== twin._standalone)
    set('standalone', document._standalone ? 'yes' : 'no', /.*["']/s);
  return declaration;
}
