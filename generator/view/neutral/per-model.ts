import type { Model } from '../../model/model.js';

/** Computes once for each model what several targets need. Models are immutable, so it stays true. */
export function perModel<T extends object>(compute: (model: Model) => T): (model: Model) => T {
  const results = new WeakMap<Model, T>();
  return (model) => {
    let result = results.get(model);
    if (!result) results.set(model, (result = compute(model)));
    return result;
  };
}
