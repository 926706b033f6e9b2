// Reads, writes and reads back every attribute in the IDL. What is expected comes from HTML 4.0, and not
// from the annotation sheet, so that a mistake there shows.
import { describe, expect, test } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import { loadModel } from '../../generator/index.js';
import { projectRoot } from '../support/needs.js';
import { first } from './support.js';

const model = await loadModel({
  cwd: projectRoot,
  idl: ['idl/dom1-html.idl'],
  errata: ['idl/dom1-errata.yaml'],
});
const short = (name) => name.replace(/^HTML|Element$/g, '');
const interfaces = model.definitions.filter(({ name }) => name.startsWith('HTML'));
const elements = interfaces.filter(({ name }) => name.endsWith('Element'));

/** Where the tag is not the interface's name. */
const TAGS = {
  '': 'span em dd noscript center constructor',
  Anchor: 'a',
  Directory: 'dir',
  DList: 'dl',
  Heading: 'h1 h2 h3 h4 h5 h6',
  Image: 'img',
  Mod: 'ins del',
  OList: 'ol',
  Paragraph: 'p',
  Quote: 'q blockquote',
  TableCaption: 'caption',
  TableCell: 'td th',
  TableCol: 'col colgroup',
  TableRow: 'tr',
  TableSection: 'thead tbody tfoot',
  UList: 'ul',
};
const tagsOf = (name) => (TAGS[short(name)] ?? short(name)).split(' ');

const RENAMED = {
  acceptCharset: 'accept-charset',
  ch: 'char',
  chOff: 'charoff',
  className: 'class',
  defaultChecked: 'checked',
  defaultSelected: 'selected',
  defaultValue: 'value',
  htmlFor: 'for',
  httpEquiv: 'http-equiv',
};

const DEFAULTS = {
  'Anchor.shape': 'rect',
  'Area.shape': 'rect',
  'BR.clear': 'none',
  'Form.enctype': 'application/x-www-form-urlencoded',
  'Form.method': 'get',
  'Frame.frameBorder': '1',
  'Frame.scrolling': 'auto',
  'IFrame.frameBorder': '1',
  'IFrame.scrolling': 'auto',
  'OList.start': 1,
  'Param.valueType': 'data',
  'TableCell.colSpan': 1,
  'TableCell.rowSpan': 1,
  'TableCol.span': 1,
};

const SAMPLES = {
  DOMString: { absent: '', markup: 'In Markup', parsed: 'In Markup', written: '<"&> Written' },
  long: { absent: 0, markup: '7', parsed: 7, written: 42 },
  boolean: { absent: false, markup: 'false', parsed: true, written: false },
};

const PAGE = `<title id=Title>t</title><body id=body><form id=Form>
  <isindex id=IsIndex><fieldset id=FieldSet><legend id=Legend></legend></fieldset><label id=Label></label>
  <select id=Select><option>a<option id=Option>b</select><input id=Input value=v>
  <textarea id=TextArea>t</textarea><button id=Button></button><object id=Object></object></form>
  <script id=Script>s</script><map id=Map><area href=x></map><img><applet></applet><a name=n></a>
  <table id=Table><caption id=caption></caption><thead id=thead><tr></thead><tfoot id=tfoot></tfoot>
  <tbody id=TableSection><tr><tr id=TableRow><td><td id=TableCell></table>`;

/** The attributes that are more than mirrors: what each reads in PAGE, and what is then written to it. */
const COMPUTED = {
  ...Object.fromEntries(
    [
      'Button',
      'FieldSet',
      'Input',
      'IsIndex',
      'Label',
      'Legend',
      'Object',
      'Option',
      'Select',
      'TextArea',
    ].map((name) => [`${name}.form`, ['#Form']]),
  ),
  'Button.type': ['submit'],
  'Collection.length': [1],
  'Document.anchors': ['1 long'],
  'Document.applets': ['1 long'],
  'Document.body': ['#body', (page) => page.createElement('frameset')],
  'Document.cookie': ['', 'a=b'],
  'Document.domain': ['example.org'],
  'Document.forms': ['1 long'],
  'Document.images': ['1 long'],
  'Document.links': ['1 long'],
  'Document.referrer': [''],
  'Document.title': ['t', 'new'],
  'Document.URL': ['https://example.org/page'],
  'Form.elements': ['5 long'],
  'Form.length': [5],
  'Input.checked': [false, true],
  'Input.type': ['text'],
  'Input.value': ['v', 'new'],
  'Map.areas': ['1 long'],
  'Option.index': [1],
  'Option.selected': [false, true],
  'Option.text': ['b'],
  'Script.text': ['s', 'new'],
  'Select.length': [2],
  'Select.options': ['2 long'],
  'Select.selectedIndex': [0, 1],
  'Select.type': ['select-one'],
  'Select.value': ['a', 'b'],
  'Table.caption': ['#caption', (page) => page.createElement('caption')],
  'Table.rows': ['3 long'],
  'Table.tBodies': ['1 long'],
  'Table.tFoot': ['#tfoot', (page) => page.createElement('tfoot')],
  'Table.tHead': ['#thead', (page) => page.createElement('thead')],
  'TableCell.cellIndex': [1],
  'TableRow.cells': ['2 long'],
  'TableRow.rowIndex': [2],
  'TableRow.sectionRowIndex': [1],
  'TableSection.rows': ['2 long'],
  'TextArea.defaultValue': ['t', 'new'],
  'TextArea.type': ['textarea'],
  'TextArea.value': ['t', 'new'],
  'Title.text': ['t', 'new'],
};

function summary(value) {
  if (value instanceof dom.HTMLCollection) return `${value.length} long`;
  return value instanceof dom.Element ? `#${value.id}` : value;
}

function checkComputed(owner, { name, readonly }, [expected, written]) {
  const page = dom.parseHtml(PAGE, { url: 'https://example.org/page' });
  const subject = { Document: page, Collection: page.forms }[owner] ?? page.getElementById(owner);
  expect(summary(subject[name])).toBe(expected);
  if (readonly) return expect(() => (subject[name] = expected)).toThrow(TypeError);
  const value = typeof written === 'function' ? written(page) : written;
  subject[name] = value;
  expect(subject[name]).toBe(value);
}

function checkMirrored(tag, key, { name, type }) {
  const element = dom.parseHtml('').createElement(tag);
  const attribute = RENAMED[name] ?? name.toLowerCase();
  const { absent, markup, parsed, written } = SAMPLES[type.name];
  expect(element[name]).toBe(DEFAULTS[key] ?? absent);

  element.setAttribute(attribute, markup);
  expect(element[name]).toBe(parsed);
  element[name] = written;
  expect(element[name]).toBe(written);
  expect(element.getAttributeNode(attribute)?.value).toBe(written === false ? undefined : String(written));

  element[name] = parsed;
  expect([...element.attributes].map((attr) => attr.name)).toEqual([attribute]);
  element.removeAttribute(attribute);
  expect(element[name]).toBe(DEFAULTS[key] ?? absent);
}

describe.each(interfaces.map((definition) => [definition.name, definition]))('%s', (owner, { members }) => {
  const attributes = members.filter(({ kind }) => kind === 'attribute');
  test.each(attributes.map((attribute) => [attribute.name, attribute]))('%s', (name, attribute) => {
    const key = `${short(owner)}.${name}`;
    if (key in COMPUTED) checkComputed(short(owner), attribute, COMPUTED[key]);
    else for (const tag of tagsOf(owner)) checkMirrored(tag, key, attribute);
  });
});

test('each tag gets the class of its interface, which knows its name', () => {
  const page = dom.parseHtml('');
  expect(elements).toHaveLength(53);
  for (const { name } of elements) {
    for (const tag of tagsOf(name)) {
      const element = page.createElement(tag).cloneNode(false);
      expect(element.constructor).toBe(dom[name]);
      expect([element.constructor.name, element[Symbol.toStringTag]]).toEqual([name, name]);
    }
  }
});

test.each([
  [' 20px', 20],
  ['+3', 3],
  ['-2', -2],
  ['0x10', 0],
  ['wide', 1],
  ['', 1],
  ['99999999999', 1],
])('reads the integer %j as %i where the default is 1', (text, number) => {
  expect(first('ol', `<ol start="${text}">`).start).toBe(number);
});

test('a value of the wrong kind is a TypeError that names the attribute', () => {
  const link = first('a', '<a>');
  expect(() => (link.rel = null)).toThrow(/^HTMLAnchorElement\.rel: expected a string/);
  expect(() => (link.tabIndex = 'x')).toThrow(/^HTMLAnchorElement\.tabIndex: expected a number/);
  expect(link.hasAttributes()).toBe(false);
});
