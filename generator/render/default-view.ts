import type { Target } from '../targets/target.js';

export function outputTemplateNames(names: readonly string[]): string[] {
  return names.filter((name) => name.includes('.'));
}

export function targetOfTemplates(outputs: readonly string[]): Target {
  return { view: (model) => outputs.map((template) => ({ path: template, template, data: model })) };
}
