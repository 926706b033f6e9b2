import type * as dom from '../../generated/typescript/index.js';
import { asNode, type Node } from '../interfaces/node.js';
import { asInteger } from '../tree/arguments.js';
import { UIEvent } from './ui-event.js';

export class MouseEvent extends UIEvent implements dom.MouseEvent {
  #pointer = { screenX: 0, screenY: 0, clientX: 0, clientY: 0, button: 0 };
  #keys = { ctrl: false, alt: false, shift: false, meta: false };
  #relatedTarget: Node | null = null;

  override get [Symbol.toStringTag](): string {
    return 'MouseEvent';
  }

  get screenX(): number {
    return this.#pointer.screenX;
  }

  get screenY(): number {
    return this.#pointer.screenY;
  }

  get clientX(): number {
    return this.#pointer.clientX;
  }

  get clientY(): number {
    return this.#pointer.clientY;
  }

  get button(): number {
    return this.#pointer.button;
  }

  get ctrlKey(): boolean {
    return this.#keys.ctrl;
  }

  get altKey(): boolean {
    return this.#keys.alt;
  }

  get shiftKey(): boolean {
    return this.#keys.shift;
  }

  get metaKey(): boolean {
    return this.#keys.meta;
  }

  get relatedTarget(): Node | null {
    return this.#relatedTarget;
  }

  initMouseEvent(
    typeArg: string,
    canBubbleArg: boolean,
    cancelableArg: boolean,
    viewArg: dom.AbstractView | null,
    detailArg: number,
    screenXArg: number,
    screenYArg: number,
    clientXArg: number,
    clientYArg: number,
    ctrlKeyArg: boolean,
    altKeyArg: boolean,
    shiftKeyArg: boolean,
    metaKeyArg: boolean,
    buttonArg: number,
    relatedTargetArg: Node | null,
  ): void {
    const member = 'MouseEvent.initMouseEvent';
    const [detail, screenX, screenY, clientX, clientY, button] = [
      detailArg,
      screenXArg,
      screenYArg,
      clientXArg,
      clientYArg,
      buttonArg,
    ].map((value) => asInteger(value ?? 0, member));
    const relatedTarget = relatedTargetArg == null ? null : asNode(relatedTargetArg, member);
    if (!this._init(typeArg, canBubbleArg, cancelableArg, member)) return;
    this._view = viewArg ?? null;
    this._detail = detail;
    this.#pointer = { screenX, screenY, clientX, clientY, button };
    this.#keys = { ctrl: !!ctrlKeyArg, alt: !!altKeyArg, shift: !!shiftKeyArg, meta: !!metaKeyArg };
    this.#relatedTarget = relatedTarget;
  }
}
