// Each title is the id of an entry in idl/dom1-errata.yaml.
import { expect, test } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import { first, ids, withCode } from './support.js';

const TABLE = `<table><tfoot><tr id=f></tfoot><tbody id=one><tr id=a><tr id=b></tbody>
  <thead><tr id=h></thead><tbody id=two><tr id=c></table>`;

test('blockquote-is-quote', () => {
  for (const tag of ['q', 'blockquote']) {
    const quote = first(tag, `<${tag} cite=source>`);
    expect(quote).toBeInstanceOf(dom.HTMLQuoteElement);
    expect(quote.cite).toBe('source');
  }
  expect(dom).not.toHaveProperty('HTMLBlockquoteElement');
});

test('input-default-value', () => {
  for (const type of ['text', 'file', 'password']) {
    const input = first('input', `<input type=${type} value=old>`);
    input.value = 'typed';
    expect(input.defaultValue).toBe('old');
    input.defaultValue = 'new';
    expect([input.value, input.getAttribute('value')]).toEqual(['new', 'new']);
  }
});

test('input-value', () => {
  const afterSetting = (type) => {
    const input = first('input', `<input type=${type} value=old>`);
    input.value = 'new';
    return [input.value, input.getAttribute('value')];
  };
  for (const type of ['Text', 'File', 'Password']) expect(afterSetting(type)).toEqual(['new', 'old']);
  for (const type of ['Button', 'Hidden', 'Submit', 'Reset', 'Image', 'Checkbox', 'Radio']) {
    expect(afterSetting(type)).toEqual(['new', 'new']);
  }
});

test('input-default-checked', () => {
  for (const type of ['checkbox', 'radio']) {
    const input = first('input', `<input type=${type} name=n>`);
    input.checked = true;
    expect(input.defaultChecked).toBe(false);
    input.defaultChecked = false;
    expect(input.checked).toBe(false);
    input.checked = false;
    input.defaultChecked = true;
    expect([input.checked, input.hasAttribute('checked')]).toEqual([true, true]);
  }
});

test('input-checked', () => {
  for (const type of ['checkbox', 'radio']) {
    const input = first('input', `<input type=${type} checked value=v>`);
    expect(input.checked).toBe(true);
    input.checked = false;
    expect([input.checked, input.hasAttribute('checked'), input.value]).toEqual([false, true, 'v']);
  }
});

test('option-default-selected', () => {
  const option = first('option', '<select multiple><option>a');
  option.selected = true;
  expect(option.defaultSelected).toBe(false);
  option.defaultSelected = false;
  expect(option.selected).toBe(false);
  option.selected = false;
  option.defaultSelected = true;
  expect([option.selected, option.hasAttribute('selected')]).toEqual([true, true]);
});

test('option-selected', () => {
  const [a, b] = first('select', '<select><option selected>a<option>b').options;
  b.selected = true;
  expect([a.selected, b.selected]).toEqual([false, true]);
  expect([a.hasAttribute('selected'), b.hasAttribute('selected')]).toEqual([true, false]);
});

test('select-type', () => {
  const select = first('select', '<select>');
  expect(select.type).toBe('select-one');
  select.multiple = true;
  expect(select.type).toBe('select-multiple');
});

test('select-add-null-appends', () => {
  const select = first('select', '<select><option id=a><option id=b>');
  select.add(select.options[0], null);
  expect(ids(select.options)).toBe('b a');
});

test('table-row-index', () => {
  const table = first('table', TABLE);
  expect(ids(table.rows)).toBe('h a b c f');
  table.deleteRow(3);
  table.insertRow(3).id = 'new';
  expect(ids(table.rows)).toBe('h a b new f');
});

test('table-insert-row-section', () => {
  const table = first('table', TABLE);
  expect(table.insertRow(5).parentNode).toBe(table.tFoot);
  expect(table.insertRow(3).parentNode.id).toBe('two');
  expect(table.insertRow(1).nextSibling.id).toBe('a');
  expect(table.insertRow(0).parentNode).toBe(table.tHead);
  expect(table.rows[table.rows.length - 2].id).toBe('f');
});

test('table-insert-row-empty', () => {
  const table = first('table', '<table></table>');
  table.insertRow(0);
  expect(dom.serialize(table)).toBe('<table><tbody><tr></tr></tbody></table>');
});

test('section-row-index', () => {
  const section = first('table', TABLE).tBodies[0];
  section.insertRow(1).id = 'new';
  section.deleteRow(0);
  expect(ids(section.rows)).toBe('new b');
  expect(() => section.insertRow(3)).toThrow(withCode(dom.INDEX_SIZE_ERR));
});

test('textarea-type', () => {
  expect(first('textarea', '<textarea type=other>').type).toBe('textarea');
});

test('textarea-default-value', () => {
  const area = first('textarea', '<textarea>old</textarea>');
  area.value = 'typed';
  expect(area.defaultValue).toBe('old');
  area.defaultValue = 'new';
  expect([area.value, area.textContent]).toEqual(['new', 'new']);
});

test('textarea-value', () => {
  const area = first('textarea', '<textarea>old</textarea>');
  expect(area.value).toBe('old');
  area.value = '';
  expect([area.value, area.textContent]).toEqual(['', 'old']);
});
