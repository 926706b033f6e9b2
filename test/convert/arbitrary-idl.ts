// Random IDL that mixes the dialects, with the names and texts that are hardest to print.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const maybe = (arbitrary) =>
  fc.oneof(fc.constant(''), typeof arbitrary === 'string' ? fc.constant(arbitrary) : arbitrary);
const list = (item, separator, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(separator));

/** A template whose holes are arbitraries. */
const idl = (strings, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));

const typeName = oneOf(
  'A',
  'B',
  'C',
  'D',
  'Object',
  'Date',
  '_any',
  '_module',
  '_string',
  '_long',
  '_in',
  '__proto__',
  'toString',
  'Constants',
);
const name = oneOf(
  'a',
  'b',
  'c-d',
  '_interface',
  '_constructor',
  'toString',
  '__proto__',
  '_iterator',
  'raises',
  '_DOMString',
  'callback',
);
const doc = maybe(
  oneOf(
    '/** One. */',
    '\n/// */ ${a} {{b}}\n',
    '\n/**\n * * one\n *\n *   two\n */\n',
    '\n// Plain words.\n',
    '/** <b>* */',
  ),
);
const annotations = maybe(
  oneOf('[X]', '[Y=z, Since="2"]', '[L=(1, 2), M=*]', '[N=_long, O=P(in long[] q)]', '[R=a&b]', '[S=::t]'),
);
const omgAnnotations = maybe(
  oneOf(
    '@key',
    '@optional',
    '@id(0x1)',
    '@unit("m/s")',
    '@range(min=-1, max=A|B)',
    '@x("\\"\\n")',
    '@default(1)',
    '@ext(FINAL) @y()',
    '@verbatim(language="comment", text="*/ a\\r")',
  ),
);
const literal = oneOf(
  '1',
  '-0x1F',
  '017',
  '1.5e3',
  '-Infinity',
  'NaN',
  'true',
  'null',
  'undefined',
  '""',
  '"a\\ %22"',
  '"two\nlines"',
  '[]',
  '{}',
);

const { type } = fc.letrec((tie) => ({
  simple: fc.oneof(
    typeName,
    oneOf(
      'long',
      'unsigned long long',
      'DOMString',
      'string',
      'object',
      'Uint8Array',
      'm::A',
      '::B',
      'fixed<5, 2>',
      'BufferSource',
      'CORBA::TypeCode',
      'symbol',
    ),
  ),
  type: fc.oneof(
    { depthSize: 'small' },
    idl`${tie('simple')}${maybe(oneOf('?', '[]', '?[]?'))}`,
    oneOf('any', 'any?', 'Promise'),
    idl`${oneOf('sequence', 'FrozenArray')}<${annotations} ${tie('type')}>${maybe('?')}`,
    idl`record<${oneOf('DOMString', 'string', 'UTF8String')}, ${tie('type')}>`,
    idl`map<${tie('type')}, ${tie('type')}${maybe(', 8')}>`,
    idl`Promise<${tie('type')}>`,
    idl`(${oneOf('A', 'long', 'VoidPtr')} or sequence<${tie('type')}>)${maybe('?')}`,
  ),
}));

const argument = fc.oneof(
  idl`${doc} ${annotations} ${maybe('in')} ${type} ${name}`,
  idl`${annotations} optional ${annotations} ${type} ${name} ${maybe(idl`= ${literal}`)}`,
);
const call = idl`(${list(argument, ', ')})`;
const raises = (keyword) => maybe(idl`${fc.constant(keyword)}(${list(typeName, ', ', 1)})`);
const constant = idl`const ${oneOf('long X = 1 << 4', 'double Y = -.5', 'string Z = "\\"%41\\n"', 'boolean W = TRUE', 'A? V = null', 'any _long = 1')};`;
const regular = fc.oneof(
  constant,
  idl`readonly attribute ${type} ${name};`,
  idl`${type} ${name}${call} ${raises('raises')};`,
  idl`${omgAnnotations} void ${name}(${list(idl`${omgAnnotations} ${oneOf('in', 'out', 'inout')} ${type} ${name}`, ', ')});`,
);
const member = fc.oneof(
  regular,
  idl`${fc.subarray(['static', 'stringifier', 'inherit', 'readonly']).map((words) => words.join(' '))} attribute ${annotations} ${type} ${name} ${raises('getraises')} ${raises('setraises')};`,
  idl`${oneOf('static', 'getter', 'setter creator', 'creator', 'legacycaller', 'stringifier')} ${type} ${name}${call};`,
  idl`${oneOf('getter', 'deleter', 'creator', 'stringifier')} ${type} ${call};`,
  idl`constructor${call} ${raises('raises')};`,
  idl`${oneOf('iterable', 'async iterable', 'readonly setlike')}<${type}>;`,
  oneOf('stringifier;', 'serializer;', 'maplike<long, A>;'),
);
const field = fc.oneof(
  idl`required ${annotations} ${type} ${name};`,
  idl`${type} ${name} ${maybe(idl`= ${literal}`)};`,
);
const body = (item) => idl`{\n${list(idl`${doc} ${annotations} ${item}`, '\n')}\n};`;
const bases = maybe(idl`: ${list(typeName, ', ', 1)}`);

const definition = fc.oneof(
  {
    weight: 4,
    arbitrary: idl`${maybe(oneOf('[Constructor]', '[Callback]', '[Supplemental]', 'partial', 'callback'))} interface ${typeName} ${bases} ${body(member)}`,
  },
  idl`${oneOf('interface mixin', 'namespace')} ${typeName} ${body(regular)}`,
  idl`dictionary ${typeName} ${body(field)}`,
  idl`${oneOf('exception', 'struct')} ${typeName} ${body(idl`${omgAnnotations} ${type} ${name};`)}`,
  idl`union ${typeName} switch (long) { case 1: ${type} a; ${maybe(idl`case -2: case 0x3: ${omgAnnotations} ${type} b;`)} ${maybe(idl`${doc} default: ${type} c;`)} };`,
  idl`union ${typeName} switch ${oneOf(`(char) { case '"': `, '(boolean) { case TRUE: ')} ${type} ${name}; };`,
  idl`enum ${typeName} { ${omgAnnotations} P, ${maybe('@value(7)')} Q };`,
  idl`${omgAnnotations} bitmask ${typeName} { F, ${maybe('@position(9)')} G };`,
  idl`bitset ${typeName} { bitfield<2>; ${omgAnnotations} bitfield<3${maybe(', short')}> low; };`,
  idl`@annotation ${typeName} { ${type} a ${maybe('default "\\n"')}; };`,
  oneOf('typedef string symbol;', 'const fixed M = 1.50d / 4;'),
  idl`enum ${typeName} { ${list(idl`${doc} ${oneOf('"a"', '""', '"*/"', '"x\ny"', 'RED')}`, ', ', 1)} };`,
  idl`typedef ${annotations} ${type} ${typeName};`,
  idl`callback ${typeName} = ${type} ${call};`,
  idl`${typeName} implements ${typeName};`,
  constant,
);
const definitions = list(idl`${doc} ${annotations} ${definition}`, '\n', 1);

export const arbitraryIdl = list(
  fc.oneof(definitions, idl`module ${oneOf('m', 'n')} {\n${definitions}\n};`),
  '\n',
  1,
);
