import type * as dom from '../../generated/typescript/index.js';
import { CDATA_SECTION_NODE } from '../tree/constants.js';
import type { Document } from './document.js';
import { Text } from './text.js';

export class CDATASection extends Text implements dom.CDATASection {
  override get nodeType(): number {
    return CDATA_SECTION_NODE;
  }

  override get nodeName(): string {
    return '#cdata-section';
  }

  override get [Symbol.toStringTag](): string {
    return 'CDATASection';
  }

  override _clone(document: Document): CDATASection {
    return new CDATASection(document, this._data);
  }

  override _import(document: Document): CDATASection {
    return document.createCDATASection(this._data);
  }
}
