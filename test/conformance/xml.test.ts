import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseXml, serialize, XmlParseError } from '../../core/entry/dom.js';
import { parseXmlFile } from '../../core/entry/node.js';
import { readLocalEntity } from '../../core/files/local-entities.js';
import { serializeToBytes } from '../../core/serialize.js';
import { outline } from '../xml/outline.js';
import { canonical } from './xml-canonical.js';
import { readCases } from './xml-suite.js';

const cases = readCases();
const wellFormed = cases.filter(({ isWellFormed }) => isWellFormed);
const withOutput = wellFormed.filter(({ output }) => output);

test('the suite has the cases that docs/xml.md counts', () => {
  expect([cases.length, wellFormed.length, withOutput.length]).toEqual([1974, 957, 379]);
});

describe.each(['expand', 'keep'])('with entityReferences: %s', (entityReferences) => {
  const parse = ({ file, namespaces }) =>
    parseXmlFile(file, { entityReferences, namespaces, externalEntities: true });

  /** Runs the check on every case, so that one run lists all that fail. */
  function expectOfAll(selected, check) {
    const failures = selected.flatMap((testCase) => {
      try {
        check(testCase);
        return [];
      } catch (error) {
        return [`${testCase.id}: ${error.message}`];
      }
    });
    expect(failures).toEqual([]);
  }

  test('every well-formed case is accepted', () => expectOfAll(wellFormed, parse));

  test('every other case is refused, for what it holds and not for a missing file', () => {
    expectOfAll(
      cases.filter(({ isWellFormed }) => !isWellFormed),
      (testCase) => {
        expect(() => parse(testCase)).toThrow(XmlParseError);
        expect(() => parse(testCase)).not.toThrow(/^Cannot read/);
      },
    );
  });

  test('trees match the canonical outputs', () => {
    expectOfAll(withOutput, (testCase) => {
      expect(canonical(parse(testCase))).toBe(readFileSync(testCase.output, 'utf8'));
    });
  });

  test.each([false, true])('with keepSource, a save gives the very same bytes (%#)', (externalEntities) => {
    expectOfAll(wellFormed, ({ file, namespaces }) => {
      const options = { entityReferences, namespaces, externalEntities, keepSource: true };
      const saved = Buffer.from(serializeToBytes(parseXmlFile(file, options)));
      expect(saved.toString('latin1')).toBe(readFileSync(file, 'latin1'));
    });
  });

  test.each([false, readLocalEntity])(
    'saving and parsing again gives the same tree (%#)',
    (externalEntities) => {
      expectOfAll(wellFormed, ({ file, namespaces }) => {
        const options = { entityReferences, namespaces, externalEntities, url: file.href };
        const document = parseXmlFile(file, options);
        expect(outline(parseXml(serialize(document), options))).toEqual(outline(document));
      });
    },
  );
});
