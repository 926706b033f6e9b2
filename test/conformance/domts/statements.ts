// The statements of the suite's test language.
import { interfaceOf, type Raised } from './adapters.js';
import { assertions, failure } from './assertions.js';
import type { Step } from './cases.js';
import { hasFeature, holds } from './conditions.js';
import { argumentLists, findMember, memberNames, operationOf } from './members.js';
import { isMonitor, monitorStatements, newMonitor } from './monitors.js';
import { checkAttributes, Return, Scope, type Construct } from './scope.js';

// Written out, so that a wrong constant in our IDL cannot agree with itself.
const DOM_CODES =
  `- INDEX_SIZE DOMSTRING_SIZE HIERARCHY_REQUEST WRONG_DOCUMENT INVALID_CHARACTER NO_DATA_ALLOWED
  NO_MODIFICATION_ALLOWED NOT_FOUND NOT_SUPPORTED INUSE_ATTRIBUTE INVALID_STATE SYNTAX INVALID_MODIFICATION
  NAMESPACE INVALID_ACCESS VALIDATION TYPE_MISMATCH`.split(/\s+/);
const CODES = {
  DOMException: DOM_CODES,
  EventException: ['UNSPECIFIED_EVENT_TYPE'],
  XPathException: [...Array(51), 'INVALID_EXPRESSION', 'TYPE'],
};
const MOST_ITERATIONS = 10_000;

function isRaised(raised: Raised | undefined, exception: string, codeName: string): boolean {
  const code = CODES[exception]?.indexOf(codeName.replace(/_ERR$/, '')) ?? -1;
  if (code < 0) throw new Error(`unknown construct: ${exception} ${codeName}`);
  return raised?.exception === exception && raised.code === code;
}

function expectRaise(step: Step, body: Step[], scope: Scope, accepts: (raised?: Raised) => boolean): void {
  try {
    runSteps(body, scope);
  } catch (error) {
    if (accepts(scope.environment.adapter.raised(error))) return;
    throw failure(step, `raised ${error}`);
  }
  throw failure(step, 'nothing was raised');
}

const assertRaises = (exception: string): Construct<void> => ({
  attributes: '',
  run(step, scope) {
    const [code] = step.children;
    expectRaise(step, code.children, scope, (raised) => isRaised(raised, exception, code.name));
  },
});

/** A callback that the case spells out: variables of its own, and the steps of its one operation. */
function newCallback(step: Step, outer: Scope) {
  const { type } = step.attributes;
  const operation = operationOf(type);
  const fields = new Scope(outer.environment, outer);
  const body = step.children.find(({ name }) => name === operation.name)!;
  runSteps(
    step.children.filter((child) => child !== body),
    fields,
  );
  return outer.environment.adapter.callback(type, (...values) => {
    const scope = new Scope(outer.environment, fields);
    operation.arguments.forEach(({ name }, index) => scope.declare(name, 'Object', values[index]));
    try {
      return runBody(body.children, scope);
    } catch (error) {
      scope.environment.callbackFailures.push(error);
    }
  });
}

function initialValue(step: Step, scope: Scope) {
  const { type, value, isNull } = step.attributes;
  if (value !== undefined) return scope.evaluate(value);
  if (isNull === 'true') return null;
  if (type === 'List' || type === 'Collection') return step.children.map(({ text }) => scope.evaluate(text));
  if (isMonitor(type)) return newMonitor(type, scope);
  return step.children.length > 0 ? newCallback(step, scope) : undefined;
}

const assigning = (attributes: string, compute: (step: Step, scope: Scope) => unknown): Construct<void> => ({
  attributes: `var ${attributes}`,
  run: (step, scope) => scope.assign(step.attributes.var, compute(step, scope)),
});

const arithmetic = (left: string, right: string, operate: (a, b) => unknown) =>
  assigning(`${left} ${right}`, (step, scope) => operate(scope.read(step, left), scope.read(step, right)));

const statements: Record<string, Construct<void>> = {
  ...assertions,
  ...monitorStatements,
  assertDOMException: assertRaises('DOMException'),
  assertEventException: assertRaises('EventException'),
  assertXPathException: assertRaises('XPathException'),
  assertImplementationException: {
    attributes: '',
    run: (step, scope) => expectRaise(step, step.children, scope, (raised) => raised?.exception === 'misuse'),
  },
  var: {
    attributes: 'name type value isNull',
    run: (step, scope) =>
      scope.declare(step.attributes.name, step.attributes.type, initialValue(step, scope)),
  },
  comment: { attributes: '', run() {} },
  load: assigning('href willBeModified', (step, scope) => scope.environment.load(step.attributes.href)),
  assign: assigning('value', (step, scope) => scope.read(step, 'value')),
  increment: arithmetic('var', 'value', (a, b) => a + b),
  decrement: arithmetic('var', 'value', (a, b) => a - b),
  plus: arithmetic('op1', 'op2', (a, b) => a + b),
  subtract: arithmetic('op1', 'op2', (a, b) => a - b),
  mult: arithmetic('op1', 'op2', (a, b) => a * b),
  divide: arithmetic('op1', 'op2', (a, b) => Math.trunc(a / b)),
  hasFeature: assigning('obj feature version interface', hasFeature),
  implementation: assigning('obj interface', (step, scope) => {
    const { adapter, implementation } = scope.environment;
    return 'obj' in step.attributes ? adapter.get(scope.read(step, 'obj'), 'implementation') : implementation;
  }),
  append: {
    attributes: 'collection item obj',
    run: (step, scope) =>
      void scope.read(step, 'collection').push(scope.read(step, 'item' in step.attributes ? 'item' : 'obj')),
  },
  createXPathEvaluator: assigning('document', (step, scope) => scope.read(step, 'document')),
  return: {
    attributes: 'value',
    run(step, scope) {
      throw new Return('value' in step.attributes ? scope.read(step, 'value') : undefined);
    },
  },
  if: {
    attributes: '',
    run({ children: [condition, ...body] }, scope) {
      const otherwise = body.at(-1)?.name === 'else' ? body.pop()!.children : [];
      runSteps(holds(condition, scope) ? body : otherwise, scope);
    },
  },
  while: {
    attributes: '',
    run(step, scope) {
      const [condition, ...body] = step.children;
      for (let count = 0; holds(condition, scope); count++) {
        if (count === MOST_ITERATIONS) throw failure(step, 'does not end');
        runSteps(body, scope);
      }
    },
  },
  'for-each': {
    attributes: 'collection member',
    run(step, scope) {
      for (const item of scope.items(step, 'collection')) {
        scope.assign(step.attributes.member, item);
        runSteps(step.children, scope);
      }
    },
  },
  try: {
    attributes: '',
    run({ children }, scope) {
      try {
        runSteps(children.slice(0, -1), scope);
      } catch (error) {
        const raised = scope.environment.adapter.raised(error);
        const handler = children
          .at(-1)!
          .children.find(({ name, attributes }) =>
            name === 'ImplementationException'
              ? raised?.exception === 'misuse'
              : isRaised(raised, name, attributes.code),
          );
        if (!handler) throw error;
        runSteps(handler.children, scope);
      }
    },
  },
};

function callArguments(step: Step, scope: Scope, count: number): unknown[] {
  const lists = argumentLists(step.name).filter((list) => list.length === count);
  const names = lists.find((list) => list.every((name) => name in step.attributes)) ?? lists[0];
  checkAttributes(step, ['obj', 'var', 'interface', ...names]);
  return names.map((name) => scope.read(step, name));
}

/** A step that names an attribute or an operation of the DOM. */
function runMember(step: Step, scope: Scope): unknown {
  const { adapter } = scope.environment;
  const self = scope.read(step, 'obj');
  if (step.name === 'length' && typeof self === 'string') return self.length;
  if (self == null) throw failure(step, `${step.attributes.obj} is ${self}`);

  // A resolver may be any object, so it has no interface of its own.
  const declared = scope.typeOf(step.attributes.obj) === 'XPathNSResolver' ? 'XPathNSResolver' : undefined;
  const type = declared ?? interfaceOf(adapter, self);
  const member = findMember(type, step.name)?.member;
  if (!member) throw failure(step, `${type} has no such member`);
  if (member.kind === 'operation') {
    return adapter.call(self, step.name, callArguments(step, scope, member.arguments.length), declared);
  }
  checkAttributes(step, ['obj', 'var', 'interface', 'value']);
  if ('value' in step.attributes) adapter.set(self, step.name, scope.read(step, 'value'));
  return 'var' in step.attributes ? adapter.get(self, step.name) : undefined;
}

function runSteps(steps: Step[], scope: Scope): void {
  for (const step of steps) {
    if ('obj' in step.attributes && scope.typeOf(step.attributes.obj) === 'UserDataNotification') {
      checkAttributes(step, ['obj', 'var', 'interface']);
      scope.assign(step.attributes.var, scope.read(step, 'obj')[step.name]);
    } else if (Object.hasOwn(statements, step.name)) {
      checkAttributes(step, statements[step.name].attributes.split(' '));
      statements[step.name].run(step, scope);
    } else if (memberNames.has(step.name)) {
      const result = runMember(step, scope);
      if ('var' in step.attributes) scope.assign(step.attributes.var, result);
    } else {
      throw new Error(`unknown construct: <${step.name}>`);
    }
  }
}

/** Runs a case or a callback, and gives what it returns. */
export function runBody(steps: Step[], scope: Scope): unknown {
  try {
    return runSteps(steps, scope);
  } catch (error) {
    if (error instanceof Return) return error.value;
    throw error;
  }
}
