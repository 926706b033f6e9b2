// The XPath jobs. Each evaluates a few expressions, given as text, on a document that is already parsed.
import { edited } from './searches.js';

/** @import { Document, Job } from './types.js' */

/** @type {(kind: string, expressions: string[]) => Job<Document, unknown[]>} */
const queries = (kind, expressions) => ({
  title: `XPath: ${kind}`,
  inputs: ['records', 'few-records'],
  peers: ['libxml2-wasm', 'xpath'],
  targets: { 'libxml2-wasm': { atMost: 2 }, xpath: { timesFaster: 20 } },
  // Its time grows with the square of the input.
  tooSlow: { records: ['xpath'] },
  prepare: edited,
  run: (document, { library }) => expressions.map((expression) => library.select(expression, document)),
  answer: (values) => values.map((value) => (Array.isArray(value) ? value.length : value)),
});

export const QUERIES = {
  'xpath-paths': queries('paths', [
    '/records/record/name',
    '//record/price',
    '//tags//text()',
    '//stock/@count',
  ]),
  'xpath-predicates': queries('predicates', [
    "//record[@status = 'closed']",
    '//record[price > 500 and stock/@count < 100]/name',
    "count(//note[contains(., 'river')])",
    '//tags/tag[2]',
    '/records/record[last()]',
  ]),
  'xpath-unions': queries('unions', [
    '//name | //email',
    "//record[@status = 'closed']/price | //record/stock",
  ]),
  'xpath-reverse': queries('reverse axes', [
    '//tag/ancestor::record',
    '//price/preceding-sibling::*[1]',
    '//stock/..',
    'count(/records/record[last()]/preceding::price)',
  ]),
};
