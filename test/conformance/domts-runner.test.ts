// A runner that cannot fail proves nothing, so these cases of our own must fail, or pass, in every style.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { adapters } from './domts/adapters.js';
import { readSuite } from './domts/cases.js';
import { runCase } from './domts/run-case.js';

const root = mkdtempSync(join(tmpdir(), 'domts-'));
mkdirSync(join(root, 'suite', 'files'), { recursive: true });
writeFileSync(
  join(root, 'suite', 'files', 'pets.xml'),
  '<!DOCTYPE pets [<!ENTITY e "cat">]><pets>&e;</pets>',
);
afterAll(() => rmSync(root, { recursive: true }));

function run(style: string, body: string) {
  const variables = ['doc', 'root', 'x'].map((name) => `<var name="${name}" type="Node"/>`).join('');
  const start = '<load var="doc" href="pets"/><documentElement obj="doc" var="root"/>';
  writeFileSync(join(root, 'suite', 'case.xml'), `<test>${variables}${start}${body}</test>`);
  return runCase(readSuite(root, 'suite', new Map())[0], adapters[style], 'text/xml');
}

const childType = '<firstChild obj="root" var="x"/><nodeType obj="x" var="x"/>';
const raising = (code) =>
  `<assertDOMException><${code}><appendChild obj="root" newChild="root" var="x"/></${code}></assertDOMException>`;
const lists = (type) =>
  `<var name="a" type="${type}"><member>1</member><member>2</member></var>
   <var name="b" type="${type}"><member>2</member><member>1</member></var><assertEquals actual="a" expected="b"/>`;

describe.each(Object.keys(adapters))('%s', (style) => {
  test.each([
    `<nodeName obj="root" var="x"/><assertEquals actual="x" expected='"PETS"' ignoreCase="true"/>`,
    `<implementationAttribute name="expandEntityReferences" value="true"/>${childType}<assertEquals actual="x" expected="3"/>`,
    `<implementationAttribute name="expandEntityReferences" value="false"/>${childType}<assertEquals actual="x" expected="5"/>`,
    raising('HIERARCHY_REQUEST_ERR'),
    lists('Collection'),
  ])('passes %s', (body) => {
    expect(run(style, body)).toEqual({ status: 'pass' });
  });

  test.each([
    [
      `<nodeName obj="root" var="x"/><assertEquals actual="x" expected='"PETS"' ignoreCase="auto"/>`,
      'assertEquals',
    ],
    ['<assertNull actual="root"/>', 'assertNull'],
    ['<assertNotNull actual="x"/>', 'assertNotNull'],
    ['<assertSame actual="root" expected="doc"/>', 'assertSame'],
    ['<assertInstanceOf obj="root" type="Attr"/>', 'assertInstanceOf'],
    ['<childNodes obj="root" var="x"/><assertSize collection="x" size="2"/>', 'actual 1, expected 2'],
    [`<assertURIEquals actual='"a/b.gif"' file='"a.gif"'/>`, 'is not a.gif'],
    [raising('NOT_FOUND_ERR'), 'raised'],
    ['<assertDOMException><NOT_FOUND_ERR/></assertDOMException>', 'nothing was raised'],
    [lists('List'), 'assertEquals'],
    ['<frobnicate obj="root"/>', 'unknown construct'],
    ['<nodeName obj="root" var="x" colour="red"/>', 'unknown construct'],
    ['<if><isOdd/></if>', 'unknown construct'],
    ['<implementationAttribute name="psychic" value="true"/>', 'unknown construct'],
  ])('fails %s', (body, message) => {
    expect(run(style, body)).toEqual({ status: 'fail', message: expect.stringContaining(message) });
  });

  test('skips a case for another kind of implementation', () => {
    expect(run(style, '<implementationAttribute name="signed" value="false"/>').status).toBe('skip');
  });
});
