import type { Constant, Container } from '../../model/syntax.js';
import { surfaceOf } from '../neutral/surface.js';
import { docOf } from './doc.js';
import { constantValue } from './literals.js';
import { objectKey } from './names.js';
import type { TypePrinter } from './types.js';

/** A constant at the top of a module. */
export interface ConstantDeclaration {
  readonly kind: 'constant';
  readonly doc: readonly string[];
  readonly name: string;
  readonly value: string;
}

/** The constants of a container, as an object of the container's name. */
export interface ConstantGroup {
  readonly kind: 'constants';
  readonly name: string;
  readonly constants: readonly ConstantDeclaration[];
}

export function declareConstant(
  { model }: TypePrinter,
  constant: Constant,
  name: string,
): ConstantDeclaration {
  return { kind: 'constant', doc: docOf(model, constant), name, value: constantValue(model, constant) };
}

export function constantGroup(types: TypePrinter, container: Container): ConstantGroup[] {
  const constants = surfaceOf(types.model, container).constants.map((constant) =>
    declareConstant(types, constant, objectKey(constant.name)),
  );
  return constants.length === 0 ? [] : [{ kind: 'constants', name: types.nameOf(container.name), constants }];
}
