import { ancestorsOf, isContainer } from '../../../model/lookup.js';
import type { Model } from '../../../model/model.js';
import type { Constant } from '../../../model/syntax.js';
import { constantValue } from '../literals.js';
import { surfaceOf } from '../surface.js';

function primitiveType(value: string): string {
  if (value.startsWith("'")) return 'string';
  if (value === 'true' || value === 'false') return 'boolean';
  if (value === 'null' || value === 'undefined') return value;
  return value.endsWith('n') ? 'bigint' : 'number';
}

/** A constant that a derived class gives another value cannot have its own value as its type. */
export function findRedefinedConstants(model: Model): Map<Constant, string> {
  const families = new Map<Constant, Constant[]>();
  for (const container of model.definitions.filter(isContainer)) {
    const { constants } = surfaceOf(model, container);
    if (constants.length === 0) continue;
    const inherited = ancestorsOf(model, container).flatMap(
      (ancestor) => surfaceOf(model, ancestor).constants,
    );
    const originals = new Map(inherited.map((constant) => [constant.name, constant]));
    for (const constant of constants) {
      const original = originals.get(constant.name);
      if (original) families.set(original, [...(families.get(original) ?? [original]), constant]);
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
