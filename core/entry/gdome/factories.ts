// The constructors that gdome2 has and the IDL lacks. Each gives a handle with one reference.
import {
  type GdomeDOMImplementation,
  type GdomeEvent,
  type GdomeMutationEvent,
  wrap,
} from '../../../generated/gdome/index.js';
import { Event } from '../../events/event.js';
import { MutationEvent } from '../../events/mutation-event.js';
import { implementation } from '../../interfaces/dom-implementation.js';

export function gdome_di_mkref(): GdomeDOMImplementation {
  return wrap(implementation);
}

/** A new event, to be set up by `gdome_evnt_initEvent`. */
export function gdome_evnt_mkref(): GdomeEvent {
  return wrap(new Event());
}

/** A new event, to be set up by `gdome_mevnt_initMutationEvent`. */
export function gdome_mevnt_mkref(): GdomeMutationEvent {
  return wrap(new MutationEvent());
}
