// An OMG union is a union of objects, told apart by `kind`. A default case would defeat narrowing by the label.
import { findDefinition, followTypedefs } from '../../model/lookup.js';
import type { Container, Field, IdlType } from '../../model/syntax.js';
import { isString } from '../neutral/slots.js';
import { constantValue, stringLiteral } from './literals.js';
import type { TypePrinter } from './types.js';

/** The types of all values of a discriminator, if they are few enough to list. */
function valuesOf({ model }: TypePrinter, discriminator: IdlType): string[] | undefined {
  const type = followTypedefs(model, discriminator);
  if (type.kind === 'builtin' && type.name === 'boolean') return ['true', 'false'];
  const definition = type.kind === 'named' ? findDefinition(model, type.name) : undefined;
  return definition?.kind === 'enum' ? definition.values.map(({ value }) => stringLiteral(value)) : undefined;
}

/** One for each member, and one without a member if some value of the discriminator selects none. */
export function variantsOf(
  types: TypePrinter,
  { members }: Container,
  discriminator: IdlType,
): { type: string; source?: Field }[] {
  const fields = members.filter((member) => member.kind === 'field');
  const labelsOf = ({ cases = [] }: Field) =>
    cases.flatMap((value) =>
      value === 'default' ? [] : constantValue(types.model, { type: discriminator, value }),
    );
  const used = new Set(fields.flatMap(labelsOf));
  const anyValue = isString(types.model, discriminator) ? 'string' : types.type(discriminator);
  const spare = valuesOf(types, discriminator)?.filter((value) => !used.has(value)) ?? [anyValue];

  const isDefault = ({ cases }: Field) => cases?.includes('default');
  const variants = fields.map((source) => {
    const labels = [...labelsOf(source), ...(isDefault(source) ? spare : [])];
    // The kind says all, unless there are several labels to choose from.
    const mark = labelsOf(source).length > 1 && !isDefault(source) ? '' : '?';
    const rest = `value: ${types.type(source.type)}; discriminator${mark}: ${labels.join(' | ') || 'never'}`;
    return { type: `{ kind: ${stringLiteral(source.name)}; ${rest} }`, source };
  });
  if (spare.length === 0 || fields.some(isDefault)) return variants;
  return [...variants, { type: `{ kind: null; value?: undefined; discriminator?: ${spare.join(' | ')} }` }];
}
