// A wrapper style's folder stands alone, so it has its own copy of the core's types.
import { isContainer } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Container } from '../../model/syntax.js';
import { perModel } from '../neutral/per-model.js';
import type { FileView } from '../target.js';
import { Declarations } from './declarations.js';
import { moduleScope } from './names.js';
import { reconcile, type Reconciliation } from './overrides.js';
import { TypePrinter } from './types.js';

export interface CoreTypes {
  /** `core-types.ts`, which the names below expect to be imported as `core`. */
  readonly file: FileView;
  /** A slot that is missing here conflicts with an inherited one, so the core's type lacks it too. */
  readonly reconciliation: Reconciliation;
  instanceType(name: string): string;
  staticType(container: Container): string;
}

export const coreTypesOf = perModel((model: Model): CoreTypes => {
  const types = new TypePrinter(model, moduleScope(model));
  const reconciliation = reconcile(model, 'base');
  const views = new Declarations(types, reconciliation, { docs: false });
  const declarations = model.definitions.flatMap((definition) => [
    ...views.of(definition),
    ...(isContainer(definition) ? views.staticSide(definition) : []),
  ]);
  return {
    file: {
      path: 'core-types.ts',
      template: 'core-types',
      data: { declarations, usesWithout: views.usesWithout },
    },
    reconciliation,
    instanceType: (name) => `core.${types.nameOf(name)}`,
    staticType: (container) => `core.${views.staticSideName(container)}`,
  };
});
