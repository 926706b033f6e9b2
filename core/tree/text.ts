import type * as dom from '../../generated/typescript/index.js';
import { announceData, announceInsertion } from '../events/mutation-events.js';
import { asOffset, CharacterData } from './character-data.js';
import { TEXT_NODE } from './constants.js';
import type { Document } from './document.js';
import { checkWritable } from './hierarchy.js';
import { link } from './links.js';
import { contentChanged, isHeard } from './mutation.js';

export class Text extends CharacterData implements dom.Text {
  get nodeType(): number {
    return TEXT_NODE;
  }

  get nodeName(): string {
    return '#text';
  }

  get [Symbol.toStringTag](): string {
    return 'Text';
  }

  splitText(offset: number): Text {
    const member = 'Text.splitText';
    checkWritable(this, member);
    const { _data: data, _parent: parent } = this;
    const at = asOffset(offset, data, member);
    const rest = this._clone(this._state.document);
    const parentValue = parent === null ? null : parent.nodeValue;

    rest._data = data.slice(at);
    this._data = data.slice(0, at);
    if (parent !== null) link(parent, rest, this._next);

    if (isHeard(this)) {
      announceData(this, data, this._data);
      if (parent !== null) announceInsertion(parent, rest);
    }
    contentChanged(parent ?? this, parentValue);
    return rest;
  }

  _clone(document: Document): Text {
    return new Text(document, this._data);
  }
}
