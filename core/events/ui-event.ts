import type * as dom from '../../generated/typescript/index.js';
import { asInteger } from '../tree/arguments.js';
import { Event } from './event.js';

export class UIEvent extends Event implements dom.UIEvent {
  _view: dom.AbstractView | null = null;
  _detail = 0;

  override get [Symbol.toStringTag](): string {
    return 'UIEvent';
  }

  get view(): dom.AbstractView | null {
    return this._view;
  }

  get detail(): number {
    return this._detail;
  }

  initUIEvent(
    typeArg: string,
    canBubbleArg: boolean,
    cancelableArg: boolean,
    viewArg: dom.AbstractView | null,
    detailArg: number,
  ): void {
    const member = 'UIEvent.initUIEvent';
    const detail = asInteger(detailArg ?? 0, member);
    if (!this._init(typeArg, canBubbleArg, cancelableArg, member)) return;
    this._view = viewArg ?? null;
    this._detail = detail;
  }
}
