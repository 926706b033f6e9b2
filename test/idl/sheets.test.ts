import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadModel } from '../../generator/index.js';
import { ancestorsOf, extendedAttributeValue, findExtendedAttribute } from '../../generator/model/lookup.js';
import { printMember } from '../../generator/print/index.js';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';

const load = (idl?: string[], errata?: string[]) =>
  loadModel({ cwd: projectRoot, idl, errata, strict: true });
const shipped = await load();
const errata = shipped.patches.filter(({ kind }) => kind !== 'annotation');

function signature(model, path: string) {
  const [owner, name] = path.split('.');
  const member = model.definitions
    .find((each) => each.name === owner)
    ?.members.find((each) => each.name === name);
  return member && printMember(member, { raises: true, extendedAttributes: false });
}

describe('the errata', () => {
  test.each(errata.filter((entry) => entry.kind === 'behaviour' || entry.test))(
    '$id names a test that exists',
    (entry) => {
      const [file, title] = entry.test.split(' > ');
      const source = readFileSync(join(projectRoot, file), 'utf8');
      const titles = Array.from(source.matchAll(/^\s*(?:test|it|describe)\('([^']+)'/gm), ([, text]) => text);
      expect(titles).toContain(title);
    },
  );

  const published = sharedPath('reference', '002_rec-dom-level-1-19981001-errata.txt');
  test.skipIf(lacks(existsSync(published), "the W3C's errata"))(
    "reach every interface on the W3C's sheet",
    () => {
      const headings = readFileSync(published, 'utf8').matchAll(/^Section [\d.]+ Interface (\w+)/gm);
      const named = Array.from(headings, ([, name]) => name.replace(/^HTMLTextArea$/, '$&Element'));
      const reached = errata.flatMap(({ effects }) => effects.map(({ target }) => target.split('.')[0]));
      expect(new Set(reached)).toEqual(new Set([...named, 'HTMLQuoteElement']));
    },
  );

  test('apply to Core alone, where the HTML entries are passed over', async () => {
    const core = ['idl/dom1-core.idl'];
    expect(signature(await load(core), 'Attr.value')).toBe('attribute DOMString value;');
    const corrected = await load(core, ['idl/dom1-errata.yaml', 'idl/core-annotations.yaml']);
    expect(signature(corrected, 'Attr.value')).toBe('attribute DOMString value setraises(DOMException);');
    expect(signature(corrected, 'Node.prefix')).toBeUndefined();
    expect(corrected.patches.map(({ id }) => id)).not.toContain('select-type');
  });
});

describe('the shipped model', () => {
  test.each([
    ['Node.parentNode', 'readonly attribute Node? parentNode;'],
    ['Element.tagName', 'readonly attribute DOMString tagName;'],
    ['Node.attributes', 'readonly attribute NamedNodeMap? attributes;'],
    ['Element.attributes', 'readonly attribute NamedNodeMap attributes;'],
    ['NodeList.item', 'getter Node? item(unsigned long index);'],
    ['Node.insertBefore', 'Node insertBefore(Node newChild, Node? refChild) raises(DOMException);'],
  ])('has %s with its precise nulls', (path, idl) => expect(signature(shipped, path)).toBe(idl));

  test('gives every erratum a before and an after', () => {
    const errata = shipped.patches.filter(({ kind }) => kind !== 'annotation');
    const bare = errata.filter(({ before, effects }) => !before && !effects.some((effect) => effect.before));
    expect(bare.map(({ id }) => id)).toEqual([]);
  });

  test('gives every definition a level, or marks it an extension, and a doc comment', () => {
    const isPlaced = (each) =>
      extendedAttributeValue(each, 'Since') || findExtendedAttribute(each, 'Extension');
    const bare = shipped.definitions.filter((each) => !isPlaced(each) || !each.doc);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });

  test('marks each member that Level 1 lacks as a later level or an extension', async () => {
    const level1 = await load(['idl/dom1-html.idl']);
    const isInLevel1 = (owner, member) =>
      [owner, ...ancestorsOf(shipped, owner)].some(({ name }) => signature(level1, `${name}.${member.name}`));
    const unmarked = shipped.definitions.flatMap((owner) =>
      ('members' in owner ? owner.members : [])
        .filter((member) => !isInLevel1(owner, member))
        .filter((member) => !findExtendedAttribute(member, 'Extension'))
        .filter(
          (member) =>
            ![member, owner].some((item) => /^Level [23]$/.test(extendedAttributeValue(item, 'Since'))),
        )
        .map((member) => `${owner.name}.${member.name}`),
    );
    expect(unmarked).toEqual([]);
  });
});
