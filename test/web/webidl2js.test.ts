// The same values through webidl2js's wrappers and ours. The core must get the same, or both must throw.
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import Transformer from 'webidl2js';
import { write } from '../styles/support.js';
import { projectRoot } from '../support/needs.js';
import { bind, echoing } from './support.js';

const INTEGERS = [
  'byte',
  'octet',
  'short',
  'unsigned short',
  'long',
  'unsigned long',
  'long long',
  'unsigned long long',
];
const TYPES = [
  ...INTEGERS.flatMap((name) => [name, `[Clamp] ${name}`, `[EnforceRange] ${name}`]),
  ...`boolean; float; unrestricted float; double; unrestricted double; DOMString; ByteString; USVString; any; object;
    [LegacyNullToEmptyString] DOMString; Mode; Mode?; long?; Part; Part?; Options; Strict; Visit; Visit?; Listener;
    ArrayBuffer; Uint8Array; DataView; BufferSource; sequence<octet>; sequence<Part?>; sequence<sequence<DOMString>>;
    FrozenArray<double>; record<DOMString, short>; record<ByteString, sequence<long>>; (long or DOMString);
    (boolean or double); (Part or Mode)?; (Options or boolean); (sequence<long> or Strict); (Visit or DOMString);
    (BufferSource or USVString); (sequence<USVString> or record<USVString, USVString> or USVString)`
    .split(';')
    .map((type) => type.trim()),
];
const SIGNATURES = [
  ...TYPES.map((type) => [`${type} a`]),
  ['optional long a = 7, optional DOMString b, optional Options c = {}'],
  ['DOMString a, octet... rest'],
  ['Part a', 'DOMString a', 'sequence<long> a', 'sequence<long> a, boolean b'],
  ['double a, double b', 'Options a'],
  ['long a, Part b', 'long a, Mode b', 'long a, boolean b'],
];
const DEFINITIONS = `
  enum Mode { "fast", "slow", "" };
  dictionary Base { boolean z = true; };
  dictionary Options : Base { octet size = 3; Mode mode; sequence<DOMString> tags = []; Part? part = null; };
  dictionary Strict { required long size; Options inner; };
  callback Visit = undefined (long n);
  [LegacyTreatNonObjectAsNull] callback Handler = undefined ();
  [Exposed=Window] callback interface Listener { undefined handle(); };
  [Exposed=Window] interface Part { constructor(); };`;

/** The core's arguments as plain data, or that it threw. */
function outcomeOf({ Echo, Part, calls, CorePart }, name, makers) {
  const part = new Part();
  const plain = (value) => {
    if (value instanceof CorePart) return 'the core of a part';
    if (value === part) return 'a part';
    if (typeof value === 'function') return 'a function';
    if (Array.isArray(value)) return Object.assign(value.map(plain), { isFrozen: Object.isFrozen(value) });
    const isRecord =
      value && typeof value === 'object' && [null, Object.prototype].includes(Object.getPrototypeOf(value));
    return isRecord ? Object.entries(value).map(([key, each]) => [key, plain(each)]) : value;
  };
  try {
    new Echo()[name](...makers.map((make) => make(part)));
  } catch (error) {
    return error.name;
  }
  return calls.pop().map(plain);
}

/** Our bindings and theirs, for operations with these overloads. */
async function bothFor(signatures) {
  const names = signatures.map((_, index) => `f${index}`);
  const operations = signatures.flatMap((overloads, index) =>
    overloads.map((list) => `undefined f${index}(${list});`),
  );
  const idl = `${DEFINITIONS} [Exposed=Window] interface Echo { constructor(); ${operations.join('\n')} };`;
  const { web, core, folder } = await bind(idl, echoing(...names));

  const [source, out] = [join(folder, 'theirs/source'), join(folder, 'theirs/out')];
  write(join(folder, 'theirs/package.json'), '{}');
  symlinkSync(join(projectRoot, 'node_modules'), join(folder, 'theirs/node_modules'));
  mkdirSync(out);
  write(join(source, 'all.webidl'), idl);
  const asCommonJs = echoing(...names).replace(
    /export (const|class) (\w+) (=?)/g,
    (_, kind, name) => `const ${name} = exports.${name} = ${kind === 'class' ? 'class ' : ''}`,
  );
  write(join(source, 'core.js'), asCommonJs);
  for (const name of ['Echo', 'Part'])
    write(join(source, `${name}-impl.js`), `exports.implementation = require('./core.js').${name};`);
  await new Transformer({ implSuffix: '-impl' }).addSource(source, source).generate(out);
  const require = createRequire(join(out, 'index.js'));
  const global = { Object, Array, Function, Number, String, Promise, TypeError, eval };
  for (const name of ['Echo', 'Part']) require(`./${name}.js`).install(global, ['Window']);
  const theirCore = require('../source/core.js');

  const sides = [
    { ...web, calls: core.calls, CorePart: core.Part },
    { Echo: global.Echo, Part: global.Part, calls: theirCore.calls, CorePart: theirCore.Part },
  ];
  return (index, makers) => sides.map((side) => outcomeOf(side, names[index], makers));
}

// Each side needs values of its own, so the arbitraries give functions that make them.
const edges = [7, 8, 15, 16, 31, 32, 53, 63, 64].flatMap((bits) =>
  [-1, -0.5, 0, 0.5, 1].flatMap((step) => [2 ** bits + step, -(2 ** bits) + step]),
);
const primitive = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    true,
    false,
    NaN,
    -0,
    Infinity,
    0.5,
    1.5,
    2.5,
    -0.5,
    1e39,
    5n,
    Symbol.for('s'),
  ),
  fc.constantFrom('', 'fast', '12', ' 0x1f ', 'é', 'ā', '\ud800a', '😀'),
  fc.constantFrom(...edges),
  fc.double(),
  fc.integer({ min: -300, max: 300 }),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: primitive.map((each) => () => each) },
    fc.constantFrom(
      (part) => part,
      () => () => {},
      () => new ArrayBuffer(2),
      () => new Uint8Array(2),
      () => new DataView(new ArrayBuffer(2)),
      () => new Uint8Array(new SharedArrayBuffer(2)),
      () => new Date(300),
      () => new String('slow'),
    ),
    fc.tuple(fc.array(tie('value'), { maxLength: 3 }), fc.boolean()).map(([makers, asSet]) => (part) => {
      const items = makers.map((make) => make(part));
      return asSet ? new Set(items) : items;
    }),
    fc
      .dictionary(fc.constantFrom('size', 'mode', 'tags', 'part', 'z', 'inner', 'ā'), tie('value'), {
        maxKeys: 3,
      })
      .map(
        (makers) => (part) =>
          Object.fromEntries(Object.entries(makers).map(([key, make]) => [key, make(part)])),
      ),
  ),
}));

let compare;
beforeAll(async () => void (compare = await bothFor(SIGNATURES)), 120_000);

test.each(SIGNATURES.map((overloads, index) => [overloads.join(' | '), index]))('%s', (_, index) => {
  const count = index < TYPES.length ? { minLength: 1, maxLength: 1 } : { maxLength: 3 };
  const isWhole =
    /byte|octet|short|long/.test(SIGNATURES[index][0]) ||
    SIGNATURES[index].some((list) => list.includes('sequence<long>'));
  // The first of the differences below.
  const mended = (value) =>
    Array.isArray(value) ? Object.assign(value, value.map(mended)) : isWhole && value === 0 ? 0 : value;
  let accepted = 0;
  const agree = (makers) => {
    const [ours, theirs] = compare(index, makers);
    expect(ours, fc.stringify(makers.map((make) => make('part')))).toEqual(mended(theirs));
    accepted += Number(ours !== 'TypeError');
  };
  fc.assert(fc.property(fc.array(value, count), agree), { seed: 15, numRuns: 600 });
  expect(accepted).toBeGreaterThan(0);
});

test('where they differ, we follow the standard', async () => {
  const differences = [
    // An integer is never -0.
    [['octet a'], () => -256, [0], [-0]],
    // Overload resolution fills in the defaults of the arguments that were left out.
    [['Part a', 'long a, optional boolean b = true'], () => 1, [1, true], [1]],
    // A function picks the overload that takes a callback.
    [['Visit a', 'boolean a'], () => () => {}, ['a function'], [true]],
    // A view is known by what it is, and not by the name of its class.
    [['(Uint8Array or DOMString) a'], () => Buffer.from('a'), [Buffer.from('a')], ['a']],
    // An iterator method of null is none.
    [
      ['(sequence<long> or DOMString) a'],
      () => ({ [Symbol.iterator]: null }),
      ['[object Object]'],
      'TypeError',
    ],
    // [LegacyTreatNonObjectAsNull] is only for attributes.
    [['Handler? a'], () => 5, 'TypeError', [null]],
  ];
  const both = await bothFor(differences.map(([overloads]) => overloads));
  expect(differences.map(([, make], index) => both(index, [make]))).toEqual(
    differences.map((each) => each.slice(2)),
  );
}, 60_000);
