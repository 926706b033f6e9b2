// The classes that hold values: records for dictionaries, sealed interfaces for unions, and exceptions.
import { ancestorsOf, type Container, dataLiteral, type Form, upperFirst } from '../../target.js';
import { constantsOf } from './constants.js';
import type { ClassView, Context } from './context.js';
import { javadocOf } from './javadoc.js';
import { inAscii } from './names.js';
import { erasureOf, type Union } from './types.js';

/** What a record or its builder has already. */
const NO_COMPONENT = 'build builder clone finalize getClass hashCode notify notifyAll toString wait'.split(
  ' ',
);
const OF_ANY_EXCEPTION = 'Cause Class ErrorName LocalizedMessage Message StackTrace Suppressed'.split(' ');
/** A `long` or a `double` counts twice. */
const MOST_PARAMETERS = 254;

const parametersOf = (fields: readonly { type: string; name: string }[]) =>
  fields.map(({ type, name }) => `${type} ${name}`).join(', ');

function fieldsOf(context: Context, container: Container, reserved: readonly string[] = []) {
  const scope = context.names.local(reserved);
  return context.script.fieldsOf(container).map((field) => {
    const { name: type, codec } = context.types.of(field.form);
    const name = scope.take(inAscii(field.source.name));
    return { ...field, doc: javadocOf(context, field.source), name, type, codec };
  });
}

/** The class, and its codec. */
function withCodec({ names }: Context, template: string, data: ClassView['data']): ClassView[] {
  const codec = { ...data, name: `${data.name}Codec`, type: `«${names.home}.${data.name}»` };
  return [
    { template, data },
    { template: `${template}-codec`, data: codec, isInternal: true },
  ];
}

export function recordOf(context: Context, container: Container): ClassView[] {
  const { names, show, reporter } = context;
  const [name, fields] = [names.simple(container), fieldsOf(context, container, NO_COMPONENT)];
  if (
    fields.length + fields.filter(({ type }) => type === 'long' || type === 'double').length >
    MOST_PARAMETERS
  )
    reporter?.error(`'${container.name}' has more members than a Java record can`, container.location);
  show(container.name, name, `record ${name}`);
  for (const field of fields)
    if (container.members.includes(field.source))
      show(field.source, field.name, `${field.type} ${field.name}()`);

  const doc = javadocOf(context, container);
  const tags = fields.flatMap((field) => {
    const [first, ...others] = field.doc.filter((line) => line !== '' && !line.startsWith('@'));
    return first === undefined ? [] : [`@param ${field.name} ${first}`, ...others];
  });
  return withCodec(context, 'record', {
    name,
    doc: [...doc, ...(doc.length > 0 && tags.length > 0 ? [''] : []), ...tags],
    fields,
    builder: fields.some(({ optional }) => optional) ? names.local().take('Builder') : undefined,
    required: fields.filter(({ optional }) => !optional),
    requiredParameters: parametersOf(fields.filter(({ optional }) => !optional)),
  });
}

function alternative({ types }: Context, name: string, form?: Form) {
  const type = form && types.of(form);
  return { name, type: type?.name, codec: type?.codec };
}

export function unionOf(context: Context, { name, members, typedef }: Union): ClassView[] {
  const scope = context.names.local();
  const all = members.map((form) =>
    alternative(context, scope.take(`Of${inAscii(form.label).slice(0, 100)}`), form),
  );
  const erasures = all.map(({ type }) => erasureOf(type!));
  if (typedef) context.show(typedef.name, name, `sealed interface ${name}`);
  return withCodec(context, 'union', {
    name,
    doc: typedef ? javadocOf(context, typedef) : [],
    // `of` cannot tell two lists apart.
    alternatives: all.map((each, at) => ({
      ...each,
      hasFactory: erasures.indexOf(erasures[at]) === erasures.lastIndexOf(erasures[at]),
    })),
  });
}

/** OMG's union. */
export function variantOf(context: Context, container: Container): ClassView[] {
  const { names, script, types, show } = context;
  const [name, scope, fields] = [names.simple(container), names.local(), script.fieldsOf(container)];
  show(container.name, name, `sealed interface ${name}`);
  const alternatives = fields.map(({ source, form }) => {
    const found = alternative(context, scope.take(`Of${upperFirst(inAscii(source.name))}`), form);
    show(source, found.name, `record ${found.name}(${found.type} value)`);
    return { ...found, doc: javadocOf(context, source) };
  });
  const hasDefault = fields.some(({ source }) => 'cases' in source && source.cases?.includes('default'));
  return withCodec(context, 'union', {
    name,
    doc: javadocOf(context, container),
    alternatives: [...alternatives, ...(hasDefault ? [] : [alternative(context, scope.take('None'))])],
    discriminator: types.of(script.forms.of(container.discriminator!, true)),
  });
}

/** Its constructor takes its base's fields, then its own, then the message. */
function thrownFieldsOf(context: Context, container: Container) {
  const all = fieldsOf(context, container, ['message']);
  const lineage = [container, ...ancestorsOf(context.model, container)].reverse();
  const firsts = lineage.flatMap((each) => (each === container ? all : fieldsOf(context, each, ['message'])));
  return firsts.filter(
    ({ source, type }, at) =>
      firsts.findIndex((other) => other.source.name === source.name) === at &&
      (source.name !== 'message' || type !== 'String'),
  );
}

export function exceptionOf(context: Context, container: Container) {
  const { model, names, script, show } = context;
  const [name, fields, [base]] = [
    names.simple(container),
    thrownFieldsOf(context, container),
    ancestorsOf(model, container),
  ];
  const inherited = base ? thrownFieldsOf(context, base).length : 0;
  const getters = names.local(OF_ANY_EXCEPTION.map((each) => `get${each}`));
  const own = fields
    .map((field) => ({ ...field, getter: getters.take(`get${upperFirst(field.name)}`) }))
    .slice(inherited);
  const heading = `class ${name} extends ${base ? names.type(base) : 'CoreException'}`;
  show(container.name, name, heading);
  for (const { source, type, getter } of own) show(source, getter, `${type} ${getter}();`);
  const data = {
    name,
    heading,
    doc: javadocOf(context, container),
    constants: constantsOf(context, container.members),
    parameters: parametersOf([...fields, { type: 'String', name: 'message' }]),
    inherited: fields.slice(0, inherited),
    own,
  };
  return {
    classes: names.existing(container) ? [] : [{ template: 'exception', data }],
    type: names.type(container),
    scriptName: dataLiteral(container.name),
    fields: fields.map(({ source, form, codec }) => ({
      codec,
      scriptName: dataLiteral(source.name),
      scriptCodec: script.codecOf(form),
    })),
  };
}
