// Our IDL against the W3C's own machine-readable extracts of the Recommendations.
import { existsSync, readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { loadModel, type Model } from '../../generator/index.js';
import { printType } from '../../generator/print/index.js';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';

const folder = sharedPath('w3c', 'interfaces');

const children = (parent, tag: string) =>
  Array.from(parent?.children ?? []).filter((child) => child.tagName === tag);
const raised = (parent, tag: string) => children(children(parent, tag)[0], 'exception').map(nameOf);
const nameOf = (element) => element.getAttribute('name');
const typeOf = (element) =>
  element
    .getAttribute('type')
    .replace(/^\w+::/, '')
    .replace(/^void$/, 'undefined');

const constant = (name, type, value) => `const ${type} ${name} = ${value}`;
const attribute = (name, type, readonly, get, set) =>
  `${readonly ? 'readonly ' : ''}${type} ${name} getraises(${get}) setraises(${set})`;
const operation = (name, type, parameters, raises) => `${type} ${name}(${parameters}) raises(${raises})`;

function publishedLines(file: string): string[] {
  const library = new DOMParser().parseFromString(
    readFileSync(`${folder}/${file}`, 'utf8'),
    'text/xml',
  ).documentElement;
  const constants = (parent) =>
    children(parent, 'group')
      .flatMap((group) => children(group, 'constant'))
      .map((each) => constant(nameOf(each), typeOf(each), each.getAttribute('value')));
  const members = (owner) => [
    ...constants(owner),
    ...children(owner, 'component').map((each) =>
      attribute(nameOf(each), children(each, 'typename')[0].textContent, false, [], []),
    ),
    ...children(owner, 'attribute').map((each) => {
      const readonly = each.getAttribute('readonly') === 'yes';
      return attribute(
        nameOf(each),
        typeOf(each),
        readonly,
        raised(each, 'getraises'),
        raised(each, 'setraises'),
      );
    }),
    ...children(owner, 'method').map((each) => {
      const parameters = children(children(each, 'parameters')[0], 'param').map(
        (p) => `${typeOf(p)} ${nameOf(p)}`,
      );
      return operation(
        nameOf(each),
        typeOf(children(each, 'returns')[0]),
        parameters,
        raised(each, 'raises'),
      );
    }),
  ];
  const owners = [...children(library, 'exception'), ...children(library, 'interface')];
  return [
    ...constants(library),
    ...owners.flatMap((owner) => [
      `${nameOf(owner)} : ${owner.getAttribute('inherits') ?? ''}`,
      ...members(owner).map((line) => `${nameOf(owner)}: ${line}`),
    ]),
  ];
}

function ourLines({ definitions }: Model): string[] {
  const line = (item, owner?) => {
    const type = printType(item.type);
    if (item.kind === 'constant') return constant(item.name, type, item.value.value);
    if (item.kind === 'attribute') {
      return attribute(
        item.name,
        type,
        owner.kind !== 'exception' && item.readonly,
        item.getRaises,
        item.setRaises,
      );
    }
    const parameters = item.arguments.map((argument) => `${printType(argument.type)} ${argument.name}`);
    return operation(item.name, type, parameters, item.raises);
  };
  return definitions.flatMap((definition) => {
    if (definition.kind === 'constant') return line(definition);
    if (!('members' in definition)) return [];
    const own = definition.members.filter(({ from }) => !from);
    return [
      `${definition.name} : ${definition.base ?? ''}`,
      ...own.map((member) => `${definition.name}: ${line(member, definition)}`),
    ];
  });
}

async function compare(idl: string[], errata: string[], extracts: string[]) {
  const ours = ourLines(await loadModel({ cwd: projectRoot, idl, errata, strict: true }));
  const published = extracts.flatMap(publishedLines);
  return {
    onlyOurs: ours.filter((line) => !published.includes(line)).sort(),
    onlyPublished: published.filter((line) => !ours.includes(line)).sort(),
  };
}

describe.skipIf(lacks(existsSync(folder), "the W3C's interface extracts"))('the signatures', () => {
  test('of Level 1 are those of 1998', async () => {
    expect(await compare(['idl/dom1-core.idl', 'idl/dom1-html.idl'], [], ['dom1.xml'])).toEqual({
      // The extract has one erratum applied, and omits an interface that the 1998 text has.
      onlyOurs: [
        'Attr: DOMString value getraises() setraises()',
        'HTMLBlockquoteElement : HTMLElement',
        'HTMLBlockquoteElement: DOMString cite getraises() setraises()',
      ],
      onlyPublished: ['Attr: DOMString value getraises() setraises(DOMException)'],
    });
  });

  test('of Level 2 are those of Core and Events', async () => {
    const extracts = ['dom2-core.xml', 'dom2-events.xml'];
    const { onlyOurs, onlyPublished } = await compare(
      ['idl/dom2-events.idl'],
      ['idl/dom1-errata.yaml'],
      extracts,
    );
    // Level 2 moved normalize up to Node, and AbstractView is from Views.
    expect(onlyOurs).toEqual(['AbstractView : ', 'Element: undefined normalize() raises()']);
    // StringExtend is from an appendix that binds nobody.
    expect(onlyPublished.filter((line) => !line.startsWith('StringExtend'))).toEqual([]);
  });

  test('of Level 3 are those of Core, but for the registry and NameList', async () => {
    const { onlyOurs, onlyPublished } = await compare(
      ['idl/dom3-core.idl'],
      ['idl/dom1-errata.yaml'],
      ['dom3-core.xml'],
    );
    // Level 3 lets five lookups of Level 2 raise in a DOM without XML.
    const isLookup = (line) => / (get|has)\w+NS\(/.test(line);
    expect(onlyPublished.filter(isLookup).map((line) => line.replace('(DOMException)', '()'))).toEqual(
      onlyOurs.filter(isLookup),
    );
    expect(onlyOurs.filter((line) => !isLookup(line))).toEqual(['Element: undefined normalize() raises()']);
    const leftOut = /^(StringExtend|NameList|DOMImplementationList|DOMImplementationSource)\b/;
    expect(onlyPublished.filter((line) => !leftOut.test(line) && !isLookup(line))).toEqual([]);
  });
});
