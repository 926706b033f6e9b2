import type { Step } from './cases.js';
import { areEqual } from './compare.js';
import { checkAttributes, type Construct, type Scope } from './scope.js';

function pair(step: Step, scope: Scope) {
  const values = [scope.read(step, 'actual'), scope.read(step, 'expected')];
  return 'bitmask' in step.attributes ? values.map((value) => value & scope.read(step, 'bitmask')) : values;
}

function equals(step: Step, scope: Scope): boolean {
  const { ignoreCase, context, actual: actualName, expected: expectedName } = step.attributes;
  const [actual, expected] = pair(step, scope);
  const { adapter, contentType } = scope.environment;
  const isNode = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
  if (isNode(actual) && isNode(expected)) return adapter.same(actual, expected);
  const ordered = ![actualName, expectedName].some((name) => scope.typeOf(name) === 'Collection');
  return areEqual(actual, expected, { ignoreCase, context, isHtml: contentType === 'text/html', ordered });
}

const relation = (test: (actual, expected) => boolean): Construct<boolean> => ({
  attributes: 'actual expected',
  run: (step, scope) => test(scope.read(step, 'actual'), scope.read(step, 'expected')),
});

export function hasFeature(step: Step, scope: Scope): boolean {
  const { adapter, implementation } = scope.environment;
  const version = 'version' in step.attributes ? scope.read(step, 'version') : null;
  const self = 'obj' in step.attributes ? scope.read(step, 'obj') : implementation;
  return adapter.call(self, 'hasFeature', [scope.read(step, 'feature'), version]) as boolean;
}

const conditions: Record<string, Construct<boolean>> = {
  equals: { attributes: 'actual expected ignoreCase context bitmask', run: equals },
  notEquals: {
    attributes: 'actual expected ignoreCase context bitmask',
    run: (step, scope) => !equals(step, scope),
  },
  same: {
    attributes: 'actual expected',
    run: (step, scope) =>
      scope.environment.adapter.same(scope.read(step, 'actual'), scope.read(step, 'expected')),
  },
  less: relation((a, b) => a < b),
  lessOrEquals: relation((a, b) => a <= b),
  greater: relation((a, b) => a > b),
  greaterOrEquals: relation((a, b) => a >= b),
  isNull: { attributes: 'obj', run: (step, scope) => scope.read(step, 'obj') === null },
  notNull: { attributes: 'obj', run: (step, scope) => scope.read(step, 'obj') != null },
  isTrue: { attributes: 'value', run: (step, scope) => scope.read(step, 'value') === true },
  isFalse: { attributes: 'value', run: (step, scope) => scope.read(step, 'value') === false },
  and: { attributes: '', run: (step, scope) => step.children.every((child) => holds(child, scope)) },
  or: { attributes: '', run: (step, scope) => step.children.some((child) => holds(child, scope)) },
  xor: { attributes: '', run: ({ children: [a, b] }, scope) => holds(a, scope) !== holds(b, scope) },
  not: { attributes: '', run: (step, scope) => !holds(step.children[0], scope) },
  contentType: {
    attributes: 'type',
    run: (step, scope) => step.attributes.type === scope.environment.contentType,
  },
  hasSize: {
    attributes: 'obj expected',
    run: (step, scope) => scope.items(step, 'obj').length === scope.read(step, 'expected'),
  },
  instanceOf: {
    attributes: 'obj type',
    run: (step, scope) => scope.environment.adapter.isInstance(scope.read(step, 'obj'), step.attributes.type),
  },
  contains: {
    attributes: 'obj str interface',
    run: (step, scope) => scope.read(step, 'obj').includes(scope.read(step, 'str')),
  },
  implementationAttribute: {
    attributes: 'name value',
    run({ attributes: { name, value = 'true' } }, { environment: { settings } }) {
      if (!Object.hasOwn(settings, name))
        throw new Error(`unknown construct: implementationAttribute ${name}`);
      return settings[name] === (value === 'true');
    },
  },
  hasFeature: { attributes: 'obj feature version', run: hasFeature },
};

export function holds(step: Step, scope: Scope): boolean {
  if (!Object.hasOwn(conditions, step.name)) throw new Error(`unknown construct: condition <${step.name}>`);
  checkAttributes(step, conditions[step.name].attributes.split(' '));
  return conditions[step.name].run(step, scope);
}
