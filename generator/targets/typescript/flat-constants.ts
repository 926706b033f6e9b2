import { isContainer } from '../../model/lookup.js';
import type { Container } from '../../model/syntax.js';
import { surfaceOf } from '../../view/neutral/surface.js';
import { type ConstantDeclaration, declareConstant } from '../../view/typescript/constants.js';
import { constantValue } from '../../view/typescript/literals.js';
import { toIdentifier } from '../../view/typescript/names.js';
import type { TypePrinter } from '../../view/typescript/types.js';

/** The constants whose names are free and have one value throughout, under the first container with each. */
export function flatConstants(types: TypePrinter): Map<Container, ConstantDeclaration[]> {
  const { model, scope } = types;
  const containers = model.definitions.filter(isContainer);
  const values = new Map<string, string>();
  const ambiguous = new Set<string>();
  for (const constant of containers.flatMap((container) => surfaceOf(model, container).constants)) {
    const value = constantValue(model, constant);
    if ((values.get(constant.name) ?? value) !== value) ambiguous.add(constant.name);
    values.set(constant.name, value);
  }

  const declareFlat = (container: Container) =>
    surfaceOf(model, container).constants.flatMap((constant) => {
      const { name } = constant;
      if (ambiguous.has(name) || scope.isTaken(name) || toIdentifier(name) !== name) return [];
      return declareConstant(types, constant, scope.claim({ id: `constant ${name}`, wanted: name }));
    });
  return new Map(containers.map((container) => [container, declareFlat(container)]));
}
