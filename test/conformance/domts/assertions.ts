import { inspect } from 'node:util';
import type { Step } from './cases.js';
import { uriParts } from './compare.js';
import { holds } from './conditions.js';
import type { Construct, Scope } from './scope.js';

export function failure(step: Step, detail: string): Error {
  return new Error(`${step.name} ${step.attributes.id ?? ''}: ${detail}`);
}

function check(step: Step, scope: Scope, passed: boolean): void {
  if (passed) return;
  const shown = ['actual', 'expected'].filter((name) => name in step.attributes);
  const values = shown.map((name) => `${name} ${inspect(scope.read(step, name), { depth: 0 })}`);
  throw failure(step, values.join(', ') || 'does not hold');
}

/** An assertion that is a condition under another name. */
const asserting = (condition: string, attributes: string): Construct<void> => ({
  attributes,
  run: (step, scope) => check(step, scope, holds({ ...step, name: condition }, scope)),
});

const assertingValue = (test: (actual: unknown) => boolean): Construct<void> => ({
  attributes: 'actual',
  run(step, scope) {
    const actual = 'actual' in step.attributes ? scope.read(step, 'actual') : holds(step.children[0], scope);
    check(step, scope, test(actual));
  },
});

export const assertions: Record<string, Construct<void>> = {
  assertEquals: asserting('equals', 'actual expected ignoreCase context bitmask'),
  assertNotEquals: asserting('notEquals', 'actual expected ignoreCase context bitmask'),
  assertSame: asserting('same', 'actual expected'),
  assertInstanceOf: asserting('instanceOf', 'obj type'),
  assertTrue: assertingValue((actual) => actual === true),
  assertFalse: assertingValue((actual) => actual === false),
  assertNull: assertingValue((actual) => actual === null),
  assertNotNull: assertingValue((actual) => actual != null),
  assertSize: {
    attributes: 'collection size',
    run(step, scope) {
      const [actual, expected] = [scope.items(step, 'collection').length, scope.read(step, 'size')];
      if (actual !== expected) throw failure(step, `actual ${actual}, expected ${expected}`);
    },
  },
  assertURIEquals: {
    attributes: 'actual scheme path host file name query fragment isAbsolute',
    run(step, scope) {
      const uri = scope.read(step, 'actual');
      check(step, scope, typeof uri === 'string');
      for (const [part, actual] of Object.entries(uriParts(uri))) {
        if (!(part in step.attributes) || actual === scope.read(step, part)) continue;
        throw failure(step, `${part} of ${uri} is not ${scope.read(step, part)}`);
      }
    },
  },
  fail: {
    attributes: '',
    run(step) {
      throw failure(step, 'was reached');
    },
  },
};
