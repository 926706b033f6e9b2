// The suite's ready-made callbacks, which keep a record of their calls.
import type { Adapter } from './adapters.js';
import { failure } from './assertions.js';
import type { Construct, Scope } from './scope.js';

const SEVERITIES = ['', 'SEVERITY_WARNING', 'SEVERITY_ERROR', 'SEVERITY_FATAL_ERROR'];

/** Each record has the `value` that a case can ask for. */
const MONITORS = {
  EventMonitor: {
    callback: 'EventListener',
    record: (adapter: Adapter, event) => ({ value: event, phase: adapter.get(event, 'eventPhase') }),
  },
  DOMErrorMonitor: {
    callback: 'DOMErrorHandler',
    record: (adapter: Adapter, error) => ({ value: error, severity: adapter.get(error, 'severity') }),
  },
  UserDataMonitor: {
    callback: 'UserDataHandler',
    record: (_adapter: Adapter, operation, key, data, src, dst) => ({
      value: { operation, key, data, src, dst },
    }),
  },
};

const records = new WeakMap<object, { value: unknown; phase?: number; severity?: number }[]>();

export const isMonitor = (type: string) => Object.hasOwn(MONITORS, type);

export function newMonitor(type: string, { environment: { adapter } }: Scope) {
  const { callback, record } = MONITORS[type];
  const seen = [];
  const monitor = adapter.callback(callback, (...values) => seen.push(record(adapter, ...values)) > 0);
  records.set(monitor as object, seen);
  return monitor;
}

const recorded = (phase?: number): Construct<void> => ({
  attributes: 'obj var',
  run(step, scope) {
    const seen = records.get(scope.read(step, 'obj'))!.filter((entry) => !phase || entry.phase === phase);
    scope.assign(
      step.attributes.var,
      seen.map(({ value }) => value),
    );
  },
});

export const monitorStatements: Record<string, Construct<void>> = {
  allEvents: recorded(),
  capturedEvents: recorded(1),
  atEvents: recorded(2),
  bubbledEvents: recorded(3),
  allErrors: recorded(),
  allNotifications: recorded(),
  assertLowerSeverity: {
    attributes: 'obj severity',
    run(step, scope) {
      const limit = SEVERITIES.indexOf(step.attributes.severity);
      const tooSevere = records.get(scope.read(step, 'obj'))!.find(({ severity }) => severity! >= limit);
      if (tooSevere) throw failure(step, scope.environment.adapter.get(tooSevere.value, 'message') as string);
    },
  },
};
