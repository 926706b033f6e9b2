// How a `META` element declares an encoding.
import type { Encoding } from '../encoding/encoding.js';
import { findWebEncoding } from '../encoding/labels.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import { attributeOf, hasAttribute } from '../tree/attribute-slots.js';

const CHARSET_PARAMETER = /charset\s*=\s*["']?([^\s"';]+)/i;

/** The encoding label in a `META` with these attributes. */
export function labelInMeta(valueOf: (name: string) => string | null | undefined): string | undefined {
  const isContentType = valueOf('http-equiv')?.trim().toLowerCase() === 'content-type';
  const contentType = (isContentType && valueOf('content')) || '';
  return valueOf('charset') ?? CHARSET_PARAMETER.exec(contentType)?.[1];
}

function declarationsIn(document: Document): { meta: Element; label: string }[] {
  return ([...document.getElementsByTagName('meta')] as Element[]).flatMap((meta) => {
    const label = labelInMeta((name) => attributeOf(meta, name));
    return label === undefined ? [] : [{ meta, label }];
  });
}

/** The document itself, or a corrected copy if it would otherwise be read back in another encoding. */
export function withEncodingDeclared(document: Document, encoding: Encoding): Document {
  const declared = declarationsIn(document);
  const isRight = ({ label }: { label: string }) => findWebEncoding(label) === findWebEncoding(encoding.name);
  if (declared.length === 0 ? encoding.isUnicode : declared.every(isRight)) return document;

  const copy = document.cloneNode(true) as Document;
  for (const { meta } of declarationsIn(copy)) {
    if (hasAttribute(meta, 'charset')) meta.setAttribute('charset', encoding.name);
    else meta.setAttribute('content', `text/html; charset=${encoding.name}`);
  }
  if (declared.length === 0) {
    const meta = copy.createElement('meta');
    meta.setAttribute('charset', encoding.name);
    const head = copy.getElementsByTagName('head').item(0) ?? copy.documentElement;
    head?.insertBefore(meta, head.firstChild);
  }
  return copy;
}
