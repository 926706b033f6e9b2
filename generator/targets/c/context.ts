import { HostScript, type Member, type Model, type Reporter, type SignatureLine } from '../../target.js';
import type { Names } from './names.js';
import { Types } from './types.js';

/** What the parts of the view share. */
export type Context = ReturnType<typeof createContext>;

export function createContext(source: Model, names: Names, reporter?: Reporter) {
  const script = new HostScript(source, 'C', reporter);
  const { model } = script;
  const boolean = names.type('Boolean');
  const functions = ['exc_name', 'exc_message', 'ref', 'unref', 'query_interface', 'vtab', 'cast'];
  const runtime = { boolean, ...names.claimDefinitions(model, functions) };
  /** For the docs, by the member or by the definition's name. */
  const signatures = new Map<Member | string, SignatureLine[]>();

  return {
    model,
    names,
    runtime,
    script,
    types: new Types(script, names),
    signatures,
    reporter,
    show(item: Member | string, name: string, code: string): void {
      signatures.set(item, [...(signatures.get(item) ?? []), { name, code }]);
    },
  };
}
