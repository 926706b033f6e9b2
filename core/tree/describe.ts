/** The method that Node's `console.log` calls to print an object. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Every wrapper of generated bindings has this key. */
export const WRAPPER_MARK = /* @__PURE__ */ Symbol.for('idlsmith.moveOut');

const LONGEST_QUOTE = 60;

/** Text as a short string literal, for messages. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** Any value in a few words, for messages. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (Symbol.toStringTag in value) return `an object of type ${String(value[Symbol.toStringTag])}`;
  return WRAPPER_MARK in value ? 'a wrapper; unwrap() it first' : 'an object';
}

/** Describes the first few of `count` things, and counts the rest. */
export function summarize(count: number, limit: number, describeItem: (index: number) => string): string[] {
  const shown = Array.from({ length: Math.min(count, limit) }, (_, index) => describeItem(index));
  return count > limit ? [...shown, `… ${count - limit} more`] : shown;
}
