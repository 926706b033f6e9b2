import type { Adapter } from './adapters.js';
import type { Step } from './cases.js';

export interface Environment {
  adapter: Adapter;
  contentType: string;
  implementation: unknown;
  /** The value of each `implementationAttribute` in this run. */
  settings: Record<string, boolean>;
  load(fixture: string): unknown;
  /** The DOM swallows what a callback throws, so a callback's failures are kept here. */
  callbackFailures: unknown[];
}

const ESCAPES = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" };

/** The variables of a case, or of one of its callbacks. */
export class Scope {
  readonly #variables = new Map<string, { type: string; value: unknown }>();

  constructor(
    readonly environment: Environment,
    private readonly outer?: Scope,
  ) {}

  declare(name: string, type: string, value: unknown): void {
    this.#variables.set(name, { type, value });
  }

  #find(name: string) {
    return this.#variables.get(name) ?? (this.outer && this.outer.#find(name));
  }

  typeOf(name: string): string | undefined {
    return this.#find(name)?.type;
  }

  assign(name: string, value: unknown): void {
    const variable = this.#find(name);
    if (!variable) throw new Error(`unknown variable ${name}`);
    variable.value = value;
  }

  evaluate(expression: string) {
    const text = expression.trim();
    const variable = this.#find(text);
    if (variable) return variable.value;
    if (/^(true|false|null|-?\d+(\.\d+)?)$/.test(text)) return JSON.parse(text);
    if (!/^".*"$/s.test(text)) throw new Error(`unknown expression ${expression}`);
    return text
      .slice(1, -1)
      .replace(
        /\\(u[\da-fA-F]{4}|[nrt\\"'])/g,
        (_, escape) => ESCAPES[escape] ?? JSON.parse(`"\\${escape}"`),
      );
  }

  /** The value of one of a step's attributes, which must be there. */
  read(step: Step, attribute: string) {
    if (!(attribute in step.attributes)) throw new Error(`<${step.name}> lacks ${attribute}`);
    return this.evaluate(step.attributes[attribute]);
  }

  /** The items of one of the case's own lists, or of a DOM list. */
  items(step: Step, attribute: string): unknown[] {
    const { adapter } = this.environment;
    const list = this.read(step, attribute);
    if (Array.isArray(list)) return [...list];
    const length = adapter.get(list, 'length') as number;
    return Array.from({ length }, (_, index) => adapter.call(list, 'item', [index]));
  }
}

/** Thrown by `<return>`, to end a case or a callback. */
export class Return {
  constructor(readonly value: unknown) {}
}

export interface Construct<Result> {
  /** Every attribute that it understands, besides `id`. */
  attributes: string;
  run(step: Step, scope: Scope): Result;
}

/** Refuses an attribute that would otherwise be ignored. */
export function checkAttributes(step: Step, known: string[]): void {
  const unknown = Object.keys(step.attributes).find((name) => name !== 'id' && !known.includes(name));
  if (unknown) throw new Error(`unknown construct: attribute ${unknown} of <${step.name}>`);
}
