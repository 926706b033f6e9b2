// The grammar of XPath 1.0.
import { quote } from '../tree/describe.js';
import { localPartOf, prefixOf } from '../tree/names.js';
import { AXES, type AxisName } from './axes.js';
import {
  anyNodeOn,
  type Comparator,
  type Expression,
  type NodeTest,
  type Operator,
  type QualifiedName,
  type Step,
} from './syntax.js';
import { type Token, tokenize } from './tokens.js';

/** How deep parentheses, predicates and arguments may nest. Parsing and evaluation recurse on that alone. */
const MOST_NESTING = 100;

/** The binary operators, loosest first. */
const LEVELS = [
  { kind: 'or', operators: ['or'] },
  { kind: 'and', operators: ['and'] },
  { kind: 'comparison', operators: ['=', '!='] },
  { kind: 'comparison', operators: ['<', '<=', '>', '>='] },
  { kind: 'arithmetic', operators: ['+', '-'] },
  { kind: 'arithmetic', operators: ['*', 'div', 'mod'] },
] as const;

const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];

export interface Parsed {
  readonly expression: Expression;
  /** The first use of each prefix. */
  readonly prefixed: readonly QualifiedName[];
}

export function parseExpression(text: string): Parsed {
  return new Parser(text).parse();
}

class Parser {
  readonly #tokens: Token[];
  readonly #prefixed = new Map<string, QualifiedName>();
  #index = 0;
  #depth = 0;

  constructor(text: string) {
    this.#tokens = tokenize(text);
  }

  parse(): Parsed {
    const expression = this.#binary(0);
    if (this.#next.kind !== 'end') throw this.#expected('an operator');
    return { expression, prefixed: [...this.#prefixed.values()] };
  }

  get #next(): Token {
    return this.#tokens[this.#index];
  }

  #take(): Token {
    return this.#tokens[this.#index++];
  }

  #accept(text: string): boolean {
    if (this.#next.text !== text) return false;
    this.#index++;
    return true;
  }

  #expect(text: string): void {
    if (!this.#accept(text)) throw this.#expected(`"${text}"`);
  }

  #expected(what: string): Error {
    const { kind, text, place } = this.#next;
    return place.error(`Expected ${what}, but found ${kind === 'end' ? 'the end' : quote(text)}`);
  }

  #isNameBefore(symbol: string): boolean {
    return this.#next.kind === 'name' && this.#tokens[this.#index + 1].text === symbol;
  }

  #nested(): Expression {
    if (++this.#depth > MOST_NESTING)
      throw this.#next.place.error(`The expression nests more than ${MOST_NESTING} deep`);
    const expression = this.#binary(0);
    this.#depth--;
    return expression;
  }

  #binary(level: number): Expression {
    if (level === LEVELS.length) return this.#unary();
    const { kind, operators: known } = LEVELS[level];
    const operands = [this.#binary(level + 1)];
    const operators: string[] = [];
    while ((known as readonly string[]).includes(this.#next.text)) {
      operators.push(this.#take().text);
      operands.push(this.#binary(level + 1));
    }
    if (operators.length === 0) return operands[0];
    return { kind, operands, operators: operators as Comparator[] & Operator[], place: operands[0].place };
  }

  #unary(): Expression {
    const { place } = this.#next;
    let sign = 0;
    while (this.#accept('-')) sign = -sign || -1;
    const operand = this.#union();
    if (sign === 0) return operand;
    return {
      kind: 'arithmetic',
      operands: [{ kind: 'constant', value: sign, place }, operand],
      operators: ['*'],
      place,
    };
  }

  #union(): Expression {
    const operands = [this.#path()];
    while (this.#accept('|')) operands.push(this.#path());
    return operands.length === 1 ? operands[0] : { kind: 'union', operands, place: operands[0].place };
  }

  #path(): Expression {
    const { text, place } = this.#next;
    if (text === '/' && !startsStep(this.#tokens[this.#index + 1])) {
      this.#take();
      return { kind: 'path', start: 'root', steps: [], place };
    }
    if (text === '/' || text === '//')
      return { kind: 'path', start: 'root', steps: this.#moreSteps([]), place };
    const isCall = this.#isNameBefore('(') && !NODE_TYPES.includes(text);
    if (startsStep(this.#next) && !isCall)
      return { kind: 'path', start: 'context', steps: this.#moreSteps([this.#step()]), place };

    const source = this.#primary();
    const predicates = this.#predicates();
    const start: Expression =
      predicates.length === 0 ? source : { kind: 'filter', source, predicates, place };
    const steps = this.#moreSteps([]);
    return steps.length === 0 ? start : { kind: 'path', start, steps, place };
  }

  #moreSteps(steps: Step[]): Step[] {
    for (;;) {
      if (this.#accept('//')) steps.push(anyNodeOn('descendant-or-self'));
      else if (!this.#accept('/')) return steps;
      steps.push(this.#step());
    }
  }

  #step(): Step {
    if (this.#accept('.')) return anyNodeOn('self');
    if (this.#accept('..')) return anyNodeOn('parent');
    return { axis: this.#axis(), test: this.#nodeTest(), predicates: this.#predicates() };
  }

  #axis(): AxisName {
    if (this.#accept('@')) return 'attribute';
    if (!this.#isNameBefore('::')) return 'child';
    const { text, place } = this.#take();
    if (!Object.hasOwn(AXES, text)) throw place.error(`There is no axis ${quote(text)}`);
    this.#expect('::');
    return text as AxisName;
  }

  #nodeTest(): NodeTest {
    if (this.#next.kind !== 'name') throw this.#expected('a name or a node test');
    const hasParentheses = this.#isNameBefore('(');
    const token = this.#take();
    if (!hasParentheses) return { kind: 'name', name: this.#name(token.text, token) };
    if (!NODE_TYPES.includes(token.text))
      throw token.place.error('In XPath 1.0 a function call cannot be a step');
    const kind = token.text as Exclude<NodeTest['kind'], 'name'>;
    this.#expect('(');
    const target = kind === 'processing-instruction' ? this.#literal() : null;
    this.#expect(')');
    return { kind, target };
  }

  #literal(): string | null {
    return this.#next.kind === 'literal' ? this.#take().text.slice(1, -1) : null;
  }

  #name(text: string, { place }: Token): QualifiedName {
    const name = { prefix: prefixOf(text), localName: localPartOf(text), place };
    if (name.prefix !== null && !this.#prefixed.has(name.prefix)) this.#prefixed.set(name.prefix, name);
    return name;
  }

  #predicates(): Expression[] {
    const predicates = [];
    while (this.#accept('[')) {
      predicates.push(this.#nested());
      this.#expect(']');
    }
    return predicates;
  }

  #primary(): Expression {
    const { kind, text, place } = this.#next;
    if (kind === 'literal') return { kind: 'constant', value: this.#literal()!, place };
    if (kind === 'number') return { kind: 'constant', value: Number(this.#take().text), place };
    if (kind === 'variable') return { kind, name: this.#name(text.slice(1), this.#take()), place };
    if (kind === 'name') return { kind: 'call', name: this.#take().text, operands: this.#arguments(), place };
    if (!this.#accept('(')) throw this.#expected('an expression');
    const inner = this.#nested();
    this.#expect(')');
    return inner;
  }

  #arguments(): Expression[] {
    this.#expect('(');
    if (this.#accept(')')) return [];
    const operands = [this.#nested()];
    while (this.#accept(',')) operands.push(this.#nested());
    this.#expect(')');
    return operands;
  }
}

const startsStep = ({ kind, text }: Token) =>
  kind === 'name' || text === '.' || text === '..' || text === '@';
