import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'webidl2';
import { convertModel } from '../../generator/convert/convert.js';
import { decodeText } from '../../generator/files/decode.js';
import { fixtures, mutatedIdl } from '../read/mutation.js';
import { modelOf } from '../support/model.js';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';
import { arbitraryIdl } from './arbitrary-idl.js';

const withoutPlaces = (model) =>
  JSON.parse(JSON.stringify(model, (key, value) => (key === 'location' ? undefined : value)));
const errorsOf = ({ problems }) => problems.filter((problem) => problem.includes(': error: '));

/** Tells whether the IDL was valid, and so put to the test. */
function expectStable(idl) {
  const first = modelOf(idl);
  if (errorsOf(first).length > 0) return false;
  const text = convertModel(first.model);
  parse(text);
  const second = modelOf(text);
  expect(errorsOf(second), text).toEqual([]);
  expect(withoutPlaces(second.model), text).toEqual(withoutPlaces(first.model));
  return true;
}

const idlIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.idl'))
    .map((name) => decodeText(readFileSync(join(folder, name))));

it('prints OMG IDL as current Web IDL', () => {
  const { model } = modelOf(`module m {
    exception E { short code; };
    const short FULL = 1;
    /** A box. */
    interface Box : A, B { const string KIND = "box"; void put(in long[] sizes) raises(E); };
  };`);
  expect(convertModel(model)).toBe(`[Module="m", Exception]
interface E {
  readonly attribute short code;
};

[ModuleConstants, Module="m"]
namespace mConstants {
  const short FULL = 1;
};

/** A box. */
[Module="m"]
interface Box : A {
  [Constant="box"] readonly attribute DOMString KIND;
  [Raises=E] undefined put(sequence<long> sizes);
};
Box includes B;
`);
});

describe('model → convert → model is stable, and stock webidl2 parses the text', () => {
  it.each([
    ['random IDL', arbitraryIdl, 400],
    ['mutated IDL', mutatedIdl, 1000],
  ])('for %s', (_, arbitrary, numRuns) => {
    let valid = 0;
    fc.assert(
      fc.property(arbitrary, (idl) => void (valid += Number(expectStable(idl)))),
      { seed: 2000, numRuns },
    );
    expect(valid).toBeGreaterThan(numRuns / 20);
  });

  it('for a file in each dialect', () => {
    expect(fixtures.map(expectStable)).toEqual([true, true, true, true]);
  });

  it('for all of current Web IDL', () => {
    expect(expectStable(idlIn(join(projectRoot, 'node_modules/@webref/idl')).join('\n'))).toBe(true);
  });

  it.skipIf(lacks(existsSync(sharedPath('idl-samples')), 'the IDL samples'))('for each older sample', () => {
    expect(new Set(idlIn(sharedPath('idl-samples')).map(expectStable))).toEqual(new Set([true]));
  });
});
