// What callers see. What they pass may be of any type that converts, and what they get is of the exact one.
import {
  ancestorsOf,
  type Argument,
  type Container,
  type Definition,
  findDefinition,
  forEachType,
  type IdlType,
  isContainer,
  type Member,
  type Model,
} from '../../target.js';
import { annotationsNamed } from './annotations.js';
import { type CompanionRules, interleaved, withCompanions } from './companions.js';
import { actualOf, attributeLike, builtin, isDictionary, PLAIN } from './models.js';

const anyOf = (...members: IdlType[]): IdlType => ({ kind: 'union', members, ...PLAIN });

function widened(model: Model, type: IdlType): IdlType {
  if (type.kind === 'builtin') return type;
  if (type.kind === 'union') return { ...type, members: type.members.map((each) => widened(model, each)) };
  if (type.kind === 'named') {
    const definition = findDefinition(model, type.name);
    if (!isDictionary(definition)) return type;
    const members = [definition, ...ancestorsOf(model, definition)].flatMap((each) => each.members);
    return members.some((each) => 'required' in each && each.required) ? type : { ...type, nullable: true };
  }
  const parameters = type.parameters.map((each) => inputOf(model, each));
  if (type.name !== 'Promise')
    return { ...type, parameters, ...(/^sequence|Array$/.test(type.name) && { anyIterable: true }) };
  const result = actualOf(model, type.parameters[0]);
  return result.kind === 'builtin' && result.name === 'undefined'
    ? builtin('any')
    : anyOf(parameters[0], { ...type, parameters });
}

function inputOf(model: Model, type: IdlType, isOptional = false): IdlType {
  return type.nullable && !isOptional
    ? anyOf(widened(model, type), builtin('undefined'))
    : widened(model, type);
}

export function callerArguments(model: Model, list: readonly Argument[]): Argument[] {
  return list.map((each) => ({ ...each, type: inputOf(model, each.type, each.optional) }));
}

function membersFor(model: Model, { kind }: Container, member: Member): Member | Member[] {
  if (member.kind === 'field') return { ...member, type: inputOf(model, member.type, !member.required) };
  if (member.kind === 'attribute')
    return annotationsNamed(member, 'Replaceable').length > 0 ? { ...member, readonly: false } : member;
  if (member.kind === 'operation' && kind === 'callbackInterface')
    return { ...member, type: inputOf(model, member.type) };
  if (member.kind !== 'constant') return { ...member, arguments: callerArguments(model, member.arguments) };
  const sides = kind === 'interface' ? [true, false] : [true];
  return kind === 'exception'
    ? member
    : sides.map((isStatic) => attributeLike(member, member.name, member.type, isStatic));
}

const OUTPUTS: CompanionRules = {
  suffix: 'Output',
  differs(definition) {
    let differs = definition.kind === 'dictionary';
    forEachType(definition, (type) => (differs ||= type.nullable || type.kind === 'generic'));
    return differs;
  },
  isRequired: (field) => field.required || field.default !== undefined,
};

export function callerModel(model: Model): Model {
  const { definitions, companions } = withCompanions(model, OUTPUTS);
  const widenedDefinitions = definitions.map((each): Definition => {
    if (isContainer(each))
      return { ...each, members: each.members.flatMap((member) => membersFor(model, each, member)) };
    return each.kind === 'typedef' || each.kind === 'callback'
      ? { ...each, type: inputOf(model, each.type) }
      : each;
  });
  return { ...model, definitions: interleaved(widenedDefinitions, companions) };
}
