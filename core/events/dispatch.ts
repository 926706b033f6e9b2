import type { Node } from '../interfaces/node.js';
import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE } from '../tree/constants.js';
import { subtreeOf } from '../tree/traversal.js';
import { AT_REST, type Event } from './event.js';

/** Returns false if a listener prevented the default action. */
export function dispatch(target: Node, event: Event): boolean {
  // The path is fixed first, whatever listeners then do to the tree.
  const ancestors = [];
  for (let node = target._parent; node !== null; node = node._parent) ancestors.push(node);

  event._target = target;
  try {
    for (let index = ancestors.length - 1; index >= 0; index--)
      notify(ancestors[index], event, CAPTURING_PHASE);
    notify(target, event, AT_TARGET);
    if (event._bubbles) for (const ancestor of ancestors) notify(ancestor, event, BUBBLING_PHASE);
    return !event._canceled;
  } finally {
    event._phase = AT_REST;
    event._currentTarget = null;
    event._stopped = event._canceled = false;
  }
}

/** Dispatches the event to each descendant of `root` in turn. */
export function dispatchToSubtree(root: Node, event: Event): void {
  for (const node of subtreeOf(root).slice(1)) dispatch(node, event);
}

function notify(node: Node, event: Event, phase: number): void {
  const registrations = node._state.listeners?.get(event._type);
  if (registrations === undefined || event._stopped) return;
  event._phase = phase;
  event._currentTarget = node;
  // Listeners added from here on are past `count`, and wait for the next event.
  for (let index = 0, count = registrations.length; index < count; index++) {
    const { listener, capture, removed } = registrations[index];
    if (removed || capture !== (phase === CAPTURING_PHASE)) continue;
    try {
      if (typeof listener === 'function') listener.call(node, event);
      else listener.handleEvent(event);
    } catch (error) {
      // Not `reportError`, which ends the process in some runtimes.
      console.error('A listener for %o threw:', event._type, error);
    }
  }
}
