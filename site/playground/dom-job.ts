// The messages between the DOM playground and its worker.
import type { Style } from './controls.js';

export interface Job {
  readonly markup: string;
  readonly format: string;
  readonly style: Style;
  readonly snippet: string;
}

export interface TreeRow {
  readonly depth: number;
  readonly kind: string;
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly value: string | null;
}

export interface Failure {
  readonly text: string;
  /** Present when the markup is at fault. */
  readonly position?: { readonly line: number; readonly column: number };
}

export interface Outcome {
  readonly log: readonly string[];
  readonly failures: readonly Failure[];
  readonly tree: readonly TreeRow[];
  /** Nodes past the most that the page shows were left out. */
  readonly truncated: boolean;
  readonly markup: string;
}
