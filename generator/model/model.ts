import type { Definition, SourceLocation } from './syntax.js';

/** What a sheet entry did to one target. */
export interface PatchEffect {
  /** As in the sheet: `Shape`, `Shape.scale` or `Shape.scale(factor)`. */
  readonly target: string;
  /** The target as IDL before the change. Absent when it was added, or when its signature stayed. */
  readonly before?: string;
  /** The target as IDL after the change. Absent when it was removed, or when its signature stayed. */
  readonly after?: string;
}

/** An entry of a sheet, as it was applied. */
export interface Patch {
  readonly id: string;
  /** An annotation adds what the IDL could not say. The other kinds are errata. */
  readonly kind: 'signature' | 'behaviour' | 'editorial' | 'annotation';
  readonly source: string;
  readonly summary: string;
  /** What was published, where a signature cannot show it. The summary is then the after. */
  readonly before?: string;
  /** The test that proves it. */
  readonly test?: string;
  readonly effects: readonly PatchEffect[];
  readonly location: SourceLocation;
}

/**
 * The IDL after patching and merging. It is immutable. Names are unique, every `base` is defined and of the
 * same kind, and neither inheritance nor typedefs form a cycle.
 */
export interface Model {
  /** In the order of the files, except that a base comes before what derives from it. */
  readonly definitions: readonly Definition[];
  readonly patches: readonly Patch[];
  /** Whether a `long long` is to be a `bigint`, in a language that would otherwise round it. */
  readonly bigint?: boolean;
}
