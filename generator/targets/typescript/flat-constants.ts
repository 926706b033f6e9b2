import {
  type ConstantDeclaration,
  type Container,
  type Declarations,
  isContainer,
  surfaceOf,
  toIdentifier,
  type TypePrinter,
} from '../../target.js';

/** The constants whose names are free and have one value throughout, under the first container with each. */
export function flatConstants(
  { model, scope }: TypePrinter,
  views: Declarations,
): Map<Container, ConstantDeclaration[]> {
  const declared = model.definitions.filter(isContainer).map((container) => ({
    container,
    constants: surfaceOf(model, container).constants.map((each) => views.constant(each, each.name)),
  }));
  const values = new Map<string, string>();
  const ambiguous = new Set<string>();
  for (const { name, value } of declared.flatMap(({ constants }) => constants)) {
    if ((values.get(name) ?? value) !== value) ambiguous.add(name);
    values.set(name, value);
  }

  const takesItsName = ({ name }: ConstantDeclaration) =>
    !ambiguous.has(name) && !scope.isTaken(name) && toIdentifier(name) === name && scope.take(name);
  return new Map(declared.map(({ container, constants }) => [container, constants.filter(takesItsName)]));
}
