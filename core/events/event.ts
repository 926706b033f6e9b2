import * as dom from '../../generated/typescript/index.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Node } from '../interfaces/node.js';
import { asOptionalString, noConstructor, wrongArgument } from '../tree/arguments.js';
import { INVALID_STATE_ERR, UNSPECIFIED_EVENT_TYPE_ERR } from '../tree/constants.js';
import { defineConstants } from '../tree/define-constants.js';
import { INSPECT, quote } from '../tree/describe.js';
import { EventException } from './event-exception.js';

/** The `eventPhase` of an event that is not being dispatched. */
export const AT_REST = 0;

export class Event implements dom.Event {
  _type = '';
  _bubbles = false;
  _cancelable = false;
  _target: Node | null = null;
  _currentTarget: Node | null = null;
  _phase = AT_REST;
  _stopped = false;
  _canceled = false;
  readonly _timeStamp = Date.now();

  static {
    defineConstants(this, dom.Event);
  }

  /** A browser's arguments would otherwise be dropped without a word. */
  constructor(...unwanted: []) {
    if (unwanted.length > 0) throw noConstructor(this);
  }

  get [Symbol.toStringTag](): string {
    return 'Event';
  }

  get type(): string {
    return this._type;
  }

  get target(): Node | null {
    return this._target;
  }

  get currentTarget(): Node | null {
    return this._currentTarget;
  }

  get eventPhase(): number {
    return this._phase;
  }

  get bubbles(): boolean {
    return this._bubbles;
  }

  get cancelable(): boolean {
    return this._cancelable;
  }

  get timeStamp(): number {
    return this._timeStamp;
  }

  stopPropagation(): void {
    this._stopped = true;
  }

  preventDefault(): void {
    if (this._cancelable) this._canceled = true;
  }

  initEvent(eventTypeArg: string, canBubbleArg: boolean, cancelableArg: boolean): void {
    this._init(eventTypeArg, canBubbleArg, cancelableArg, 'Event.initEvent');
  }

  /** Returns false, and does nothing, while the event is being dispatched. */
  _init(type: string, bubbles: boolean, cancelable: boolean, member: string): boolean {
    if (this._phase !== AT_REST) return false;
    this._type = asOptionalString(type, member) ?? '';
    this._bubbles = Boolean(bubbles);
    this._cancelable = Boolean(cancelable);
    this._stopped = this._canceled = false;
    return true;
  }

  [INSPECT](): string {
    const at = this._target === null ? '' : ` at ${this._target._describe()}`;
    return `[${this[Symbol.toStringTag]} ${quote(this._type)}${at}]`;
  }
}

/** A caller's argument as an event that is ready to be dispatched. */
export function asEvent(value: unknown, member: string): Event {
  if (!(value instanceof Event)) throw wrongArgument(member, 'an Event from createEvent', value);
  if (value._type === '') {
    throw new EventException(
      UNSPECIFIED_EVENT_TYPE_ERR,
      `${member}: the event has no type; call initEvent first.`,
    );
  }
  if (value._phase !== AT_REST)
    throw domError(INVALID_STATE_ERR, member, 'the event is already being dispatched');
  return value;
}
