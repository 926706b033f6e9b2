import type { Document, Element, Node } from 'idlsmith/dom';

export interface Totals {
  elements: number;
  characters: number;
}

/** What a library offers. Jobs take every DOM's tree for one of ours. */
export interface Library<Tree = Document, Page = Document> {
  parse(text: string): Tree;
  parseHtml(text: string): Page;
  serialize(document: Tree): string;
  select(expression: string, document: Tree): unknown;
  walk?(root: Element): Totals;
  walkHtml?(document: Page): Totals;
  count(document: Tree): Totals;
  dispose?(document: Tree): void;
  prefersItem?: boolean;
  Box: new (label: string, size: number) => { size: number; move(by: number, options: object): number };
}

export interface Context {
  library: Library;
  text: string;
  tagName: string;
  scale: number;
}

export type Target =
  { atMost: number; timesFaster?: undefined } | { timesFaster: number; atMost?: undefined };

/** What is measured, on what, and against what. */
export interface Entry {
  title: string;
  inputs?: string[];
  subjects?: string[];
  peers?: string[];
  /** It is shown, but not compared with. */
  reference?: string;
  /** Against the best peer. */
  target?: Target;
  /** Against each. */
  targets?: Record<string, Target>;
  /** Against the best peer, for the first round of a job that `isRepeated`. */
  coldTarget?: Target;
  heapTarget?: Target;
  mostMemory?: number;
  tooSlow?: Record<string, string[]>;
  /** Its targets are for the later rounds. */
  isRepeated?: boolean;
  scales?: boolean;
  growthScale?: number;
  /** What it needs and this machine does not have. */
  lacks?(): string | undefined;
}

export interface Job<Subject = unknown, Result = unknown> extends Entry {
  fresh?: boolean;
  prepare?(context: Context): Subject | Promise<Subject>;
  run(subject: Subject, context: Context): Result;
  answer?(result: Awaited<Result>, context: Context): unknown;
  release?(result: Awaited<Result>, context: Context): void;
}

export interface Program {
  /** By default Node, which then reports its peak memory. */
  executable?(place: { folder: string }): string;
  env?: Record<string, string>;
  args(place: { folder: string; out: string }): string[];
  outcome(run: { folder: string; out: string; stdout: string }): {
    answer: unknown;
    time?: number;
    times?: number[];
  };
}

export interface Command extends Entry {
  prepare?(folder: string, scale: number): string;
  programs: Record<string, Program>;
}

export interface Input {
  make?(scale: number): string;
  tagName?: string;
  isMissing?: boolean;
}

export interface Settings {
  runs: number;
  rounds: number;
  scale: number;
  scratch: string;
}

export interface Sample {
  times: number[];
  heap?: number;
  peak?: number;
  answer?: unknown;
}

export type Measure = 'cold' | 'warm' | 'heap' | 'peak';
export type Summary = Partial<Record<Measure, number>> & { answers: string[] };
export type Results = Record<string, Summary>;

export interface Comparison {
  subject: string;
  peers: string[];
  measure: Measure;
  target: Target;
}

export type { Document, Element, Node };
