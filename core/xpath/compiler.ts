// Turns an expression into closures, each of which gives the type that its user wants.
import { TYPE_ERR } from '../tree/constants.js';
import { counts, lastPositionOf, loneAttributeOf, simplify, typeOf } from './analysis.js';
import { AXES, rootOf } from './axes.js';
import { compare, SCALAR_COMPARISONS } from './comparison.js';
import { findFunction, type TypeName, type TypeOf } from './functions.js';
import { compileTest, nameTestFor, type Prefixes } from './node-tests.js';
import type { Evaluate } from './run.js';
import { CompiledStep, filter, type Predicate, toNodeSet } from './steps.js';
import type { Expression, Operator, Path, QualifiedName, Step } from './syntax.js';
import { type NodeSet, toBoolean, toNumber, toString, type Value } from './values.js';

type Kind<Name> = Extract<Expression, { kind: Name }>;

const ARITHMETIC: Record<Operator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  div: (left, right) => left / right,
  mod: (left, right) => left % right,
};

const CONVERSIONS = { boolean: toBoolean, number: toNumber, string: toString };

export class Compiler {
  /** Each use of a variable. A run has their values in the same order. */
  readonly variables: QualifiedName[] = [];

  constructor(private readonly prefixes: Prefixes) {}

  as<Type extends TypeName>(type: Type, expression: Expression): Evaluate<TypeOf<Type>> {
    return this.#converted(type, expression) as Evaluate<TypeOf<Type>>;
  }

  #converted(type: TypeName, expression: Expression): Evaluate<Value> {
    if (type === 'any' || type === typeOf(expression)) return this.#compile(expression);
    if (type === 'nodes') return this.#checkedNodes(expression);
    const convert = CONVERSIONS[type];
    const name = this.#loneAttribute(expression);
    if (name && type === 'boolean') return (node) => name.attributeValue(node) !== null;
    if (name) return (node) => convert(name.attributeValue(node) ?? '');
    if (type === 'boolean' && expression.kind === 'path') return this.#exists(expression);
    const evaluate = this.#compile(expression);
    return (node, run) => convert(evaluate(node, run));
  }

  #checkedNodes(expression: Expression): Evaluate<NodeSet> {
    const evaluate = this.#compile(expression);
    const mismatch = (type: string) =>
      expression.place.error(`Expected nodes, but this is a ${type}`, TYPE_ERR);
    if (typeOf(expression) !== 'any') throw mismatch(typeOf(expression));
    return (node, run) => {
      const value = evaluate(node, run);
      if (typeof value !== 'object') throw mismatch(typeof value);
      return value;
    };
  }

  #loneAttribute(expression: Expression) {
    const name = loneAttributeOf(expression);
    return name && nameTestFor(name, this.prefixes, 'attribute');
  }

  #all<Type extends TypeName>(type: Type, operands: readonly Expression[]) {
    return operands.map((operand) => this.as(type, operand));
  }

  #compile(expression: Expression): Evaluate<Value> {
    switch (expression.kind) {
      case 'constant':
        return () => expression.value;
      case 'variable': {
        const index = this.variables.push(expression.name) - 1;
        return (_node, run) => run.variables[index];
      }
      case 'call':
        return this.#call(expression);
      case 'or':
      case 'and': {
        const operands = this.#all('boolean', expression.operands);
        const decisive = expression.kind === 'or';
        return (node, run) => {
          for (const operand of operands) if (operand(node, run) === decisive) return decisive;
          return !decisive;
        };
      }
      case 'union': {
        const operands = this.#all('nodes', expression.operands);
        return (node, run) => toNodeSet(operands.flatMap((operand) => operand(node, run)));
      }
      case 'comparison':
        return this.#attributeComparison(expression) ?? this.#comparison(expression);
      case 'arithmetic': {
        const [first, ...rest] = this.#all('number', expression.operands);
        const operations = expression.operators.map((operator) => ARITHMETIC[operator]);
        return (node, run) =>
          rest.reduce((value, operand, at) => operations[at](value, operand(node, run)), first(node, run));
      }
      case 'filter': {
        const source = this.as('nodes', expression.source);
        const predicates = this.#predicates(expression.predicates);
        return (node, run) => filter(source(node, run), predicates, run);
      }
      case 'path':
        return this.#path(expression.start, simplify(expression.steps));
    }
  }

  #call({ name, operands, place }: Kind<'call'>): Evaluate<Value> {
    const found = findFunction(name);
    if (found === undefined) throw place.error(`XPath 1.0 has no function ${name}()`);
    const { parameters, last, make } = found;
    const fewest = parameters.length - (last === 'context' || last === 'optional' ? 1 : 0);
    const most = last === 'repeated' ? Infinity : parameters.length;
    if (operands.length < fewest || operands.length > most) {
      const wanted = fewest === most ? most : `${fewest} or ${most === Infinity ? 'more' : most}`;
      throw place.error(
        `${name}() takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${operands.length}`,
      );
    }
    const isImplied = last === 'context' && operands.length === 0;
    const given: readonly Expression[] = isImplied
      ? [{ kind: 'path', start: 'context', steps: [], place }]
      : operands;
    return make(
      given.map((operand, at) => this.as(parameters[Math.min(at, parameters.length - 1)], operand)),
    );
  }

  #comparison({ operands, operators }: Kind<'comparison'>): Evaluate<Value> {
    const [first, ...rest] = this.#all('any', operands);
    return (node, run) => {
      let value = first(node, run);
      for (let at = 0; at < rest.length; at++)
        value = compare(operators[at], value, rest[at](node, run), run.stringSets);
      return value;
    };
  }

  /** `@name = 'text'`, the commonest predicate, makes no node and no set. */
  #attributeComparison({ operands, operators }: Kind<'comparison'>): Evaluate<boolean> | undefined {
    const name = operands.length === 2 ? this.#loneAttribute(operands[0]) : undefined;
    if (name === undefined) return undefined;
    const [operator] = operators;
    const other = this.as('any', operands[1]);
    return (node, run) => {
      const text = name.attributeValue(node);
      const value = other(node, run);
      if (typeof value === 'boolean') return SCALAR_COMPARISONS[operator](text !== null, value);
      return text !== null && compare(operator, text, value, run.stringSets);
    };
  }

  #predicates(predicates: readonly Expression[]): Predicate[] {
    return predicates.map((predicate) => ({
      holds: this.#condition(predicate),
      counts: counts(predicate),
      lastPosition: lastPositionOf(predicate),
    }));
  }

  #condition(predicate: Expression): Evaluate<boolean> {
    const type = typeOf(predicate);
    if (type !== 'number' && type !== 'any') return this.as('boolean', predicate);
    const evaluate = this.#compile(predicate);
    return (node, run) => {
      const value = evaluate(node, run);
      return typeof value === 'number' ? value === run.position : toBoolean(value);
    };
  }

  #step({ axis, test, predicates }: Step): CompiledStep {
    return new CompiledStep(AXES[axis], compileTest(test, this.prefixes, axis), this.#predicates(predicates));
  }

  #path(start: Path['start'], steps: readonly Step[]): Evaluate<NodeSet> {
    if (start === 'root') {
      const fromRoot = this.#path('context', steps);
      return (node, run) => run.remember(fromRoot, rootOf(node));
    }
    const origins: Evaluate<NodeSet> = start === 'context' ? (node) => [node] : this.as('nodes', start);
    const compiled = steps.map((step) => this.#step(step));
    return (node, run) => {
      let nodes = origins(node, run);
      for (const step of compiled) nodes = step.from(nodes, run);
      return nodes;
    };
  }

  /** The last step stops at the first node that it finds. */
  #exists({ start, steps: written }: Path): Evaluate<boolean> {
    const steps = simplify(written);
    const last = start === 'root' ? undefined : steps.pop();
    const origins = this.#path(start, steps);
    if (last === undefined) return (node, run) => origins(node, run).length > 0;
    const step = this.#step(last);
    return (node, run) => step.findsAny(origins(node, run), run);
  }
}
