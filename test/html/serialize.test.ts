import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { INVALID_STATE_ERR, parseHtml, serialize } from '../../core/entry/dom.js';
import { parseHtmlFile, writeDocument } from '../../core/entry/node.js';
import { first, withCode } from './support.js';

const refused = withCode(INVALID_STATE_ERR);

test.each([
  '<p title="&lt;&amp;&quot;\'&nbsp;">&lt;&amp;&gt;"&nbsp;&#13;<br><img alt=""></p>',
  '<pre>\n\nkept</pre><textarea>\n\n&lt;/textarea&gt;</textarea>',
  '<style>a > b { content: "&amp;<" }</style>',
  '<script><!-- document.write("<script>a && b</script>") --></script>',
  '<svg viewBox="0"><style>a&lt;b</style><link></link><foreignObject><style>a<b</style></foreignObject></svg>',
  '<template><tr><td>a</td></tr></template><noscript><p>&lt;</p></noscript><!-- a -- b -->',
])('writes back %j', (markup) => {
  expect(serialize(parseHtml(`<body>${markup}`).body)).toBe(`<body>${markup}</body>`);
});

test.each(['html', 'html PUBLIC "a"', 'html PUBLIC "a" \'"b\'', 'html SYSTEM "b"'])(
  'keeps <!DOCTYPE %s>',
  (text) => {
    expect(serialize(parseHtml(`<!DOCTYPE ${text}>`).doctype)).toBe(`<!DOCTYPE ${text}>`);
  },
);

test('ends at PLAINTEXT', () => {
  const { body } = parseHtml('<plaintext></b>');
  expect(serialize(body)).toBe('<body><plaintext></b>');
  body.appendChild(body.ownerDocument.createTextNode('more'));
  expect(() => serialize(body)).toThrow(refused);
});

test('text is read back as the same text, or is refused', () => {
  const pieces = [
    '<!--',
    '-->',
    '--!>',
    '-',
    '>',
    '<',
    '<script>',
    '</script>',
    '</SCRIPT ',
    '</style>',
    '</title>',
    '&amp;',
    '\n',
    'a',
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join(''));
  const holder = fc.constantFrom('script', 'style', 'title', 'textarea', 'pre', 'p', '#comment');
  let written = 0;
  fc.assert(
    fc.property(holder, text, (tag, data) => {
      const page = parseHtml('');
      page.body.appendChild(
        tag === '#comment' ? page.createComment('') : page.createElement(tag),
      ).textContent = data;
      let markup;
      try {
        markup = serialize(page);
      } catch (error) {
        expect(['script', 'style', '#comment']).toContain(tag);
        expect(error).toEqual(refused);
        return;
      }
      written++;
      expect([...parseHtml(markup).body.childNodes].map((node) => node.textContent)).toEqual([data]);
    }),
    { seed: 4, numRuns: 2000 },
  );
  expect(written).toBeGreaterThan(1500);
});

test.each([
  ['svg', '<img src=x>'],
  ['math', '<img src=x>'],
  ['select', '<input>'],
  ['noscript', '</noscript><img src=x>'],
])('refuses a style inside %s, whose text %s would become markup', (tag, text) => {
  const parent = first(tag, `<body><${tag}>`);
  parent.appendChild(parent.ownerDocument.createElement('style')).textContent = text;
  expect(() => serialize(parent)).toThrow(refused);
});

test('refuses what would be lost', () => {
  const page = parseHtml('');
  for (const tag of ['br', 'script', 'title']) {
    const parent = page.createElement(tag);
    parent.appendChild(page.createElement('b'));
    expect(() => serialize(parent)).toThrow(refused);
  }
  expect(() => serialize(page.createElement('_a'))).toThrow(refused);
  expect(() => serialize(page.createTextNode('\0'))).toThrow(refused);
});

describe('a saved page', () => {
  test.each([
    ['<meta charset=windows-1252>', 'UTF-8'],
    ['<meta http-equiv=content-type content="text/html; charset=utf-8">', 'KOI8-R'],
    ['', 'Shift_JIS'],
    ['', 'ISO-8859-1'],
    ['', 'UTF-16'],
    ['', 'UTF-8'],
  ])('with %j is read back from %s', (meta, encoding) => {
    const folder = mkdtempSync(join(tmpdir(), 'idlsmith-html-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'a page.html');
    const page = parseHtml(`${meta}<p>é€яあ😀`);
    const before = serialize(page);
    writeDocument(page, path, { encoding });
    const loaded = parseHtmlFile(path);
    expect(serialize(loaded.body)).toBe('<body><p>é€яあ😀</p></body>');
    expect(loaded.URL).toMatch(/^file:.*a%20page\.html$/);
    expect(serialize(page)).toBe(before);
  });

  test('is refused if a script holds what the encoding lacks', () => {
    expect(() => serialize(parseHtml('<script>"€"</script>'), { encoding: 'US-ASCII' })).toThrow(refused);
  });
});
