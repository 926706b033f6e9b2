// Few names and many kinds of member, so that overrides and clashes of every sort come up.
import fc from 'fast-check';

const INTERFACES = 6;
const oneOf = (...values) => fc.constantFrom(...values);
const spell = (parts, ...arbitraries) =>
  fc.tuple(...arbitraries).map((values) => String.raw({ raw: parts }, ...values));

const named = oneOf('I0', 'I1', 'I2', 'I3', 'D0', 'D1', 'Colour', 'Done', 'Hook', 'Alias', 'Missing');
const single = fc.oneof(named, oneOf('long', 'DOMString', 'boolean', 'object', 'Uint8Array'));
const type = fc.oneof(
  single,
  spell`${oneOf('I0', 'I1', 'long', 'Colour')}?`,
  spell`${oneOf('sequence', 'FrozenArray', 'Promise')}<${single}>`,
  spell`record<DOMString, ${single}>`,
  spell`(${single} or sequence<${single}>)`,
  oneOf('any'),
);
const name = oneOf('a', 'b', 'getA', 'get_a', 'length', 'item', 'keys', 'size', 'toString', 'equals');
const result = fc.oneof(type, oneOf('undefined'));
const args = fc.oneof(
  oneOf(''),
  spell`${type} x`,
  spell`${type} x, optional ${type} y`,
  spell`${type}... rest`,
);
const member = fc.oneof(
  { weight: 4, arbitrary: spell`${oneOf('', 'readonly ', 'static ')}attribute ${single} ${name};` },
  { weight: 4, arbitrary: spell`${oneOf('', '', 'static ')}${result} ${name}(${args});` },
  spell`constructor(${args});`,
  spell`const ${oneOf('long a = 1', 'long a = 2', 'boolean a = true', 'long b = 1')};`,
  spell`getter ${type} ${oneOf('', 'item')}(${oneOf('unsigned long', 'DOMString')} key);`,
  spell`setter undefined (${oneOf('unsigned long', 'DOMString')} key, ${type} value);`,
  spell`${oneOf('iterable', 'setlike', 'async_iterable')}<${single}>;`,
  spell`${oneOf('iterable', 'maplike', 'readonly maplike')}<${single}, ${type}>;`,
  oneOf('stringifier;', 'deleter undefined (DOMString key);'),
);
const body = fc.array(member, { maxLength: 5 }).map((members) => members.join('\n'));
const interfaces = Array.from({ length: INTERFACES }, (_, index) => {
  const base = oneOf('', ...Array.from({ length: index }, (_, earlier) => ` : I${earlier}`));
  return spell`interface I${oneOf(index)}${base} {\n${body}\n};`;
});
const field = (name) => spell`${oneOf('', 'required ')}${type} ${oneOf(name)};`;
export const idl = fc
  .tuple(
    ...interfaces,
    spell`dictionary D0 { ${field('a')} ${field('b')} }; dictionary D1 : D0 { ${field('a')} };`,
    spell`callback Done = ${result} (${args}); callback interface Hook { ${result} run(${args}); };`,
    spell`enum Colour { "red" }; typedef ${oneOf('I1', 'long', 'I0?', '(I2 or long)', 'sequence<D0>')} Alias;`,
  )
  .map((definitions) => definitions.join('\n'));
