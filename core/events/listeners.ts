import type { EventListener } from '../../generated/typescript/index.js';
import { asString, wrongArgument } from '../tree/arguments.js';
import type { Node } from '../tree/node.js';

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
  useCapture: boolean,
): void {
  const member = 'EventTarget.addEventListener';
  const type = asString(eventType, member);
  const capture = asCapture(useCapture, member);
  checkListener(listener, member);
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
  useCapture: boolean,
): void {
  const member = 'EventTarget.removeEventListener';
  const type = asString(eventType, member);
  const capture = asCapture(useCapture, member);
  if (listener != null) checkListener(listener, member);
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

/** Tells a node's new document of the listeners that the node already has. */
export function recountListeners(node: Node): void {
  const { listeners, document } = node._state;
  listeners?.forEach((registrations, type) => document._audience.count(type, registrations.length));
}

function find(
  registrations: Registration[],
  listener: EventListener,
  capture: boolean,
): Registration | undefined {
  return registrations.find((other) => other.listener === listener && other.capture === capture);
}

function checkListener(listener: EventListener, member: string): void {
  if (typeof listener === 'function' || typeof listener?.handleEvent === 'function') return;
  throw wrongArgument(member, 'a function or an object with handleEvent', listener);
}

/** An options object, as browsers take, would silently count as true. */
function asCapture(value: unknown, member: string): boolean {
  if (typeof value === 'object' && value !== null)
    throw wrongArgument(member, 'a boolean for useCapture', value);
  return Boolean(value);
}
