import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';

const folder = new URL('fixtures/', import.meta.url);
export const fixtures = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));

const piecesOf = (text) => text.match(/\s*(?:\w+|"[^"\n]*"|::|\.\.\.|\/\/+|\/\*+|\*\/|\S)/g);
const oddities = [
  '\0',
  '\u2028',
  '\ud800',
  '\\',
  "'",
  '"',
  '\n#',
  '%{',
  ' constructor',
  ' __proto__',
  ' Object',
  ' 1e999',
  ' any',
  ' undefined',
];
const vocabulary = [...new Set(fixtures.flatMap(piecesOf)), ...oddities];

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 1, 1, 1, 2, 7),
  added: fc.array(fc.noBias(fc.constantFrom(...vocabulary)), { maxLength: 2 }),
});

/** One of the fixtures, with a few of its words removed, replaced or joined by others. */
export const mutatedIdl = fc
  .tuple(fc.constantFrom(...fixtures), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([text, edits]) => {
    const pieces = piecesOf(text);
    for (const { at, removed, added } of edits) pieces.splice(at % pieces.length, removed, ...added);
    return pieces.join('');
  });
