import { afterEach, expect, it, vi } from 'vitest';
import * as g from '../../core/entry/gdome.js';
import { exc, load, outcome } from './support.js';

afterEach(() => vi.restoreAllMocks());

const MODIFIED = 'DOMCharacterDataModified';

it('lends the event to a callback, which may keep it with ref', () => {
  const { root, child } = load('<a>x</a>');
  const events = [];
  const listener = g.gdome_evntl_mkref((_self, event, exc) => {
    if (events.push(event) === 2) g.gdome_evnt_ref(event, exc);
  });
  g.gdome_el_addEventListener(root, MODIFIED, listener, false, exc);
  const before = g.gdome_live_handles();
  g.gdome_t_set_data(child, 'y', exc);
  expect(g.gdome_live_handles()).toBe(before);
  g.gdome_t_set_data(child, 'z', exc);
  expect(events.map(({ refcnt }) => refcnt)).toEqual([0, 1]);
  expect(events.map((event) => g.gdome_mevnt_newValue(event, exc).str)).toEqual(['y', 'z']);
});

it('holds one reference for each distinct registration', () => {
  const { root, child } = load('<a>x</a>');
  const destructor = vi.fn((self) => g.gdome_evntl_get_priv(self));
  const listener = g.gdome_evntl_aux_mkref(() => {}, 'priv', destructor);
  g.gdome_el_addEventListener(root, 'ping', listener, true, exc);
  g.gdome_el_addEventListener(root, g.gdome_str_mkref('ping'), listener, 1, exc);
  g.gdome_n_addEventListener(child, 'ping', listener, true, exc);
  g.gdome_el_removeEventListener(root, 'ping', listener, false, exc);
  expect(listener.refcnt).toBe(3);
  g.gdome_evntl_unref(listener, exc);
  g.gdome_el_removeEventListener(root, 'ping', listener, true, exc);
  expect(destructor).not.toHaveBeenCalled();
  g.gdome_n_removeEventListener(child, 'ping', listener, true, exc);
  expect(destructor.mock.results).toEqual([{ type: 'return', value: 'priv' }]);
  expect(g.gdome_evntl_get_priv(listener)).toBeNull();
});

it('releases a listener that removes itself only after it has returned', () => {
  const { root, child } = load('<a>x</a>');
  const steps = [];
  const callback = (self, _event, exc) => {
    g.gdome_el_removeEventListener(root, MODIFIED, self, false, exc);
    steps.push(g.gdome_evntl_get_priv(self));
  };
  const listener = g.gdome_evntl_aux_mkref(callback, 'ran', () => steps.push('released'));
  g.gdome_el_addEventListener(root, MODIFIED, listener, false, exc);
  g.gdome_evntl_unref(listener, exc);
  g.gdome_t_set_data(child, 'y', exc);
  g.gdome_t_set_data(child, 'z', exc);
  expect(steps).toEqual(['ran', 'released']);
});

it('reports the number that a listener stores, and runs the others', () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { root, child } = load('<a>x</a>');
  const failing = g.gdome_evntl_mkref((_self, _event, exc) => (exc.code = g.GDOME_NOT_FOUND_ERR));
  const later = vi.fn();
  g.gdome_el_addEventListener(root, MODIFIED, failing, false, exc);
  g.gdome_el_addEventListener(root, MODIFIED, g.gdome_evntl_mkref(later), false, exc);
  expect(outcome(g.gdome_t_set_data(child, 'y', exc))).toEqual([undefined, 0]);
  expect(later).toHaveBeenCalledOnce();
  expect(report.mock.calls[0].at(-1).code).toBe(8);
  expect(outcome(g.gdome_evntl_handleEvent(failing, g.gdome_evnt_mkref(), exc))).toEqual([undefined, 8]);
});

it('takes a plain function or object too, and can remove it', () => {
  const { root, child } = load('<a>x</a>');
  const heard = [];
  const hear = (event) => heard.push(g.gdome_mevnt_newValue(event, exc).str);
  const listeners = [hear, { handleEvent: hear }];
  for (const listener of listeners) g.gdome_el_addEventListener(root, MODIFIED, listener, false, exc);
  g.gdome_t_set_data(child, 'y', exc);
  for (const listener of listeners) g.gdome_el_removeEventListener(root, MODIFIED, listener, false, exc);
  g.gdome_t_set_data(child, 'z', exc);
  expect(heard).toEqual(['y', 'y']);
});

it('refuses what is no listener', () => {
  const { root } = load('<a/>');
  const codeFor = (listener) => outcome(g.gdome_el_addEventListener(root, 'ping', listener, false, exc))[1];
  const released = g.gdome_evntl_mkref(() => {});
  g.gdome_evntl_unref(released, exc);
  expect([g.gdome_evntl_mkref(null), released, root, 'text', {}].map(codeFor)).toEqual([
    100, 100, 101, 101, 101,
  ]);
});
