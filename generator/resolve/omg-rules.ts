// What unions and `out` arguments must obey. A sheet can break these rules too, so they are checked last.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { findDefinition, followTypedefs, isContainer } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import type { Container, Definition, IdlType, Literal, Member } from '../model/syntax.js';
import { printLiteral, printType } from '../print/index.js';

/** Tells the labels of a discriminator's type. There is none for a type that cannot be one. */
function labelTest(model: Model, written: IdlType): ((label: Literal) => boolean) | undefined {
  const type = followTypedefs(model, written);
  if (type.nullable) return undefined;
  if (type.kind === 'named') {
    const definition = findDefinition(model, type.name);
    if (definition?.kind !== 'enum') return definition ? undefined : () => true;
    return (label) => label.kind === 'string' && definition.values.some(({ value }) => value === label.value);
  }
  if (type.kind !== 'builtin') return undefined;
  if (type.name === 'boolean') return ({ kind }) => kind === 'boolean';
  if (type.name === 'DOMString') return ({ kind }) => kind === 'string';
  if (!/^(?:byte|octet)$|short|long/.test(type.name)) return undefined;
  return (label) => label.kind === 'number' && /^-?(?:\d+|0x[\da-f]+)$/i.test(label.value);
}

function checkUnion(model: Model, union: Container, discriminator: IdlType, reporter: Reporter): void {
  const fits = labelTest(model, discriminator);
  if (!fits) {
    const hint = 'it must be an integer, a character, a boolean or an enum';
    return reporter.error(`'${union.name}' cannot switch on ${printType(discriminator)}`, union.location, {
      hint,
    });
  }
  const seen = new Set<string>();
  for (const member of union.members) {
    const cases = (member.kind === 'field' && member.cases) || [];
    if (cases.length === 0)
      reporter.error(`each member of the union '${union.name}' needs a case`, member.location);
    for (const label of cases) {
      const text = label === 'default' ? label : `case ${printLiteral(label)}`;
      if (label !== 'default' && !fits(label))
        reporter.error(`${text} is not a value of ${printType(discriminator)}`, member.location);
      else if (seen.has(text)) reporter.error(`the union '${union.name}' has ${text} twice`, member.location);
      seen.add(text);
    }
  }
}

function checkDirections(item: Definition | Member, reporter: Reporter): void {
  if (!('arguments' in item)) return;
  for (const { direction, optional, variadic, location } of item.arguments) {
    if (!direction) continue;
    if (item.kind !== 'operation' || item.special)
      reporter.error(`only a regular operation's argument can be '${direction}'`, location);
    else if (optional || variadic)
      reporter.error(`an '${direction}' argument cannot be ${optional ? 'optional' : 'variadic'}`, location);
  }
}

export function checkOmgRules(model: Model, reporter: Reporter): void {
  for (const definition of model.definitions) {
    checkDirections(definition, reporter);
    if (!isContainer(definition)) continue;
    const { name, discriminator, base, includes, members, location } = definition;
    for (const member of members) {
      checkDirections(member, reporter);
      if (!discriminator && 'cases' in member && member.cases)
        reporter.error(`'${name}' is no union, so its members have no cases`, member.location);
    }
    if (discriminator) checkUnion(model, definition, discriminator, reporter);
    if (definition.kind !== 'dictionary') continue;
    const parents = (base === undefined ? includes : [base, ...includes]).map(
      (each) => findDefinition(model, each) as Container,
    );
    if (parents.some((parent) => discriminator ?? parent.discriminator))
      reporter.error(`'${name}' cannot inherit: a union has no base, and is none`, location);
  }
}
