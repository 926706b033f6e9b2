import { AMPERSAND, EQUALS, GREATER_THAN, LESS_THAN, PERCENT, SLASH } from './characters.js';

/** What a node or a reference costs, in characters: roughly the ratio of their time and memory. */
const NODE_COST = 40;
const ATTRIBUTE_COST = 15;

/** What one reference or start tag that was really written may expand to without being counted. */
const ALLOWANCE = 200;

/** The cost of reading an entity once, not counting the entities that it refers to. Never zero. */
export function costOfText(text: string): number {
  let cost = NODE_COST + text.length;
  let previous = GREATER_THAN;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const startsTag = previous === LESS_THAN && code !== SLASH;
    const startsText = previous === GREATER_THAN && code !== LESS_THAN;
    if (startsTag || startsText || code === AMPERSAND || code === PERCENT) cost += NODE_COST;
    else if (code === EQUALS) cost += ATTRIBUTE_COST;
    previous = code;
  }
  return cost;
}

export const costOfDefault = (value: string) => ATTRIBUTE_COST + value.length;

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
