// What `keepSource` keeps. It is worked out after the parse, and edits are found by comparing nodes with
// copies of what they were, so neither the parser nor the tree does any work for it.
import { isMultiByte } from '../../encoding/labels.js';
import type { Document } from '../../interfaces/document.js';
import type { Node } from '../../interfaces/node.js';
import { TEXT_NODE } from '../../tree/constants.js';
import { isReference } from '../../tree/expanded.js';
import type { XmlText } from '../decode.js';
import { endOfToken, tagAt } from './tokens.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A range, and before it the source that made no node: white space around the root, or empty entities. */
export interface LedRange extends Range {
  readonly lead: number;
}

/** Where a node came from. The range of an element is its start tag. */
export interface Origin extends LedRange {
  readonly parent: Node;
  /** The node, and any siblings that came from the same text through its entities. */
  readonly nodes: readonly Node[];
  /** A copy of the node as it was parsed, among copies of its siblings. */
  readonly twin: Node;
  endTag?: LedRange;
}

/** A reference that takes a declaration to read. */
export const ENTITY_REFERENCE = /(&(?!#|(?:lt|gt|amp|quot|apos);)[^;]+;)/;

export class KeptSource {
  /** With its own line ends, but without the byte order mark. */
  readonly text: string;
  readonly hasMark: boolean;
  /** The bytes after the mark, where encoding the text again might give others. */
  readonly bytes: Uint8Array | null;
  readonly declarationEnd: number;
  /** The document as it was parsed. */
  readonly twin: Document;
  readonly origins = new Map<Node, Origin>();
  /** Where the white space after the last node starts. */
  readonly tail: number;

  /** @param fromEntities The nodes that stand in the place of references. */
  constructor(
    document: Document,
    { original, hasMark, inputEncoding, bytes }: XmlText,
    fromEntities: ReadonlySet<Node>,
  ) {
    this.text = original;
    this.hasMark = hasMark;
    // The caller may use its buffer again.
    this.bytes = bytes && isMultiByte(inputEncoding!) ? bytes.slice() : null;
    this.declarationEnd = document._prolog.xmlVersion === null ? 0 : endOfToken(original, 0);
    this.twin = document._copy(true) as Document;
    this.tail = this.align(
      document,
      (node) => node.nodeType === TEXT_NODE || isReference(node) || fromEntities.has(node),
    );
  }

  /** Goes through the text and the tree in step. Returns where the last node ends. */
  private align(document: Document, isFromText: (node: Node) => boolean): number {
    const { text, origins } = this;
    let parent: Node = document;
    let node = document._first;
    let twin = this.twin._first;
    let lead = document._rules.keepsProlog ? 0 : this.declarationEnd;
    const take = (start: number, end: number, nodes: Node[]) => {
      origins.set(nodes[0], { lead, start, end, parent, nodes, twin: twin! });
      for (const taken of nodes) [node, twin] = [taken._next, twin!._next];
      lead = end;
    };

    for (let start = lead, end; start < text.length; start = end) {
      const isMarkup = text[start] === '<';
      const tag = isMarkup && !'/!?'.includes(text[start + 1]) ? tagAt(text, start) : null;
      end = tag?.end ?? endOfToken(text, start);
      if (!isMarkup) {
        const run = [];
        for (let next = node; next !== null && isFromText(next); next = next._next) run.push(next);
        for (const [length, nodes] of divide(text.slice(start, end), run))
          take(start, (start += length), nodes);
      } else if (text[start + 1] === '/') {
        const origin = origins.get(parent)!;
        origin.endTag = { lead, start, end };
        [node, twin, parent, lead] = [parent._next, origin.twin._next, origin.parent, end];
      } else {
        const [taken, copy] = [node!, twin!];
        take(start, end, [taken]);
        if (tag !== null && !tag.isEmpty) [parent, node, twin] = [taken, taken._first, copy._first];
      }
    }
    return lead;
  }
}

/** Gives each node its own part of the text, which can be done where no reference was expanded. */
function divide(text: string, run: Node[]): [length: number, nodes: Node[]][] {
  if (run.length === 0) return [];
  const parts = run.length === 1 ? [] : text.split(ENTITY_REFERENCE).filter(Boolean);
  const isItsPart = (node: Node, at: number) =>
    isReference(node) ? parts[at] === `&${node.nodeName};` : !ENTITY_REFERENCE.test(parts[at]);
  const isDivisible = parts.length === run.length && run.every(isItsPart);
  return isDivisible ? parts.map((part, at) => [part.length, [run[at]]]) : [[text.length, run]];
}
