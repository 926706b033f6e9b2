// Brings `omniidl -bdump`'s text and our model to one form: each definition's scoped name, and a line for its
// heading and each member. The dump is read by its layout, and not by our reader.
import { printLiteral } from '../../generator/print/index.js';

const BUILT_IN = {
  void: 'undefined',
  string: 'DOMString',
  wstring: 'DOMString',
  char: 'DOMString',
  wchar: 'DOMString',
  Object: 'object',
  'long double': 'double',
  'CORBA::TypeCode': 'object',
  'CORBA::Principal': 'object',
};

function typeIn(text, declarator = '') {
  const item = /^sequence<(.*?)(?:, \d+)?>$/.exec(text)?.[1];
  const type = item ? `sequence<${typeIn(item)}>` : (BUILT_IN[text.replace(/<\d+>$/, '')] ?? text);
  return (declarator.match(/\[/g) ?? []).reduce((inner) => `sequence<${inner}>`, type);
}

/** `long a, b[2]` as each name with its type. */
function declarators(text) {
  const [, type, names] = /^(.*?) ((?:\w+(?:\[\d+\])*, )*\w+(?:\[\d+\])*)$/.exec(text);
  return names.split(', ').map((name) => [name.replace(/\[.*/, ''), typeIn(type, name)]);
}

export function definitionsInDump(dump) {
  const definitions = [];
  const open = [];
  // `typedef other::Item Item` defines nothing for us: its uses name the original.
  const imported = new Map();
  const add = (name, heading) => {
    const definition = { path: [...open.map((each) => each.name), name], lines: [heading] };
    definitions.push(definition);
    return definition;
  };
  const labels = [];
  for (const line of dump.split('\n').map((each) => each.trim().replace(/;$/, ''))) {
    // The dump writes a name in full where an argument's name hides the short one.
    const scope = open.map(({ name }) => name);
    const spelled = (name) => imported.get(name) ?? pruned(name.split('::'), scope);
    const member = (text) => open.at(-1).lines.push(text.replace(/\w+(?:::\w+)*/g, spelled));
    let match;
    if (line === '}') open.pop();
    else if (/^$|^(?:local |abstract )?(?:interface|valuetype|struct|union) \w+$/.test(line)) continue;
    else if ((match = /^module (\w+) \{$/.exec(line))) open.push({ name: match[1] });
    else if (
      (match =
        /^(?:local |abstract )?(interface|valuetype|struct|exception|union) (\w+)(?: : (.*)| switch \((.*)\))? \{$/.exec(
          line,
        ))
    ) {
      const kind = match[1].replace('valuetype', 'interface');
      open.push({
        name: match[2],
        lines: add(match[2], `${kind} ${match[3] ?? typeIn(match[4] ?? '')}`).lines,
      });
    } else if ((match = /^enum (\w+) \{(.*)\}$/.exec(line))) add(match[1], `enum ${match[2]}`);
    else if ((match = /^native (\w+)$/.exec(line))) add(match[1], 'typedef any');
    else if (line.startsWith('typedef ')) {
      for (const [name, type] of declarators(line.slice(8))) {
        if (type.split('::').at(-1) === name) imported.set(name, type);
        else add(name, `typedef ${type}`);
      }
    } else if ((match = /^const (.*) (\w+) = (.*)$/.exec(line))) {
      const text = `const ${typeIn(match[1])} = ${match[3]}`;
      if (open.at(-1)?.lines) member(`${match[2]}: ${text}`);
      else add(match[2], text);
    } else if (line.endsWith(':')) labels.push(line.replace(/^case |:$|\w+::/g, ''));
    else if ((match = /^(?:oneway )?(.*) (\w+)\((.*?)\)(?: raises \((.*)\))?$/.exec(line))) {
      const list = match[3]
        .split(/, (?=in |out |inout )/)
        .filter(Boolean)
        .map((each) => `${each.split(' ')[0]} ${declarators(each.replace(/^\w+ /, ''))[0].join(': ')}`);
      member(`${match[2]}(${list.join(', ')}): ${typeIn(match[1])} raises ${match[4] ?? ''}`);
    } else if (!line.startsWith('private ')) {
      const mark = line.startsWith('readonly ')
        ? 'readonly '
        : labels
            .splice(0)
            .map((label) => `${label}: `)
            .join('');
      for (const [name, type] of declarators(line.replace(/^(?:readonly )?(?:attribute|public) /, '')))
        member(`${mark}${name}: ${type}`);
    }
  }
  return definitions;
}

const placeOf = ({ location: { file, line, column } }) => `${file}:${line}:${column}`;

/** The dump leaves out what a name has in common with the scope in which it is used. */
function pruned(path, scope) {
  let common = 0;
  while (common < path.length - 1 && path[common] === scope[common]) common++;
  return path.slice(common).join('::');
}

function linesOf(definition, path, nameIn) {
  const isContainer = 'members' in definition;
  const type = (each, scope = isContainer ? path : path.slice(0, -1)) => {
    if (each.kind === 'generic') return `${each.name}<${type(each.parameters[0], scope)}>`;
    return (each.kind === 'named' ? nameIn(each.name, scope) : each.name) + (each.nullable ? '?' : '');
  };
  const value = (literal) =>
    literal.kind === 'number'
      ? Number(literal.value)
      : literal.kind === 'boolean'
        ? Number(literal.value)
        : literal.value;
  const constant = (each) =>
    `const ${type(each.type)} = ${each.value.kind === 'string' && each.type.name === 'DOMString' ? printLiteral(each.value) : value(each.value)}`;
  if (definition.kind === 'enum') return [`enum ${definition.values.map((each) => each.value).join(', ')}`];
  if (!isContainer)
    return [definition.kind === 'constant' ? constant(definition) : `typedef ${type(definition.type)}`];

  const { kind, base, includes, discriminator, members } = definition;
  const bases = [...(base ? [base] : []), ...includes].map((name) => nameIn(name, path.slice(0, -1)));
  const heading = discriminator
    ? `union ${type(discriminator, path.slice(0, -1))}`
    : `${kind.replace('dictionary', 'struct')} ${bases.join(', ')}`;
  const lines = members
    .filter(({ from }) => !from)
    .map((each) => {
      if (each.kind === 'constant') return `${each.name}: ${constant(each)}`;
      if (each.kind === 'operation') {
        const list = each.arguments.map(
          ({ direction = 'in', name, type: own }) => `${direction} ${name}: ${type(own)}`,
        );
        return `${each.name}(${list.join(', ')}): ${type(each.type)} raises ${each.raises.map((name) => nameIn(name, path)).join(', ')}`;
      }
      const labels = (each.cases ?? [])
        .map((label) => `${label === 'default' ? label : value(label)}: `)
        .join('');
      return `${each.readonly && kind === 'interface' ? 'readonly ' : labels}${each.name}: ${type(each.type)}`;
    });
  return [heading, ...lines];
}

/** Our names are flat. A file's definitions get their scoped names from its dump, by their order. */
export function withScopedNames(runs) {
  const paths = new Map();
  const ownOf = ({ file, definitions }) =>
    definitions
      .filter(({ location }) => location.file === file)
      // The dump does not print value boxes, which are our nullable typedefs.
      .filter(({ kind, type }) => !(kind === 'typedef' && type.nullable))
      .sort(({ location: a }, { location: b }) => a.line - b.line || a.column - b.column);
  for (const run of runs) {
    for (const [index, definition] of ownOf(run).entries()) {
      const path = run.theirs[index]?.path ?? [];
      const fits =
        definition.name.endsWith(path.at(-1)) && `${path.join('::')}`.startsWith(definition.module ?? '');
      paths.set(placeOf(definition), fits ? path : [definition.name]);
    }
  }
  return runs.map((run) => {
    const byName = new Map(run.definitions.map((each) => [each.name, paths.get(placeOf(each))]));
    const nameIn = (name, scope) => pruned(byName.get(name) ?? name.split('::'), scope);
    const ours = ownOf(run).map((each) => ({
      path: byName.get(each.name),
      lines: linesOf(each, byName.get(each.name), nameIn),
    }));
    return { ...run, ours };
  });
}
