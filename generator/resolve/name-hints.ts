import { didYouMean } from '../diagnostics/suggest.js';
import { builtinTypeNames } from '../model/builtin.js';

/** Each search reads every name, so IDL that lacks thousands would otherwise take quadratic time. */
const MOST_SEARCHES = 200;

/** Advice on names that the IDL uses but does not define. */
export class NameHints {
  readonly #candidates: readonly string[];
  readonly #suggestions = new Map<string, string | undefined>();

  constructor(definedNames: Iterable<string>) {
    this.#candidates = [...definedNames, ...builtinTypeNames];
  }

  for(name: string): string {
    if (!this.#suggestions.has(name) && this.#suggestions.size < MOST_SEARCHES) {
      this.#suggestions.set(name, didYouMean(name, this.#candidates));
    }
    return this.#suggestions.get(name) ?? 'add the file that defines it to the run';
  }
}
