import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Declaration } from '../model/declarations.js';
import type { Model, Patch } from '../model/model.js';
import { gather } from './gather.js';
import { linkInheritance } from './inheritance.js';
import { fillInKnownTypes } from './known-types.js';
import { checkOmgRules } from './omg-rules.js';
import { checkReferences } from './references.js';
import { checkTypedefs } from './typedefs.js';

/** Merges declarations into a model. The model keeps its invariants even when errors were reported. */
export function resolve(
  declarations: readonly Declaration[],
  patches: readonly Patch[],
  reporter: Reporter,
  announced: ReadonlySet<string> = new Set(),
): Model {
  const gathered = gather(declarations, reporter);
  checkTypedefs(gathered, reporter);
  fillInKnownTypes(gathered, reporter);
  checkReferences(gathered, announced, reporter);
  const model = { definitions: linkInheritance(gathered, reporter), patches: [...patches] };
  checkOmgRules(model, reporter);
  return model;
}
