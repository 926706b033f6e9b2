import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { parseHtml, SYNTAX_ERR } from '../../core/entry/dom.js';
import { expectCode, load, names } from './support.js';

const PAGE = `<!DOCTYPE html><div id=top class="a B" lang=en-GB><h2>t</h2><p title="x y">1</p><p> </p><span><!----></span>
<p class=a><b data-k=en-us></b></p><ul><li>1<li class=a>2<li>3<li class=a>4</ul></div>
<form><input type=CHECKBOX checked><input disabled required><select><option>a<option selected>b</select></form><a href=x></a>`;

test.each([
  'p', 'div > p', '#top .a', '.b', 'h2 + p', 'h2 ~ .a', 'li, h2', '[title~=y]', '[data-k|=en]', '[type=checkbox]', '[title^="X" i]',
  ':root', 'div :empty', 'li:first-child', 'li:last-child', 'div :only-child', 'p:first-of-type', 'p:last-of-type', 'div > :only-of-type',
  'li:nth-child(odd)', 'li:nth-last-child(-n + 2)', 'p:nth-of-type(2)', 'p:nth-last-of-type(1)', 'p:not(.a, [title])', ':is(h2, b)',
  'p:has(> b)', 'div :has(+ span)', 'div:has(li.a)', ':checked', 'input:disabled', 'input:required', ':link', 'p:hover',
])('%s finds in a page what jsdom finds', (selectors) => {
  const places = (page) => Array.from(page.querySelectorAll(selectors), (element) => [...page.getElementsByTagName('*')].indexOf(element));
  expect(places(parseHtml(PAGE))).toEqual(places(new JSDOM(PAGE).window.document));
}); // prettier-ignore

test.each([
  ['DIV > P', 'P P P'],
  ['*|b', 'B'],
  ['b:lang(en)', 'B'],
])('%s, which jsdom gets wrong, finds %s', (selectors, found) => {
  expect(names(parseHtml(PAGE).querySelectorAll(selectors))).toBe(found);
});

test('a search is of descendants, but its selectors see the whole tree', () => {
  const page = parseHtml(PAGE);
  const list = page.querySelector('ul');
  const found = list.querySelectorAll('div li:nth-child(2 of .a), ul');
  expect([found.length, found[0].textContent, list.querySelectorAll(':scope > .a').length]).toEqual([
    1,
    '4',
    2,
  ]);
  expect([
    found[0].closest('.a:has(h2)').id,
    found[0].closest('li'),
    list.closest('p'),
    list.matches('div > :scope'),
  ]).toEqual(['top', found[0], null, true]);
  expect(page.querySelector(':scope')).toBe(page.documentElement);
  list.firstChild.remove();
  found[0].remove();
  expect([found.length, list.querySelector(':nth-child(1)').textContent]).toEqual([1, '2']);
});

test('XML names match by case and by local name', () => {
  const { doc } = load('<r xmlns:p="urn:p"><Item/><p:item p:href="x"/><item href="y"/></r>');
  const found = (selectors) => names(doc.querySelectorAll(selectors));
  expect([
    found('item'),
    found('Item'),
    found('[href]'),
    found('[*|href]'),
    found('item:first-of-type'),
  ]).toEqual(['p:item item', 'Item', 'item', 'p:item item', 'p:item item']);
});

test("SVG's names match in a page, and :checked and :focus go by the state", () => {
  const page = parseHtml(
    '<svg viewBox="0"><foreignObject/></svg><input type=checkbox checked><input type=radio>',
  );
  const [box, radio] = page.querySelectorAll('input');
  box.checked = false;
  radio.click();
  box.focus();
  expect([
    page.querySelector('[viewBox] > foreignObject').nodeName,
    [...page.querySelectorAll(':checked')],
    page.querySelector(':focus'),
  ]).toEqual(['foreignObject', [radio], box]);
});

test.each([
  '',
  'a,',
  'a >',
  '> a',
  'a[',
  'p|a',
  'a < b',
  '[a!=b]',
  ':contains(x)',
  ':constructor',
  'a::before',
  ':nth-child(x)',
  ':nth-child',
  ':not(:odd)',
])('%j is refused', (selectors) => {
  expectCode(SYNTAX_ERR, () => load('<a/>').root.matches(selectors));
});
