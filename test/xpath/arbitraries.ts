// Random trees, and random expressions that are well typed and likely to find something in them.
import fc from 'fast-check';

export const NAMESPACES = { p: 'urn:p', d: 'urn:d' };

const oneOf = fc.constantFrom;
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const words = oneOf('1', '2', '3', '10', '-1.5', ' 2 ', 'x', 'xy', 'x  y', 'é😀z');

const attributes = fc
  .uniqueArray(fc.tuple(oneOf('k', 'm', 'p:k', 'xml:lang', 'xmlns'), words), {
    selector: ([name]) => name,
    maxLength: 3,
  })
  .map((pairs) => pairs.map(([name, value]) => ` ${name}="${name === 'xmlns' ? 'urn:d' : value}"`).join(''));

const contentOf = (depth) => {
  const leaf = fc.oneof(words, words, join('<!--', words, '-->'), oneOf('<?a 1?>', '<?t x?>'));
  const node = depth === 0 ? leaf : fc.oneof(leaf, { arbitrary: elementOf(depth - 1), weight: 2 });
  return fc.array(node, { maxLength: 4 }).map((nodes) => nodes.join(''));
};
const elementOf = (depth) =>
  fc
    .tuple(oneOf('a', 'a', 'b', 'div', 'p:a'), attributes, contentOf(depth))
    .map(([name, rest, content]) => `<${name}${rest}>${content}</${name}>`);

export const trees = join(
  '<!--first--><a xmlns:p="urn:p" k="1">',
  elementOf(2),
  contentOf(3),
  elementOf(2),
  '</a><?t last?>',
);

const AXES =
  'child descendant descendant-or-self self parent ancestor ancestor-or-self following-sibling preceding-sibling following preceding'.split(
    ' ',
  );
const nodeTests = oneOf(
  'a',
  'b',
  'div',
  '*',
  '*',
  'node()',
  'node()',
  'text()',
  'comment()',
  'p:a',
  'p:*',
  'd:a',
  'processing-instruction()',
  'processing-instruction("t")',
);
const constants = {
  number: oneOf('0', '1', '2', '3', '1.5', '.5', '10'),
  string: oneOf('""', '"1"', '"2"', "'x'", '"xy"', '"a"', '" "', '"😀"'),
  boolean: oneOf('true()', 'false()'),
};

/** `inPredicate` allows position() and last(). */
function grammar(depth, inPredicate) {
  const inner = depth === 0 ? undefined : grammarOf(depth - 1, inPredicate);
  const condition = depth === 0 ? constants.number : grammarOf(depth - 1, true).any;
  const predicate = join('[', fc.oneof(condition, oneOf('1', '2', 'last()', '@k', 'position() < 3')), ']');
  const predicates = fc.oneof(fc.constant(''), predicate, fc.constant(''), join(predicate, predicate));
  const step = fc.oneof(
    join(nodeTests, predicates),
    join(oneOf(...AXES), '::', nodeTests, predicates),
    oneOf('.', '..'),
  );
  const steps = fc.array(join(oneOf('/', '/', '//'), step), { maxLength: 2 }).map((all) => all.join(''));
  // libxml2 starts following:: and preceding:: wrongly from an attribute, so attributes come last or go up.
  const ending = fc.oneof(
    { arbitrary: fc.constant(''), weight: 4 },
    join('/@', oneOf('k', 'm', '*', 'p:k'), oneOf('', '', '/..', '/ancestor::*')),
  );
  const elements = join(oneOf('', '//', '//', './/', '/*/'), step, steps);
  const path = fc.oneof({ arbitrary: join(elements, ending), weight: 5 }, oneOf('@k', '@m', '@p:k', '.'));
  const position = inPredicate ? oneOf('position()', 'last()') : constants.number;
  if (inner === undefined) {
    const number = fc.oneof(constants.number, position);
    return {
      nodes: path,
      ...constants,
      number,
      any: fc.oneof(path, number, constants.string, constants.boolean),
    };
  }

  const call = (names, ...operands) =>
    join(
      oneOf(...names.split(' ')),
      '(',
      ...operands.flatMap((each, at) => (at ? [', ', each] : [each])),
      ')',
    );
  // libxml2 prints 15 digits, so a computed number never becomes a string.
  const text = fc.oneof(inner.string, inner.nodes, inner.boolean, constants.number);
  const nodes = fc.oneof(
    { arbitrary: path, weight: 3 },
    join('(', inner.nodes, ' | ', inner.nodes, ')'),
    join('(', elements, ' | ', elements, ')', predicate, steps),
  );
  const number = fc.oneof(
    position,
    call('count sum number', inner.nodes),
    call('string-length', text),
    call('floor ceiling round number', inner.any),
    join('(', inner.any, oneOf(' + ', ' - ', ' * ', ' div ', ' mod '), inner.any, ')'),
    join('(-', inner.any, ')'),
  );
  const string = fc.oneof(
    call('name local-name namespace-uri', inner.nodes),
    call('string normalize-space', text),
    call('concat substring-before substring-after', text, text),
    call('translate', text, text, text),
    call('substring', text, inner.number),
    call('substring', text, inner.number, inner.number),
  );
  const boolean = fc.oneof(
    {
      arbitrary: join(
        '(',
        inner.any,
        oneOf(' = ', ' = ', ' != ', ' < ', ' <= ', ' > ', ' >= '),
        inner.any,
        ')',
      ),
      weight: 4,
    },
    join('(', inner.any, oneOf(' and ', ' or '), inner.any, ')'),
    call('not boolean', inner.any),
    call('contains starts-with', text, text),
    call('lang', constants.string),
  );
  return {
    nodes,
    number,
    string,
    boolean,
    any: fc.oneof({ arbitrary: nodes, weight: 2 }, number, string, boolean),
  };
}

const grammars = new Map();

function grammarOf(depth, inPredicate) {
  const key = `${depth} ${inPredicate}`;
  if (!grammars.has(key)) grammars.set(key, grammar(depth, inPredicate));
  return grammars.get(key);
}

export const expressions = fc.oneof(grammarOf(1, false).any, grammarOf(2, false).any);
