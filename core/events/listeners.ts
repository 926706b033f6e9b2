import type { EventListener } from '../../generated/typescript/index.js';
import type { Node } from '../interfaces/node.js';
import { asCallback, asString, wrongArgument } from '../tree/arguments.js';

export interface Registration {
  readonly listener: EventListener;
  readonly capture: boolean;
  /** Tells a dispatch in progress to pass over it. */
  removed: boolean;
}

/** A node's registrations by event type. A list only grows or is replaced, so a dispatch needs no copy. */
export type Listeners = Map<string, Registration[]>;

export function addListener(
  node: Node,
  eventType: string,
  listener: EventListener,
  useCapture: boolean | undefined,
): void {
  const member = 'EventTarget.addEventListener';
  const type = asString(eventType, member);
  const capture = asCapture(useCapture, member);
  asCallback(listener, 'handleEvent', member);
  const listeners: Listeners = (node._ownState().listeners ??= new Map());
  const registrations = listeners.get(type) ?? [];
  if (find(registrations, listener, capture) !== undefined) return;
  registrations.push({ listener, capture, removed: false });
  listeners.set(type, registrations);
  node._state.document._audience.count(type, 1);
}

export function removeListener(
  node: Node,
  eventType: string,
  listener: EventListener,
  useCapture: boolean | undefined,
): void {
  const member = 'EventTarget.removeEventListener';
  const type = asString(eventType, member);
  const capture = asCapture(useCapture, member);
  if (listener != null) asCallback(listener, 'handleEvent', member);
  const { listeners, document } = node._state;
  const registrations = listeners?.get(type) ?? [];
  const registration = find(registrations, listener, capture);
  if (registration === undefined) return;
  registration.removed = true;
  listeners?.set(
    type,
    registrations.filter((other) => other !== registration),
  );
  document._audience.count(type, -1);
}

/** Adds a node's listeners to its document's count, or takes them from it. */
export function countListeners(node: Node, sign: 1 | -1): void {
  const { listeners, document } = node._state;
  listeners?.forEach((registrations, type) => document._audience.count(type, sign * registrations.length));
}

/** Within one document, to a node that has none. */
export function moveListeners(from: Node, to: Node): void {
  to._ownState().listeners = from._state.listeners;
  from._ownState().listeners = null;
}

function find(
  registrations: Registration[],
  listener: EventListener,
  capture: boolean,
): Registration | undefined {
  return registrations.find((other) => other.listener === listener && other.capture === capture);
}

/** An options object, as browsers take, would silently count as true. */
function asCapture(value: unknown, member: string): boolean {
  if (typeof value === 'object' && value !== null)
    throw wrongArgument(member, 'a boolean for useCapture', value);
  return Boolean(value);
}
