import type { Target } from '../view/target.js';
import { target as gdome } from './gdome/index.js';
import { target as java } from './java/index.js';
import { target as smart } from './smart/index.js';
import { target as typescript } from './typescript/index.js';

// Node takes longer to load one more module than to read past a style. Only these last are worth leaving out.
const loaders = {
  typescript: () => typescript,
  java: () => java,
  gdome: () => gdome,
  smart: () => smart,
  web: async () => (await import('./web/index.js')).target,
  c: async () => (await import('./c/index.js')).target,
  jvm: async () => (await import('./jvm/index.js')).target,
  emscripten: async () => (await import('./emscripten/index.js')).target,
  docs: async () => (await import('./docs/index.js')).target,
};

export type BuiltInTargetName = keyof typeof loaders;

export const builtInTargetNames = Object.keys(loaders) as readonly BuiltInTargetName[];
/** What a reference shows if its run has none of our styles. */
export const styleNames: readonly BuiltInTargetName[] = ['typescript', 'java', 'gdome', 'smart'];
export const defaultTargetNames: readonly BuiltInTargetName[] = ['typescript', 'java', 'gdome'];

/** Users may have had targets of these names before we did, so one of theirs wins. */
export const yieldingTargetNames: readonly string[] = ['web', 'c', 'jvm', 'emscripten'];

export function isBuiltInTarget(name: string): name is BuiltInTargetName {
  return Object.hasOwn(loaders, name);
}

export async function loadBuiltInTarget(name: BuiltInTargetName): Promise<Target> {
  return loaders[name]();
}
