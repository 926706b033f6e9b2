const BUILT_IN = {
  undefined: 'None',
  boolean: 'bool',
  DOMString: 'str',
  double: 'float',
  'unsigned long': 'int',
};

const snakeCase = (name) => name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();

function classView({ name, base = 'object', members }, typeOf) {
  const declare = (item) => `${snakeCase(item.name)}: ${typeOf(item.type)}`;
  const properties = members
    .filter(({ kind }) => kind === 'attribute')
    .map((attribute) => ({ name: snakeCase(attribute.name), type: typeOf(attribute.type) }));
  const methods = members
    .filter(({ kind, name }) => kind === 'operation' && name !== '')
    .map((operation) => ({
      name: snakeCase(operation.name),
      parameters: ['self', ...operation.arguments.map(declare)],
      result: typeOf(operation.type),
    }));
  return { name, base, properties, methods, isEmpty: properties.length + methods.length === 0 };
}

/** @type {import('idlsmith').Target} */
export const target = {
  view(model) {
    const interfaces = model.definitions.filter(({ kind }) => kind === 'interface');
    const known = new Map([...Object.entries(BUILT_IN), ...interfaces.map(({ name }) => [name, name])]);
    const typeOf = ({ name, nullable }) => (known.get(name) ?? 'Any') + (nullable ? ' | None' : '');
    const classes = interfaces.map((definition) => classView(definition, typeOf));
    return [{ path: 'api.pyi', template: 'module', data: { classes } }];
  },
};
