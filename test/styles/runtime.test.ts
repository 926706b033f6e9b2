// Each style gets only the runtime that its IDL needs.
import { expect, test } from 'vitest';
import { generate, typeErrors } from './support.js';

const withMember = (member, more = '') => `interface A { ${member} }; ${more}`;
const PLAIN = withMember('attribute long size; undefined grow(long by);');

/** An IDL that needs one more function than the plain one does, and that function. */
const NEEDS = [
  ['convertSequence', withMember('sequence<A> all();')],
  ['convertObservableArray', withMember('attribute ObservableArray<A> all;')],
  ['convertRecord', withMember('undefined set(record<DOMString, A> all);')],
  ['convertDictionary', withMember('undefined set(D options);', 'dictionary D { A a; };')],
  ['convertPromise', withMember('Promise<A> next();')],
  ['convertIterator', withMember('iterable<long, A>;')],
  ['convertAsyncIterator', withMember('async_iterable<A>;')],
  ['convertCallback', withMember('undefined on(C handler);', 'callback C = undefined (long n);')],
  [
    'convertCallbackInterface',
    withMember('undefined on(C it);', 'callback interface C { undefined run(); };'),
  ],
  ['chooseMember', withMember('undefined add((A or long) item);')],
  ['convertArguments', withMember('constructor(optional A other);')],
  ['invoke', withMember('long f(); long f(long a);')],
  ['getItem', withMember('getter long (DOMString name);')],
  ['itemsOf', withMember('getter long (unsigned long i); readonly attribute unsigned long length;')],
  ['lineageOf', withMember('', 'interface B : A {};')],
];

const textOf = ({ paths, folder, text }, style) =>
  paths
    .map((path) => path.slice(folder.length + 1))
    .filter((path) => path.startsWith(style))
    .map(text)
    .join('');

test.each(NEEDS)('%s is there only for IDL that needs it', async (name, idl) => {
  const [plain, needy] = [await generate(PLAIN), await generate(idl)];
  for (const style of ['java', 'gdome', 'smart']) {
    const declaration = new RegExp(`function\\*? ${name}\\b`);
    expect(textOf(plain, style)).not.toMatch(declaration);
    expect(textOf(needy, style)).toMatch(declaration);
  }
});

test('what is left compiles, with nothing unused', async () => {
  for (const idl of ['', PLAIN, ...NEEDS.map(([, each]) => each)])
    expect(typeErrors((await generate(idl)).paths), idl).toEqual([]);
});

test('one plain interface gives less than half of the 2,266 lines of 0.1.0', async () => {
  const output = await generate(PLAIN, { targets: ['typescript', 'java', 'gdome'] });
  expect(textOf(output, '').split('\n').length).toBeLessThan(2266 / 2);
});
