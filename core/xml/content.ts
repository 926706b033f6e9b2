import { CDATASection } from '../interfaces/cdata-section.js';
import { Comment } from '../interfaces/comment.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import { EntityReference } from '../interfaces/entity-reference.js';
import type { Node } from '../interfaces/node.js';
import { ProcessingInstruction } from '../interfaces/processing-instruction.js';
import { Text } from '../interfaces/text.js';
import { freeze } from '../mutation/copy.js';
import { noteEntityUrl } from '../tree/base-uri.js';
import { ENTITY_NODE } from '../tree/constants.js';
import { Delimiters, Indentation } from './character-data.js';
import {
  AMPERSAND,
  BANG,
  GREATER_THAN,
  HASH,
  LESS_THAN,
  NEWLINE,
  predefinedEntity,
  QUESTION_MARK,
  SLASH,
} from './characters.js';
import type { ParseContext } from './context.js';
import { shorten, type XmlParseError } from './error.js';
import { NamespaceScope } from './namespace-scope.js';
import type { Scanner } from './scanner.js';
import { StartTagReader } from './start-tag.js';

/** The reading of one text: the one that the reader started in, or an entity's. */
class Frame {
  readonly delimiters = new Delimiters();

  constructor(
    readonly outer: Frame | null,
    /** How many elements were open when it began. It must leave as many. */
    readonly depth: number,
    /** The last child of the open element when it began. */
    readonly lastBefore: Node | null = null,
  ) {}
}

/** Reads a comment or a processing instruction if one comes next. They may stand anywhere. */
export function readMiscellany(scanner: Scanner, document: Document): Node | null {
  if (scanner.isAt('<!--')) return new Comment(document, scanner.readComment());
  if (!scanner.isAt('<?')) return null;
  const { target, data } = scanner.readProcessingInstruction();
  return new ProcessingInstruction(document, target, data);
}

/** Reads elements and all that they hold. The tree is its stack, so nothing recurses. */
export class ContentReader {
  readonly document: Document;
  /** With `keepSource`, the nodes that stand in the place of references. */
  readonly fromEntities = new Set<Node>();
  private readonly scanner: Scanner;
  private readonly scope = new NamespaceScope();
  private readonly tags: StartTagReader;
  private readonly indentation = new Indentation();
  /** Where the start tag of each open element is. */
  private readonly openTags: number[] = [];
  private frame = new Frame(null, 0);
  /** Text that may yet go on, past a reference. */
  private pendingText = '';

  constructor(
    private readonly context: ParseContext,
    private parent: Node,
  ) {
    this.scanner = context.scanner;
    this.document = context.document;
    this.tags = new StartTagReader(context, this.scope, parent.nodeType === ENTITY_NODE);
  }

  /** Binds a prefix as an ancestor would have. */
  inherit(prefix: string, uri: string): void {
    this.scope.declare(this.scope.binding(prefix), uri, -1);
  }

  /** At the `<` of the root element's start tag. */
  readRoot(): void {
    this.readStartTag();
    while (this.openTags.length > 0) this.readItem();
    this.document._parsedElements = this.tags.elements;
  }

  /** Reads the rest of the present text. */
  readToEnd(): void {
    while (!this.scanner.atEnd || this.frame.outer || this.openTags.length > 0) this.readItem();
    this.flushText();
  }

  private readItem(): void {
    const { scanner } = this;
    const next = scanner.peek();
    if (next === LESS_THAN) this.readMarkup();
    else if (next === AMPERSAND) this.readReference();
    else if (scanner.atEnd) this.leaveEntity();
    else this.readText();
  }

  private readText(): void {
    const { scanner } = this;
    const start = scanner.pos;
    scanner.pos = this.frame.delimiters.endOfData(scanner);
    this.pendingText += scanner.text.slice(start, scanner.pos);
  }

  private flushText(): void {
    if (this.pendingText === '') return;
    this.parent._append(new Text(this.document, this.pendingText));
    this.pendingText = '';
  }

  /** Reads markup, and goes on for as long as only plain text lies between. Most of a parse is spent here. */
  private readMarkup(): void {
    this.flushText();
    const { scanner, document, openTags, indentation } = this;
    const { text } = scanner;
    const plainEnd = this.frame.delimiters.endOfPlainText(scanner);
    for (;;) {
      const second = text.charCodeAt(scanner.pos + 1);
      if (second === SLASH) this.readEndTag();
      else if (second === BANG || second === QUESTION_MARK) this.parent._append(this.readLeaf());
      else this.readStartTag();

      const start = scanner.pos;
      if (openTags.length === 0 || start >= plainEnd) return;
      const first = text.charCodeAt(start);
      if (first === LESS_THAN) continue;
      const end = text.indexOf('<', start);
      if (end < 0 || end > plainEnd) return;
      const data = first === NEWLINE ? indentation.slice(text, start, end) : text.slice(start, end);
      this.parent._append(new Text(document, data));
      scanner.pos = end;
    }
  }

  private readLeaf(): Node {
    const { scanner, document } = this;
    if (scanner.isAt('<![CDATA[')) return new CDATASection(document, scanner.readCdataSection());
    const node = readMiscellany(scanner, document);
    if (node) return node;
    throw scanner.error('Inside an element, "<!" can only start a comment or a CDATA section');
  }

  private readStartTag(): void {
    const start = this.scanner.pos;
    const depth = this.openTags.length;
    if (depth >= this.context.settings.maxDepth) throw this.context.entities.tooDeep('Elements', start);
    const element = this.tags.read(depth);
    this.parent._append(element);
    if (this.tags.wasEmpty) {
      this.scope.close(depth);
    } else {
      this.openTags.push(start);
      this.parent = element;
    }
  }

  private readEndTag(): void {
    const { scanner, openTags } = this;
    const start = scanner.pos;
    if (openTags.length === this.frame.depth) {
      const isInEntity = scanner.entity !== null;
      throw scanner.error(
        isInEntity
          ? 'An entity cannot close an element that it did not open'
          : 'This end tag has no start tag',
      );
    }
    const { text } = scanner;
    const name = (this.parent as Element)._name.qualifiedName;
    if (!text.startsWith(name, start + 2)) throw this.wrongEndTag(start);
    scanner.pos = start + 2 + name.length;
    if (text.charCodeAt(scanner.pos) !== GREATER_THAN) {
      scanner.skipSpace();
      if (scanner.peek() !== GREATER_THAN) throw this.wrongEndTag(start);
    }
    scanner.pos++;
    openTags.pop();
    this.scope.close(openTags.length);
    this.parent = this.parent._parent!;
  }

  private wrongEndTag(start: number): XmlParseError {
    const { scanner } = this;
    scanner.pos = start + '</'.length;
    const name = scanner.readName('the name of the element to close');
    if (name !== this.parent.nodeName) {
      return scanner.error(`The end tag </${shorten(name)}> does not match ${this.describeOpenTag()}`, start);
    }
    scanner.skipSpace();
    return scanner.expected('">" to close the end tag');
  }

  private describeOpenTag(): string {
    const { line } = this.scanner.error('', this.openTags.at(-1));
    return `<${shorten(this.parent.nodeName)}> of line ${line}`;
  }

  private readReference(): void {
    const { scanner } = this;
    if (scanner.peek(1) === HASH) {
      this.pendingText += scanner.readCharacterReference();
      return;
    }
    const start = scanner.pos;
    const name = scanner.readEntityReference();
    const character = predefinedEntity(name);
    if (character === undefined) this.enterEntity(name, start);
    else this.pendingText += character;
  }

  private enterEntity(name: string, referenceStart: number): void {
    const { entities, settings } = this.context;
    const entity = entities.findGeneral(name, referenceStart);
    const isRead = entity !== undefined && entities.enter(entity, referenceStart);
    if (isRead) this.frame = new Frame(this.frame, this.openTags.length, this.parent._last);
    if (isRead && !settings.keepReferences) return;

    // A reference whose text is unknown stays in either mode, so that saving does not lose it.
    this.flushText();
    const reference = new EntityReference(this.document, name);
    this.parent._append(reference);
    if (isRead) this.parent = reference;
  }

  private leaveEntity(): void {
    const { scanner, frame } = this;
    if (this.openTags.length > frame.depth) throw scanner.error(`${this.describeOpenTag()} is never closed`);
    this.context.entities.checkLength(this.pendingText);
    const { url } = scanner.entity!;
    scanner.leave();
    this.frame = frame.outer!;
    if (!this.context.settings.keepReferences) {
      if (url !== null) noteEntityUrl(this.parent, frame.lastBefore, url);
      if (this.context.settings.keepSource && this.frame.outer === null)
        for (let node = this.parent._last!; node !== frame.lastBefore; node = node._previous!)
          this.fromEntities.add(node);
      return;
    }

    this.flushText();
    if (this.frame.outer === null) freeze(this.parent);
    this.parent = this.parent._parent!;
  }
}
