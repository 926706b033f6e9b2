import type { Target } from './target.js';

// Each is loaded only by a run that needs it.
const modules = {
  typescript: () => import('./typescript/index.js'),
  java: () => import('./java/index.js'),
  gdome: () => import('./gdome/index.js'),
  smart: () => import('./smart/index.js'),
  docs: () => import('./docs/index.js'),
};

export type BuiltInTargetName = keyof typeof modules;

export const builtInTargetNames = Object.keys(modules) as readonly BuiltInTargetName[];
export const styleNames: readonly BuiltInTargetName[] = ['typescript', 'java', 'gdome', 'smart'];
export const defaultTargetNames: readonly BuiltInTargetName[] = ['typescript', 'java', 'gdome'];

export function isBuiltInTarget(name: string): name is BuiltInTargetName {
  return Object.hasOwn(modules, name);
}

export async function loadBuiltInTarget(name: BuiltInTargetName): Promise<Target> {
  return (await modules[name]()).target;
}
