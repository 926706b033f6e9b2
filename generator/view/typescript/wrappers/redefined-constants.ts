import { append } from '../../../model/append.js';
import { ancestorsOf, isContainer } from '../../../model/lookup.js';
import type { Model } from '../../../model/model.js';
import type { Constant, Container } from '../../../model/syntax.js';
import { surfaceOf } from '../../neutral/surface.js';
import { constantValue } from '../literals.js';

function primitiveType(value: string): string {
  if (value.startsWith("'")) return 'string';
  if (value === 'true' || value === 'false') return 'boolean';
  if (value === 'null' || value === 'undefined') return value;
  return value.endsWith('n') ? 'bigint' : 'number';
}

/** A constant that a derived class gives another value cannot have its own value as its type. */
export function findRedefinedConstants(model: Model): Map<Constant, string> {
  const families = new Map<Constant, Constant[]>();
  const byName = new Map<Container, Map<string, Constant>>();
  for (const container of model.definitions.filter(isContainer)) {
    const { constants } = surfaceOf(model, container);
    if (constants.length === 0) continue;
    byName.set(container, new Map(constants.map((constant) => [constant.name, constant])));
    const ancestors = ancestorsOf(model, container).map((ancestor) => byName.get(ancestor));
    for (const constant of constants) {
      const original = ancestors.findLast((own) => own?.has(constant.name))?.get(constant.name);
      if (!original) continue;
      if (!families.has(original)) append(families, original, original);
      append(families, original, constant);
    }
  }
  return new Map(
    [...families.values()].flatMap((family) => {
      const values = [...new Set(family.map((constant) => constantValue(model, constant)))];
      const type = [...new Set(values.map(primitiveType))].join(' | ');
      return values.length === 1 ? [] : family.map((constant) => [constant, type] as const);
    }),
  );
}
