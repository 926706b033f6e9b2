// The events that stand in for a user agent.
import { dispatch } from '../events/dispatch.js';
import { Event } from '../events/event.js';
import { MouseEvent } from '../events/mouse-event.js';
import type { Element } from '../interfaces/element.js';
import type { HTMLElement } from './element.js';

const EVENTS = {
  blur: { bubbles: false, cancelable: false },
  change: { bubbles: true, cancelable: false },
  click: { bubbles: true, cancelable: true },
  focus: { bubbles: false, cancelable: false },
  reset: { bubbles: true, cancelable: true },
  select: { bubbles: true, cancelable: false },
  submit: { bubbles: true, cancelable: true },
};

/** Returns false if a listener cancelled the event. */
export function fire(target: Element, type: keyof typeof EVENTS): boolean {
  const event = type === 'click' ? new MouseEvent() : new Event();
  event.initEvent(type, EVENTS[type].bubbles, EVENTS[type].cancelable);
  return dispatch(target, event);
}

export function focus(element: HTMLElement & { disabled?: boolean }): void {
  const document = element._document;
  if (element.disabled || document._focused === element) return;
  if (document._focused !== null) blur(document._focused);
  // A listener for that `blur` may have moved the focus itself.
  if (document._focused !== null) return;
  document._focused = element;
  fire(element, 'focus');
}

export function blur(element: Element): void {
  const { document } = element._state;
  if (document._focused !== element) return;
  document._focused = null;
  fire(element, 'blur');
}

/** Runs an action unless it is under way, so that a `submit` listener may call `submit`. */
export class Latch {
  #busy = false;

  run(action: () => void): void {
    if (this.#busy) return;
    this.#busy = true;
    try {
      action();
    } finally {
      this.#busy = false;
    }
  }
}
