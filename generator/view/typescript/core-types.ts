// A style's folder stands alone, so it has its own copy of the core's types.
import { isContainer } from '../../model/lookup.js';
import type { Container } from '../../model/syntax.js';
import { perModel } from '../neutral/per-model.js';
import { Declarations } from './declarations.js';
import { TypePrinter } from './types.js';

/** The names expect `file` to be imported as `core`. */
export const coreTypesOf = perModel((model) => {
  const types = new TypePrinter(model);
  const views = new Declarations(types, { winner: 'base', docs: false });
  const declarations = model.definitions.flatMap((definition) => {
    if (definition.kind === 'constant') return [];
    return [...views.of(definition), ...(isContainer(definition) ? views.staticSide(definition) : [])];
  });
  return {
    file: {
      path: 'core-types.ts',
      template: 'core-types',
      data: { declarations, usesWithout: views.usesWithout },
    },
    instanceType: (name: string) => `core.${types.nameOf(name)}`,
    staticType: (container: Container) => `core.${views.staticSideName(container)}`,
  };
});
