// What can be told of an expression without evaluating it.
import { findFunction, type TypeName } from './functions.js';
import { anyNodeOn, type Expression, type QualifiedName, type Step } from './syntax.js';

export function typeOf(expression: Expression): TypeName {
  switch (expression.kind) {
    case 'constant':
      return typeof expression.value as 'string' | 'number';
    case 'variable':
      return 'any';
    case 'call':
      return findFunction(expression.name)?.result ?? 'any';
    case 'arithmetic':
      return 'number';
    case 'or':
    case 'and':
    case 'comparison':
      return 'boolean';
    default:
      return 'nodes';
  }
}

const isCall = (expression: Expression, name: string) =>
  expression.kind === 'call' && expression.name === name;

/** Inner predicates have positions of their own, so they do not count. */
function readsPosition(expression: Expression): boolean {
  if (isCall(expression, 'position') || isCall(expression, 'last')) return true;
  if ('operands' in expression) return expression.operands.some(readsPosition);
  if (expression.kind === 'filter') return readsPosition(expression.source);
  return (
    expression.kind === 'path' && typeof expression.start === 'object' && readsPosition(expression.start)
  );
}

/** Whether a predicate may depend on the position or the size. */
export function counts(predicate: Expression): boolean {
  const type = typeOf(predicate);
  return type === 'number' || type === 'any' || readsPosition(predicate);
}

/** The position after which `[3]` or `[position() < 3]` cannot hold, and Infinity for other predicates. */
export function lastPositionOf(predicate: Expression): number {
  const isBounded =
    predicate.kind === 'comparison' &&
    ['=', '<', '<='].includes(predicate.operators.join()) &&
    isCall(predicate.operands[0], 'position');
  const bound = isBounded ? predicate.operands[1] : predicate;
  return bound.kind === 'constant' && typeof bound.value === 'number' ? bound.value : Infinity;
}

/** The name in `@name`, if that is all of the expression. */
export function loneAttributeOf(expression: Expression): QualifiedName | undefined {
  if (expression.kind !== 'path' || expression.start !== 'context' || expression.steps.length !== 1)
    return undefined;
  const [{ axis, test, predicates }] = expression.steps;
  const isLone = axis === 'attribute' && predicates.length === 0 && test.kind === 'name';
  return isLone && test.name.localName !== '*' ? test.name : undefined;
}

const takesAll = (step: Step | undefined, axis: Step['axis']) =>
  step?.axis === axis && step.test.kind === 'node' && step.predicates.length === 0;

/** The steps that do for `//step` without listing every node first. */
function descending(step: Step): Step[] | undefined {
  if (step.axis === 'attribute')
    return [{ axis: 'descendant-or-self', test: { kind: 'element' }, predicates: [] }, step];
  if (step.axis !== 'child') return undefined;
  if (!step.predicates.some(counts)) return [{ ...step, axis: 'descendant' }];
  // Positions are counted under each parent.
  return [{ axis: 'descendant', test: step.test, predicates: [] }, anyNodeOn('parent'), step];
}

/** The same path in steps that cost less. */
export function simplify(steps: readonly Step[]): Step[] {
  const simpler: Step[] = [];
  for (const step of steps) {
    if (takesAll(step, 'self')) continue;
    const shortcut = takesAll(simpler.at(-1), 'descendant-or-self') ? descending(step) : undefined;
    if (shortcut) simpler.splice(-1, 1, ...shortcut);
    else simpler.push(step);
  }
  return simpler;
}
