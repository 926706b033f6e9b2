import type * as dom from '../../generated/typescript/index.js';
import { COMMENT_NODE } from '../tree/constants.js';
import { CharacterData } from './character-data.js';
import type { Document } from './document.js';

export class Comment extends CharacterData implements dom.Comment {
  get nodeType(): number {
    return COMMENT_NODE;
  }

  get nodeName(): string {
    return '#comment';
  }

  get [Symbol.toStringTag](): string {
    return 'Comment';
  }

  _clone(document: Document): Comment {
    return new Comment(document, this._data);
  }
}
