// XPath 1.0, 3.4.
import type { Comparator } from './syntax.js';
import { type NodeSet, stringValue, toBoolean, toNumber, type Value } from './values.js';

type Scalar = Exclude<Value, NodeSet>;

function areEqual(left: Scalar, right: Scalar): boolean {
  if (typeof left === typeof right) return left === right;
  if (typeof left === 'boolean' || typeof right === 'boolean') return toBoolean(left) === toBoolean(right);
  return toNumber(left) === toNumber(right);
}

export const SCALAR_COMPARISONS: Record<Comparator, (left: Scalar, right: Scalar) => boolean> = {
  '=': areEqual,
  '!=': (left, right) => !areEqual(left, right),
  '<': (left, right) => toNumber(left) < toNumber(right),
  '<=': (left, right) => toNumber(left) <= toNumber(right),
  '>': (left, right) => toNumber(left) > toNumber(right),
  '>=': (left, right) => toNumber(left) >= toNumber(right),
};

const MIRRORED: Record<Comparator, Comparator> = {
  '=': '=',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** A predicate may compare each of many nodes with one large set, which is then read only once. */
export class StringSets {
  readonly #known = new WeakMap<NodeSet, Set<string>>();

  of(nodes: NodeSet): Set<string> {
    let strings = this.#known.get(nodes);
    if (strings === undefined) this.#known.set(nodes, (strings = new Set(nodes.map(stringValue))));
    return strings;
  }
}

/** Up to this many nodes, reading them again is quicker than a set. */
const FEW = 4;

export function compare(operator: Comparator, left: Value, right: Value, sets: StringSets): boolean {
  const holds = SCALAR_COMPARISONS[operator];
  if (typeof right !== 'object') {
    return typeof left === 'object' ? compare(MIRRORED[operator], right, left, sets) : holds(left, right);
  }
  if (typeof left === 'boolean') return holds(left, toBoolean(right));
  if (typeof left !== 'object') {
    if (operator === '=' && typeof left === 'string' && right.length > FEW) return sets.of(right).has(left);
    return right.some((node) => holds(left, stringValue(node)));
  }
  if (left.length > right.length) return compare(MIRRORED[operator], right, left, sets);
  return rivalsAmong(left, operator).some((value) => compare(operator, value, right, sets));
}

/** The values that decide whether any of the nodes stands in the relation to something. */
function rivalsAmong(nodes: NodeSet, operator: Comparator): Scalar[] {
  const strings = nodes.map(stringValue);
  if (operator === '=') return strings;
  if (operator === '!=') return [...new Set(strings)].slice(0, 2);
  const numbers = strings.map(toNumber).filter((number) => !Number.isNaN(number));
  const better = operator.startsWith('<') ? Math.min : Math.max;
  return numbers.length === 0 ? [] : [numbers.reduce((best, number) => better(best, number))];
}
