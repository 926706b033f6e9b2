// Takes one step of a path from each of a set of nodes, and sorts only if the axis can leave disorder.
import type { Node } from '../interfaces/node.js';
import { inDocumentOrder } from '../tree/position.js';
import { contains } from '../tree/traversal.js';
import type { Axis, Visit } from './axes.js';
import type { NameTest } from './name-test.js';
import type { CompiledTest } from './node-tests.js';
import type { Evaluate, Run } from './run.js';
import type { NodeSet } from './values.js';

export interface Predicate {
  readonly holds: Evaluate<boolean>;
  /** Whether it depends on the position or the size. */
  readonly counts: boolean;
  /** It holds at no later position, and does not depend on the size. */
  readonly lastPosition: number;
}

export function filter(nodes: NodeSet, predicates: readonly Predicate[], run: Run): NodeSet {
  const { position, size } = run;
  let kept = nodes;
  for (const { holds } of predicates) {
    run.size = kept.length;
    kept = kept.filter((node, index) => {
      run.position = index + 1;
      return holds(node, run);
    });
  }
  run.position = position;
  run.size = size;
  return kept;
}

/** Sorts in place. Runs that are in order already cost one comparison a node. */
export function toNodeSet(nodes: Node[]): NodeSet {
  if (nodes.length < 2) return nodes;
  return nodes.sort(inDocumentOrder).filter((node, index) => index === 0 || node !== nodes[index - 1]);
}

/** If a node holds any later one, it holds the very next. */
function isNested(nodes: NodeSet): boolean {
  for (let index = 1; index < nodes.length; index++) {
    const outer = nodes[index - 1];
    const inner = nodes[index]._owner ?? nodes[index];
    if (outer._owner !== null || (outer._parent === inner._parent && outer !== inner)) continue;
    if (contains(outer, inner)) return true;
  }
  return false;
}

function outermost(nodes: NodeSet): NodeSet {
  let outer: Node | null = null;
  return nodes.filter((node) => {
    if (node._owner !== null) return true;
    if (outer !== null && contains(outer, node)) return false;
    outer = node;
    return true;
  });
}

export class CompiledStep {
  readonly #axis: Axis;
  readonly #name: NameTest | null;
  /** The node test, with the predicates before the first that counts. */
  readonly #test: Evaluate<boolean>;
  readonly #counting: readonly Predicate[];

  constructor(axis: Axis, { passes, name }: CompiledTest, predicates: readonly Predicate[]) {
    const firstCounting = predicates.findIndex(({ counts }) => counts);
    const plain = firstCounting < 0 ? predicates : predicates.slice(0, firstCounting);
    const [only] = plain.map(({ holds }) => holds);
    this.#axis = axis;
    this.#name = name ?? null;
    this.#counting = predicates.slice(plain.length);
    if (plain.length === 0) this.#test = passes;
    else if (plain.length === 1) this.#test = (node, run) => passes(node) && only(node, run);
    else this.#test = (node, run) => passes(node) && plain.every(({ holds }) => holds(node, run));
  }

  from(all: NodeSet, run: Run): NodeSet {
    const { isReverse, keepsOrder, isDeep } = this.#axis;
    const keeps = (nodes: NodeSet) =>
      nodes.length < 2 || keepsOrder === 'always' || (keepsOrder !== undefined && !isNested(nodes));
    let origins = all;
    let isOrdered = keeps(origins);
    if (!isOrdered && isDeep && this.#counting.length === 0) isOrdered = keeps((origins = outermost(all)));
    const inTurn = isReverse && origins.length > 1 ? origins.toReversed() : origins;
    const found = this.#counting.length > 0 ? this.#counted(inTurn, run) : this.#all(inTurn, run);
    if (isReverse) found.reverse();
    return isOrdered ? found : toNodeSet(found);
  }

  findsAny(origins: NodeSet, run: Run): boolean {
    if (origins.length !== 1 || this.#counting.length > 0) return this.from(origins, run).length > 0;
    return this.#axis.walk(origins[0], (node) => this.#test(node, run), this.#name, run);
  }

  #all(origins: NodeSet, run: Run): Node[] {
    const { walk, keepsOrder } = this.#axis;
    const test = this.#test;
    const found: Node[] = [];
    const collect: Visit = (node) => {
      if (test(node, run)) found.push(node);
      return false;
    };
    // Once a walk meets a node that an earlier one saw, all that lies ahead has been seen too.
    const seen = origins.length > 1 && keepsOrder === undefined ? new Set<Node>() : null;
    const visit: Visit =
      seen === null ? collect : (node) => seen.size === seen.add(node).size || collect(node);
    for (const origin of origins) walk(origin, visit, this.#name, run);
    return found;
  }

  #counted(origins: NodeSet, run: Run): Node[] {
    const { walk } = this.#axis;
    const test = this.#test;
    const { lastPosition } = this.#counting[0];
    const found: Node[] = [];
    let candidates: Node[] = [];
    const visit: Visit = (node) => test(node, run) && candidates.push(node) >= lastPosition;
    for (const origin of origins) {
      walk(origin, visit, this.#name, run);
      if (candidates.length === 0) continue;
      for (const node of filter(candidates, this.#counting, run)) found.push(node);
      candidates = [];
    }
    return found;
  }
}
