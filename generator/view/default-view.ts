// What a target without a view module prints from. docs/targets.md lists these fields, and they are public.
import { exceptionsOf, isContainer, memberLabel } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import type { Argument, Definition, Member } from '../model/syntax.js';
import { printLiteral, printMember, printType } from '../print/index.js';
import type { FileView, Target } from './target.js';

export const MARKUP_FILES = /\.(html?|xml|svg)$/i;

/** In a template's name, it stands for the name of each interface. */
const NAME_PLACEHOLDER = '[name]';

const ofKind = <View extends { kind: string }>(views: readonly View[], kind: View['kind']) =>
  views.filter((view) => view.kind === kind);

function itemView(item: Definition | Member | Argument, name: string) {
  const type = 'type' in item ? item.type : undefined;
  const literal = 'value' in item ? item.value : 'default' in item ? item.default : undefined;
  return {
    name,
    doc: item.doc,
    docLines: item.doc === '' ? [] : item.doc.split('\n'),
    annotations: Object.fromEntries(item.extendedAttributes.map(({ name, value }) => [name, value ?? true])),
    type: type ? printType(type, { extendedAttributes: false }) : '',
    nullable: type?.nullable ?? false,
    value: literal ? printLiteral(literal) : '',
  };
}

function argumentViews(owner: Definition | Member) {
  return ('arguments' in owner ? owner.arguments : []).map((argument) => ({
    ...itemView(argument, argument.name),
    optional: argument.optional,
    variadic: argument.variadic,
    direction: argument.direction ?? 'in',
  }));
}

function memberView(member: Member) {
  return {
    ...itemView(member, memberLabel(member)),
    kind: member.kind,
    idl: printMember(member),
    arguments: argumentViews(member),
    readonly: 'readonly' in member && member.readonly,
    static: 'static' in member && member.static,
    required: 'required' in member && member.required,
    raises: exceptionsOf(member),
    cases: ((member.kind === 'field' && member.cases) || []).map((label) =>
      label === 'default' ? label : printLiteral(label),
    ),
  };
}

function definitionView(definition: Definition) {
  const container = isContainer(definition) ? definition : undefined;
  const members = container?.members.map(memberView) ?? [];
  return {
    ...itemView(definition, definition.name),
    kind: definition.kind,
    base: container?.base ?? '',
    discriminator: container?.discriminator ? printType(container.discriminator) : '',
    values: definition.kind === 'enum' ? definition.values.map(({ value }) => value) : [],
    arguments: argumentViews(definition),
    members,
    constants: ofKind(members, 'constant'),
    attributes: ofKind(members, 'attribute'),
    operations: ofKind(members, 'operation'),
    constructors: ofKind(members, 'constructor'),
    fields: ofKind(members, 'field'),
  };
}

function modelView(model: Model) {
  const definitions = model.definitions.map(definitionView);
  return {
    definitions,
    interfaces: ofKind(definitions, 'interface'),
    callbackInterfaces: ofKind(definitions, 'callbackInterface'),
    mixins: ofKind(definitions, 'mixin'),
    namespaces: ofKind(definitions, 'namespace'),
    dictionaries: ofKind(definitions, 'dictionary'),
    exceptions: ofKind(definitions, 'exception'),
    enums: ofKind(definitions, 'enum'),
    typedefs: ofKind(definitions, 'typedef'),
    callbacks: ofKind(definitions, 'callback'),
    constants: ofKind(definitions, 'constant'),
  };
}

/** The target that these templates make on their own, if any of them names a file. */
export function targetOfTemplates(names: readonly string[]): Target | undefined {
  const outputs = names.filter((name) => name.includes('.')).map((name) => ({ path: name, template: name }));
  if (outputs.length === 0 && names.includes('index')) outputs.push({ path: 'index.ts', template: 'index' });
  if (outputs.length === 0) return undefined;

  return {
    optionNames: [],
    view(model) {
      const whole = modelView(model);
      return outputs.flatMap(({ path, template }): FileView[] =>
        path.includes(NAME_PLACEHOLDER)
          ? whole.interfaces.map((data) => ({
              path: path.split(NAME_PLACEHOLDER).join(data.name),
              template,
              data,
            }))
          : [{ path, template, data: whole }],
      );
    },
  };
}
