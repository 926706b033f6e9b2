import { AMPERSAND, EQUALS, LESS_THAN, PERCENT } from './characters.js';

/** What a node or a reference costs, in characters: roughly the ratio of their time and memory. */
const NODE_COST = 40;

/** What one reference or start tag that was really written may expand to without being counted. */
const ALLOWANCE = 200;

/** The cost of reading an entity once, not counting the entities that it refers to. Never zero. */
export function costOfText(text: string): number {
  let nodes = 1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === LESS_THAN || code === EQUALS || code === AMPERSAND || code === PERCENT) nodes++;
  }
  return text.length + nodes * NODE_COST;
}

/** The cost of giving an element one default. It takes less room than a node, and shares its text. */
export const costOfDefault = (value: string) => NODE_COST / 4 + value.length;

/**
 * Bounds how much larger than its text a document can become. The allowance lets any number of
 * small references through. It cannot be saved up, so padding a document gains an attacker nothing.
 */
export class Budget {
  private allowance = 0;

  constructor(private remaining: number) {}

  renewAllowance(): void {
    this.allowance = ALLOWANCE;
  }

  /** Returns false, and takes nothing, if there is too little left. */
  spend(cost: number): boolean {
    const allowed = Math.min(cost, this.allowance);
    if (cost - allowed > this.remaining) return false;
    this.allowance -= allowed;
    this.remaining -= cost - allowed;
    return true;
  }
}
