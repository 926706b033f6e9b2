import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import {
  EventException,
  INVALID_STATE_ERR,
  NOT_SUPPORTED_ERR,
  UNSPECIFIED_EVENT_TYPE_ERR,
} from '../../core/entry/dom.js';
import { blank, expectCode, load, thrownBy } from './support.js';

function ping(doc, bubbles = true, cancelable = true) {
  const event = doc.createEvent('Events');
  event.initEvent('ping', bubbles, cancelable);
  return event;
}

/** Listens in both ways on three levels, and logs `name:phase`. */
function scene() {
  const { doc, root } = load('<a><b/></a>');
  const target = root.firstChild;
  const log = [];
  const note = (event) => log.push(`${event.currentTarget.nodeName}:${event.eventPhase}`);
  for (const node of [doc, root, target])
    for (const capture of [true, false]) node.addEventListener('ping', note, capture);
  return { doc, root, target, log };
}

describe('event flow', () => {
  test('captures, reaches the target and bubbles', () => {
    const { doc, target, log } = scene();
    const event = ping(doc);
    expect(target.dispatchEvent(event)).toBe(true);
    expect(log).toEqual(['#document:1', 'a:1', 'b:2', 'a:3', '#document:3']);
    expect(event).toMatchObject({ currentTarget: null, eventPhase: 0 });
    expect(event.target).toBe(target);
    expect(inspect(event)).toBe('[Event "ping" at Element <b>]');
  });

  test('ends at the target if the event does not bubble', () => {
    const { doc, target, log } = scene();
    target.dispatchEvent(ping(doc, false));
    expect(log).toEqual(['#document:1', 'a:1', 'b:2']);
  });

  test('stopPropagation lets the current node finish', () => {
    const { doc, root, target, log } = scene();
    root.addEventListener('ping', (event) => event.stopPropagation(), true);
    root.addEventListener('ping', () => log.push('last'), true);
    target.dispatchEvent(ping(doc));
    expect(log).toEqual(['#document:1', 'a:1', 'last']);
  });

  test('preventDefault works only on a cancelable event', () => {
    const { doc, target } = scene();
    doc.addEventListener('ping', (event) => event.preventDefault(), false);
    expect([true, false].map((cancelable) => target.dispatchEvent(ping(doc, true, cancelable)))).toEqual([
      false,
      true,
    ]);
  });

  test('keeps its path when a listener changes the tree', () => {
    const { doc, root, target, log } = scene();
    doc.addEventListener('ping', () => root.removeChild(target), true);
    target.dispatchEvent(ping(doc));
    expect(log).toHaveLength(5);
  });

  test('subTreeDispatchEvent targets each descendant', () => {
    const { doc, root } = load('<a><b>t</b><c/></a>');
    const targets = [];
    doc.addEventListener('ping', (event) => targets.push(event.target.nodeName), true);
    root.subTreeDispatchEvent(ping(doc));
    expect(targets).toEqual(['b', '#text', 'c']);
  });

  test('refuses an event without a type', () => {
    const { doc } = blank();
    const error = thrownBy(() => doc.dispatchEvent(doc.createEvent('Events')));
    expect(error).toBeInstanceOf(EventException);
    expect(error.code).toBe(UNSPECIFIED_EVENT_TYPE_ERR);
  });

  test('an event in flight cannot be sent or initialized again', () => {
    const { doc } = blank();
    const event = ping(doc);
    let error;
    doc.addEventListener(
      'ping',
      () => {
        event.initEvent('other', false, false);
        error = thrownBy(() => doc.dispatchEvent(event));
      },
      false,
    );
    doc.dispatchEvent(event);
    expect([event.type, error.code]).toEqual(['ping', INVALID_STATE_ERR]);
  });
});

describe('listeners', () => {
  test('are functions or objects, count once, and are not cloned', () => {
    const { doc, root } = blank();
    const [fn, object] = [vi.fn(), { handleEvent: vi.fn() }];
    for (const listener of [fn, object, fn, object]) root.addEventListener('ping', listener, false);
    root.removeEventListener('ping', fn, true);
    for (const node of [root, root.cloneNode(true), doc.createElement('other')])
      node.dispatchEvent(ping(doc));
    expect(fn.mock.contexts).toEqual([root]);
    expect(object.handleEvent.mock.contexts).toEqual([object]);
  });

  test('added during an event wait, and removed ones are not called', () => {
    const { doc } = blank();
    const [added, removed] = [vi.fn(), vi.fn()];
    doc.addEventListener(
      'ping',
      () => {
        doc.addEventListener('ping', added, false);
        doc.removeEventListener('ping', removed, false);
      },
      false,
    );
    doc.addEventListener('ping', removed, false);
    doc.dispatchEvent(ping(doc));
    doc.dispatchEvent(ping(doc));
    expect([added.mock.calls.length, removed.mock.calls.length]).toEqual([1, 0]);
  });

  test('one that throws is reported, and the others still run', () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { doc, target, log } = scene();
    const error = new Error('broken');
    doc.addEventListener(
      'ping',
      () => {
        throw error;
      },
      true,
    );
    target.dispatchEvent(ping(doc));
    expect(log).toHaveLength(5);
    expect(report.mock.calls.flat()).toContain(error);
    report.mockRestore();
  });
});

describe('createEvent', () => {
  const { doc, root } = blank();

  test('knows each module', () => {
    const kinds = ['Events', 'HTMLEvents', 'UIEvents', 'MouseEvents', 'MutationEvents'].map(
      (name) => doc.createEvent(name)[Symbol.toStringTag],
    );
    expect(kinds).toEqual(['Event', 'Event', 'UIEvent', 'MouseEvent', 'MutationEvent']);
    expectCode(NOT_SUPPORTED_ERR, () => doc.createEvent('KeyEvents'));
  });

  test('stamps the time', () => {
    const before = Date.now();
    expect(doc.createEvent('Events').timeStamp).toBeGreaterThanOrEqual(before);
  });

  test.each([
    ['UIEvent', { view: {}, detail: 2 }],
    [
      'MouseEvent',
      {
        view: null,
        detail: 1,
        screenX: 2,
        screenY: 3,
        clientX: 4,
        clientY: 5,
        ctrlKey: true,
        altKey: false,
        shiftKey: true,
        metaKey: false,
        button: 2,
        relatedTarget: root,
      },
    ],
    ['MutationEvent', { relatedNode: root, prevValue: 'a', newValue: null, attrName: 'n', attrChange: 3 }],
  ])('init%s sets every attribute, and initEvent only its own', (kind, fields) => {
    const event = doc.createEvent(`${kind}s`);
    event[`init${kind}`]('first', true, false, ...Object.values(fields));
    expect(event).toMatchObject({ type: 'first', bubbles: true, cancelable: false });
    event.initEvent('second', false, true);
    for (const [name, value] of Object.entries({
      ...fields,
      type: 'second',
      bubbles: false,
      cancelable: true,
    })) {
      expect(event[name], name).toBe(value);
    }
  });
});
