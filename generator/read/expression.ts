// Evaluates the expressions of OMG constants and of `#if`. Integers are exact.
import { DEEPEST_NESTING, tooDeep } from './limits.js';
import { SyntaxProblem, unexpected, type Token } from './token.js';

export type Value = bigint | number | string | boolean | null;

export interface Environment {
  valueOf(name: Token): Value;
  /** The largest value of the constant's type if that is unsigned, which decides what `~` gives. */
  readonly unsignedMaximum?: bigint;
  /** Makes each number OMG's `fixed`: an integer that counts in units of 1 / `FIXED_ONE`. */
  readonly fixed?: boolean;
}

const OPERATORS_BY_PRECEDENCE = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];
const precedences = new Map(
  OPERATORS_BY_PRECEDENCE.flatMap((level, index) => level.split(' ').map((name) => [name, index] as const)),
);

const namedValues = new Map<string, Value>([
  ['true', true],
  ['TRUE', true],
  ['false', false],
  ['FALSE', false],
  ['null', null],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

const LARGEST_INTERMEDIATE = 1n << 128n;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', v: '\v', b: '\b', r: '\r', f: '\f', a: '\x07' };

/** The value of an integer or decimal token. */
export function numberOf({ type, value }: Token): bigint | number {
  if (type === 'decimal') return parseFloat(value);
  const digits = value.replace(/^-|[uUlL]+$/g, '').replace(/^0(?=\d)/, '0o');
  return value.startsWith('-') ? -BigInt(digits) : BigInt(digits);
}

/** Twice the 31 digits of a `fixed`, so that a product of two is exact. */
const FIXED_PLACES = 62;
const FIXED_ONE = 10n ** BigInt(FIXED_PLACES);

function toFixed(text: string, at: Token): bigint {
  const [, sign, whole, fraction = ''] = /^(-?)(\d*)(?:\.(\d*))?[dD]?$/.exec(text) ?? [];
  if (whole === undefined) throw new SyntaxProblem(`'${text}' is not a fixed-point number`, at);
  return BigInt(sign + whole + fraction.padEnd(FIXED_PLACES, '0').slice(0, FIXED_PLACES));
}

/** Decimal text of at most 31 digits. */
function fixedText(units: bigint): string {
  const digits = String(units < 0n ? -units : units).padStart(FIXED_PLACES + 1, '0');
  const whole = digits.slice(0, -FIXED_PLACES);
  const places = Math.max(0, 31 - (whole === '0' ? 0 : whole.length));
  const fraction = digits.slice(-FIXED_PLACES).slice(0, places).replace(/0+$/, '');
  return (units < 0n ? '-' : '') + whole + (fraction && `.${fraction}`);
}

function applyFixed(operator: string, left: bigint, right: bigint, at: Token): bigint {
  if (!'+-*/'.includes(operator)) throw new SyntaxProblem(`'${operator}' needs integers`, at);
  if (operator === '/' && right === 0n) throw new SyntaxProblem('division by zero', at);
  const scaled = integerOperators[operator](operator === '/' ? left * FIXED_ONE : left, right);
  const result = operator === '*' ? scaled / FIXED_ONE : scaled;
  if (String(result).length > 2 * FIXED_PLACES)
    throw new SyntaxProblem('the value is too large for fixed', at);
  return result;
}

function stringOf({ value }: Token): string {
  return value
    .slice(value.startsWith('L') ? 2 : 1, -1)
    .replace(/\\(x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[0-7]{1,3}|.)/g, (_, escape: string) => {
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
      if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
      return ESCAPES[escape] ?? escape;
    });
}

function compare(operator: string, left: bigint | number, right: bigint | number): boolean | undefined {
  const [less, greater] = [left < right, left > right];
  const results: Record<string, boolean> = {
    '||': Boolean(left || right),
    '&&': Boolean(left && right),
    '==': !less && !greater,
    '!=': less || greater,
    '<': less,
    '>': greater,
    '<=': !greater,
    '>=': !less,
  };
  return results[operator];
}

const integerOperators: Record<string, (left: bigint, right: bigint) => bigint> = {
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '&': (left, right) => left & right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

const decimalOperators: Record<string, ((left: number, right: number) => number) | undefined> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

function applyBinary(operator: string, left: bigint | number, right: bigint | number, at: Token): Value {
  const truth = compare(operator, left, right);
  if (truth !== undefined) return BigInt(truth);
  if ((operator === '/' || operator === '%') && Number(right) === 0) {
    throw new SyntaxProblem('division by zero', at);
  }
  if (typeof left === 'number' || typeof right === 'number') {
    const apply = decimalOperators[operator];
    if (!apply) throw new SyntaxProblem(`'${operator}' needs integers`, at);
    return apply(Number(left), Number(right));
  }
  if ((operator === '<<' || operator === '>>') && (right < 0n || right > 63n)) {
    throw new SyntaxProblem(`a shift must be by 0 to 63 bits, not ${right}`, at);
  }
  const result = integerOperators[operator](left, right);
  if (result > LARGEST_INTERMEDIATE || -result > LARGEST_INTERMEDIATE) {
    throw new SyntaxProblem('the value is too large for any integer type', at);
  }
  return result;
}

function numeric(value: Value, operator: string, at: Token): bigint | number {
  if (typeof value === 'bigint' || typeof value === 'number') return value;
  if (typeof value === 'boolean') return BigInt(value);
  throw new SyntaxProblem(`'${operator}' needs a number`, at);
}

class Evaluator {
  /** Above zero in an operand that `&&`, `||` or `?:` passes over. */
  #unused = 0;

  constructor(
    private readonly tokens: readonly Token[],
    public position: number,
    private readonly environment: Environment,
  ) {}

  conditional(depth: number): Value {
    const condition = this.#binary(0, depth);
    if (this.tokens[this.position].value !== '?') return condition;
    this.position++;
    const whenTrue = this.#operand(Boolean(condition), () => this.conditional(depth + 1));
    this.#expect(':');
    const whenFalse = this.#operand(!condition, () => this.conditional(depth + 1));
    return condition ? whenTrue : whenFalse;
  }

  #operand(used: boolean, evaluate: () => Value): Value {
    this.#unused += Number(!used);
    const value = evaluate();
    this.#unused -= Number(!used);
    return value;
  }

  #expect(value: string): void {
    const token = this.tokens[this.position];
    if (token.value !== value) throw unexpected(token, `expected '${value}'`);
    this.position++;
  }

  /** The lexer gives single characters, because `>>` also closes two generic types. */
  #peekOperator(): string {
    const { value } = this.tokens[this.position];
    const next = this.tokens.at(this.position + 1);
    return next?.trivia === '' && precedences.has(value + next.value) ? value + next.value : value;
  }

  #binary(lowest: number, depth: number): Value {
    let left = this.#unary(depth);
    for (;;) {
      const at = this.tokens[this.position];
      const operator = this.#peekOperator();
      const precedence = precedences.get(operator) ?? -1;
      if (precedence < lowest) return left;
      this.position += operator === at.value ? 1 : 2;
      const used = operator === '&&' ? Boolean(left) : operator !== '||' || !left;
      const right = this.#operand(used, () => this.#binary(precedence + 1, depth));
      if (this.#unused > 0) continue;
      const [a, b] = [numeric(left, operator, at), numeric(right, operator, at)];
      const isFixed = this.environment.fixed && typeof a === 'bigint' && typeof b === 'bigint';
      left = isFixed ? applyFixed(operator, a, b, at) : applyBinary(operator, a, b, at);
    }
  }

  #unary(depth: number): Value {
    const token = this.tokens[this.position];
    if (depth > DEEPEST_NESTING) throw new SyntaxProblem(tooDeep('an expression is'), token);
    if (token.type !== 'inline' || !'+-~!'.includes(token.value)) return this.#primary(depth);
    this.position++;
    const operand = numeric(this.#unary(depth + 1), token.value, token);
    if (token.value === '+') return operand;
    if (token.value === '-') return -operand;
    if (token.value === '!') return BigInt(!operand);
    if (typeof operand === 'number') throw new SyntaxProblem("'~' needs an integer", token);
    return ~operand & (this.environment.unsignedMaximum ?? -1n);
  }

  #primary(depth: number): Value {
    const token = this.tokens[this.position++];
    const { fixed } = this.environment;
    if (token.type === 'integer' || token.type === 'decimal')
      return fixed ? toFixed(token.value, token) : numberOf(token);
    if (token.type === 'string') {
      let text = stringOf(token);
      while (this.tokens[this.position].type === 'string') text += stringOf(this.tokens[this.position++]);
      return text;
    }
    if (token.type === 'inline' && token.value === '(') {
      const value = this.conditional(depth + 1);
      this.#expect(')');
      return value;
    }
    const named = namedValues.get(token.value);
    if (named !== undefined) return named;
    if (token.type !== 'identifier') throw unexpected(token, 'expected a value');
    const value = this.environment.valueOf(token);
    return fixed ? toFixed(String(value), token) : value;
  }
}

/** Evaluates the expression at `start` of tokens that end in `eof`, and tells where it ends. */
export function evaluate(
  tokens: readonly Token[],
  start: number,
  environment: Environment,
): { value: Value; end: number } {
  const evaluator = new Evaluator(tokens, start, environment);
  const value = evaluator.conditional(0);
  return {
    value: environment.fixed && typeof value === 'bigint' ? fixedText(value) : value,
    end: evaluator.position,
  };
}
