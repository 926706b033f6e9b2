// What the parser makes of an XPath 1.0 expression.
import type { AxisName } from './axes.js';
import type { Place } from './exception.js';

export interface QualifiedName {
  readonly prefix: string | null;
  /** In a node test it may be `*`. */
  readonly localName: string;
  readonly place: Place;
}

export type NodeTest =
  | { readonly kind: 'name'; readonly name: QualifiedName }
  | { readonly kind: 'node' | 'text' | 'comment' }
  /** `*`, as the compiler adds it. */
  | { readonly kind: 'element' }
  | { readonly kind: 'processing-instruction'; readonly target: string | null };

export interface Step {
  readonly axis: AxisName;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

export const anyNodeOn = (axis: AxisName): Step => ({ axis, test: { kind: 'node' }, predicates: [] });

export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type Operator = '+' | '-' | '*' | 'div' | 'mod';

export interface Path {
  readonly kind: 'path';
  readonly start: 'root' | 'context' | Expression;
  readonly steps: readonly Step[];
}

/** A chain of operators is a list and not a tree, so that its length costs no stack. */
export type Expression = { readonly place: Place } & (
  | Path
  | { readonly kind: 'constant'; readonly value: string | number }
  | { readonly kind: 'variable'; readonly name: QualifiedName }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'or' | 'and' | 'union'; readonly operands: readonly Expression[] }
  | {
      readonly kind: 'comparison';
      readonly operands: readonly Expression[];
      readonly operators: readonly Comparator[];
    }
  | {
      readonly kind: 'arithmetic';
      readonly operands: readonly Expression[];
      readonly operators: readonly Operator[];
    }
  | { readonly kind: 'filter'; readonly source: Expression; readonly predicates: readonly Expression[] }
);
