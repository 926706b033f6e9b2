import { asInteger } from '../tree/arguments.js';
import { Event } from './event.js';

/** There are no views here, so an event only carries the one that it is given. */
export type AbstractView = object;

export class UIEvent extends Event {
  _view: AbstractView | null = null;
  _detail = 0;

  override get [Symbol.toStringTag](): string {
    return 'UIEvent';
  }

  get view(): AbstractView | null {
    return this._view;
  }

  get detail(): number {
    return this._detail;
  }

  initUIEvent(
    typeArg: string,
    canBubbleArg: boolean,
    cancelableArg: boolean,
    viewArg: AbstractView | null,
    detailArg: number,
  ): void {
    const member = 'UIEvent.initUIEvent';
    const detail = asInteger(detailArg ?? 0, member);
    if (!this._init(typeArg, canBubbleArg, cancelableArg, member)) return;
    this._view = viewArg ?? null;
    this._detail = detail;
  }
}
