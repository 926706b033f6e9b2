import type { Model } from './model.js';

function deepFreeze(value: object): void {
  if (Object.isFrozen(value)) return;
  Object.freeze(value);
  for (const child of Object.values(value)) {
    if (typeof child === 'object' && child !== null) deepFreeze(child);
  }
}

/**
 * For a model that goes to a user's code. The compiler keeps our own from changing it, and V8 reads frozen
 * arrays slowly, so the pipeline does not freeze it sooner.
 */
export function freezeModel(model: Model): Model {
  deepFreeze(model);
  return model;
}
