// The core's own types: properties, methods and constants, and no code.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import { isContainer } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Definition } from '../../model/syntax.js';
import type { Target } from '../../view/target.js';
import { constantGroup, declareConstant } from '../../view/typescript/constants.js';
import { Declarations } from '../../view/typescript/declarations.js';
import { type Declaration, headingLines, memberLines, signatureOf } from '../../view/typescript/describe.js';
import { moduleScope } from '../../view/typescript/names.js';
import { reconcile } from '../../view/typescript/overrides.js';
import { reportRefinements } from '../../view/typescript/refinements.js';
import { TypePrinter } from '../../view/typescript/types.js';
import { flatConstants } from './flat-constants.js';
import { reflectionFiles } from './reflection.js';

function declareAll(model: Model, reporter?: Reporter) {
  const types = new TypePrinter(model, moduleScope(model, [], reporter));
  const views = new Declarations(types, reconcile(model, 'derived'));
  const flat = flatConstants(types);

  const declare = (definition: Definition): Declaration[] => {
    if (definition.kind === 'constant')
      return [declareConstant(types, definition, types.nameOf(definition.name))];
    if (!isContainer(definition)) return views.of(definition);
    return [
      ...views.of(definition),
      ...views.staticSide(definition),
      ...constantGroup(types, definition),
      ...(flat.get(definition) ?? []),
    ];
  };
  const byDefinition = new Map(model.definitions.map((definition) => [definition, declare(definition)]));
  return { types, byDefinition, usesWithout: views.usesWithout };
}

export const target: Target = {
  view(model, { reporter }) {
    reportRefinements(model, reporter);
    const { types, byDefinition, usesWithout } = declareAll(model, reporter);
    const declarations = [...byDefinition.values()].flat();
    return [
      { path: 'index.ts', template: 'index', data: { declarations, usesWithout } },
      ...reflectionFiles(types),
    ];
  },

  describe(model) {
    const { byDefinition } = declareAll(model);
    return (definition, member) => {
      const declarations = byDefinition.get(definition) ?? [];
      if (member) return signatureOf(declarations.flatMap((declaration) => memberLines(declaration, member)));
      const own = declarations.filter(({ kind }) => kind !== 'constant' || definition.kind === 'constant');
      return signatureOf(own.flatMap(headingLines));
    };
  },
};
