import Handlebars from 'handlebars';
import { expect, test } from 'vitest';
import * as runtime from '../../generator/render/runtime.js';
import { translate } from '../../generator/render/translate.js';

const link = (source) => new Function('runtime', `return ${translate(source)}`)(runtime)(runtime.verbatim);

const data = {
  name: 'top',
  zero: 0,
  none: [],
  few: [{ name: 'a' }, { name: 'b' }, null],
  many: Array.from({ length: 100 }, (_, index) => index),
  set: new Set(['x', 'y']),
  lines: 'one\ntwo',
};

test.each([
  '{{name}} {{zero}} {{missing.deeper}} {{few.[1].name}}',
  '{{#if zero}}a{{else if none}}b{{else}}c{{/if}}{{#unless few}}d{{else}}e{{/unless}}',
  '{{#each few}}{{@index}}{{name}}{{../name}}{{@root.zero}}{{#if @last}}.{{/if}}{{/each}}',
  '{{#each many}}{{this}}{{#if @first}}!{{/if}}{{#if @last}}.{{/if}} {{/each}}',
  '{{#each set}}{{this}}{{/each}}{{#each none}}a{{else}}b{{/each}}',
  '{{#with few.[0]}}{{name}}{{../name}}{{/with}}',
  'start\n  {{> part}}\nend {{> part few.[0]}}',
])('%j prints what Handlebars prints', (source) => {
  const part = '{{name}}\n{{lines}}!\n';
  const expected = Handlebars.compile(source, { noEscape: true })(data, { partials: { part } });
  expect(link(source)(data, { data: { root: data }, partials: { part: link(part) } })).toBe(expected);
});

test.each([
  '{{join few}}',
  '{{> part key=1}}',
  '{{#each few as |item|}}{{item}}{{/each}}',
  '{{#few}}{{/few}}',
  '{{../name}}',
])('%j is refused, not mistranslated', (source) =>
  expect(() => translate(source)).toThrow(/a built-in template cannot use/),
);

test('Windows line ends become LF', () => expect(link('a\r\nb')({}, {})).toBe('a\nb'));
