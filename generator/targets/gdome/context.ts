import { Bindings, type Model, type Reporter, TypePrinter } from '../../target.js';
import { Names } from './names.js';
import { RUNTIME } from './runtime.js';

/** The variables of a function's body. */
const LOCALS = ['self', 'exc', 'error', 'target', 'args', 'result', 'Reflect'];

/** What the parts of the view share. */
export type Context = ReturnType<typeof createContext>;

export function createContext(model: Model, prefix: string, reporter?: Reporter) {
  const helpers = Bindings.namesIn(RUNTIME);
  const names = new Names(prefix, [...helpers, 'core', 'wrap', 'unwrap'], reporter);
  const runtime = names.claimDefinitions(model, ['exc_error']);
  const types = new TypePrinter(model, {
    scope: names.scope,
    locals: [...helpers, ...LOCALS],
    stringType: runtime.string,
  });

  const bindings: Bindings = new Bindings(types, {
    runtime: RUNTIME,
    target: () => 'target',
    object(name) {
      const family = bindings.families.get(name);
      // A family's own `handleOf` serves only its root.
      return {
        shape: names.kind(name),
        family: family?.root === types.nameOf(name) ? family.name : undefined,
      };
    },
  });
  return { model, prefix, types, bindings, names, runtime, reporter };
}
