import { domError } from '../interfaces/dom-exception.js';
import { asString } from '../tree/arguments.js';
import { NOT_SUPPORTED_ERR } from '../tree/constants.js';
import { quote } from '../tree/describe.js';
import { Event } from './event.js';
import { MouseEvent } from './mouse-event.js';
import { MutationEvent } from './mutation-event.js';
import { UIEvent } from './ui-event.js';

/** Takes the name of a module, as Level 2 does, or of an interface, as later levels do. */
export function createEvent(eventType: string): Event {
  const member = 'DocumentEvent.createEvent';
  const name = asString(eventType, member);
  switch (name.toLowerCase()) {
    case 'events':
    case 'event':
    case 'htmlevents':
      return new Event();
    case 'uievents':
    case 'uievent':
      return new UIEvent();
    case 'mouseevents':
    case 'mouseevent':
      return new MouseEvent();
    case 'mutationevents':
    case 'mutationevent':
      return new MutationEvent();
    default:
      throw domError(
        NOT_SUPPORTED_ERR,
        member,
        `${quote(name)} is none of Events, HTMLEvents, UIEvents, MouseEvents and MutationEvents`,
      );
  }
}
