// The core's own types: properties, methods and constants, and no code.
import {
  type Declaration,
  Declarations,
  type Definition,
  isContainer,
  type Model,
  type Reporter,
  signatureLines,
  signatureOf,
  type Target,
  TypePrinter,
} from '../../target.js';
import { flatConstants } from './flat-constants.js';
import { reflectionFiles } from './reflection.js';

function declareAll(model: Model, reporter?: Reporter) {
  const types = new TypePrinter(model, { reporter });
  const views = new Declarations(types, { reporter });
  const flat = flatConstants(types, views);

  const declare = (definition: Definition): Declaration[] => {
    if (!isContainer(definition)) return views.of(definition);
    return [
      ...views.of(definition),
      ...views.staticSide(definition),
      ...views.constants(definition),
      ...(flat.get(definition) ?? []),
    ];
  };
  const byDefinition = new Map(model.definitions.map((definition) => [definition, declare(definition)]));
  return { types, byDefinition, usesWithout: views.usesWithout };
}

export const target: Target = {
  view(model, { reporter }) {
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
      const own = declarations.filter(({ kind }) => kind !== 'constant' || definition.kind === 'constant');
      return signatureOf(own.flatMap((declaration) => signatureLines(declaration, member)));
    };
  },
};
