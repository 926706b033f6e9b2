import { HostScript, type Member, type Model, type Reporter, type SignatureLine } from '../../target.js';
import { shortened } from './imports.js';
import { Names } from './names.js';
import { Types } from './types.js';

/** What the parts of the view share. */
export type Context = ReturnType<typeof createContext>;

/** A Java file. Those of the runtime's kind go into the package `internal`. */
export interface ClassView {
  readonly template: string;
  readonly data: { readonly name: string; readonly [field: string]: unknown };
  readonly isInternal?: boolean;
}

export function createContext(source: Model, home: string, reporter?: Reporter) {
  const script = new HostScript(source, 'Java', reporter);
  const { model } = script;
  const names = new Names(home, model, reporter);
  /** For the docs, by the member or by the definition's name. */
  const signatures = new Map<Member | string, SignatureLine[]>();

  return {
    model,
    names,
    script,
    types: new Types(script, names),
    signatures,
    reporter,
    show(item: Member | string, name: string, code: string): void {
      signatures.set(item, [...(signatures.get(item) ?? []), { name, code: shortened(code) }]);
    },
  };
}
