import { describe, expect, test } from 'vitest';
import { HIERARCHY_REQUEST_ERR, MouseEvent, NOT_FOUND_ERR, parseHtml } from '../../core/entry/dom.js';
import { first, ids, record, withCode } from './support.js';

const checked = (inputs) => ids([...inputs].filter((input) => input.checked));
const cancel = (node, type) => node.addEventListener(type, (event) => event.preventDefault(), false);

describe('a form', () => {
  test('lists its controls, live', () => {
    const form = first(
      'form',
      '<form><label><input id=a></label><p><select id=b></select></form><input id=c>',
    );
    const { elements } = form;
    expect(ids(elements)).toBe('a b');
    form.insertBefore(form.nextSibling, form.firstChild);
    expect([ids(elements), form.length]).toEqual(['c a b', 3]);
  });

  test('keeps the controls that a table forces outside it', () => {
    const page = parseHtml('<table><form><tr><td><input id=a></td></tr></form><tr><td><input id=b></table>');
    const [form, a, b] = [page.forms[0], page.getElementById('a'), page.getElementById('b')];
    expect([ids(form.elements), a.form, b.form]).toEqual(['a', form, null]);
    form.parentNode.removeChild(form);
    expect([form.length, a.form]).toEqual([0, null]);
  });

  test('resets every kind of control, unless a listener cancels', () => {
    const form = first(
      'form',
      `<form><input value=a><input type=checkbox checked><textarea>t</textarea>
       <select><option>x<option selected>y</select>`,
    );
    const [text, box, area, select] = form.elements;
    const edit = () => ([text.value, box.checked, area.value, select.value] = ['b', false, 'u', 'x']);
    const state = () => [text.value, box.checked, area.value, select.value];
    edit();
    form.reset();
    expect(state()).toEqual(['a', true, 't', 'y']);
    const edited = edit();
    cancel(form.ownerDocument, 'reset');
    form.reset();
    expect(state()).toEqual(edited);
  });

  test('fires submit once, though a listener submits again', () => {
    const form = first('form', '<form>');
    const heard = record(form, 'submit');
    form.addEventListener('submit', () => form.submit(), false);
    form.submit();
    expect(heard).toEqual(['submit']);
  });

  test('is cloned with the state of its controls', () => {
    const form = first(
      'form',
      '<form><input><input type=checkbox><textarea></textarea><select><option>x<option>y',
    );
    const [text, box, area, select] = form.elements;
    [text.value, box.checked, area.value, select.value] = ['a', true, 'b', 'y'];
    const copy = form.cloneNode(true).elements;
    expect([copy[0].value, copy[1].checked, copy[2].value, copy[3].value]).toEqual(['a', true, 'b', 'y']);
  });
});

describe('radio buttons', () => {
  const radio = (id, rest) => `<input type=radio id=${id} ${rest}>`;

  test('exclude those of the same name and form', () => {
    const inputs = parseHtml(
      `<form>${radio('a', 'name=n checked')}${radio('b', 'name=n')}${radio('c', 'name=m checked')}</form>
       ${radio('d', 'name=n checked')}${radio('e', 'name=n')}`,
    ).getElementsByTagName('input');
    inputs[1].checked = true;
    expect(checked(inputs)).toBe('b c d');
    inputs[4].checked = true;
    expect(checked(inputs)).toBe('b c e');
    inputs[2].name = 'n';
    inputs[0].defaultChecked = true;
    expect(checked(inputs)).toBe('a e');
  });

  test('give way to the last that the markup checks', () => {
    const { elements } = first(
      'form',
      `<form>${radio('a', 'name=n checked')}${radio('b', 'name=n checked')}`,
    );
    expect(checked(elements)).toBe('b');
    elements[1].checked = false;
    expect(checked(elements)).toBe('');
  });

  test('go back when a click is cancelled', () => {
    const form = first('form', `<form>${radio('a', 'name=n checked')}${radio('b', 'name=n')}`);
    cancel(form, 'click');
    form.elements[1].click();
    expect(checked(form.elements)).toBe('a');
  });
});

describe('click', () => {
  test('toggles a checkbox before listeners look, and then fires change', () => {
    const box = first('input', '<input type=checkbox>');
    const heard = record(box.ownerDocument, 'click', 'change');
    box.addEventListener('click', (event) => heard.push(box.checked, event instanceof MouseEvent), false);
    box.click();
    expect(heard).toEqual([true, true, 'click', 'change']);
    box.click();
    expect(box.checked).toBe(false);
  });

  test.each([
    ['type=submit', ['click', 'submit']],
    ['type=image', ['click', 'submit']],
    ['type=RESET', ['click', 'reset']],
    ['type=button', ['click']],
    ['type=submit disabled', []],
  ])('on <input %s> fires %j', (attributes, expected) => {
    const form = first('form', `<form><input ${attributes}>`);
    const heard = record(form, 'click', 'submit', 'reset');
    form.elements[0].click();
    expect(heard).toEqual(expected);
  });
});

test('the focus moves, and fires events that do not bubble', () => {
  const { body } = parseHtml('<a></a><select></select><textarea></textarea><input><input disabled>');
  const heard = [...body.childNodes].map((element) => record(element, 'focus', 'blur', 'select'));
  const bubbled = record(body, 'focus', 'blur', 'select');
  for (const element of body.childNodes) element.focus();
  const [link, , area, input] = body.childNodes;
  input.focus();
  link.blur();
  input.blur();
  input.select();
  area.select();
  expect(heard.map(String)).toEqual([
    'focus,blur',
    'focus,blur',
    'focus,blur,select',
    'focus,blur,select',
    '',
  ]);
  expect(bubbled).toEqual(['select', 'select']);
});

describe('a select', () => {
  test.each([
    ['<select><option>a<option>b', 0],
    ['<select><option disabled>a<optgroup disabled><option>b</optgroup><option>c', 2],
    ['<select><option selected>a<option selected>b', 1],
    ['<select multiple><option>a<option selected>b<option selected>c', 1],
    ['<select multiple><option>a', -1],
    ['<select size=2><option>a', -1],
    ['<select>', -1],
  ])('%s starts at %i', (markup, index) => {
    const select = first('select', markup);
    expect(select.selectedIndex).toBe(index);
    expect([...select.options].findIndex((option) => option.selected)).toBe(index);
  });

  test('can be left with nothing selected', () => {
    const select = first('select', '<select><option>a<option>b');
    select.selectedIndex = -1;
    expect([select.selectedIndex, select.value, select.options[0].selected]).toEqual([-1, '', false]);
    select.value = 'b';
    expect(select.selectedIndex).toBe(1);
    select.value = 'none';
    expect(select.selectedIndex).toBe(-1);
  });

  test('falls back to the first option when the selected one goes', () => {
    const select = first('select', '<select><option>a<option selected>b');
    select.remove(5);
    select.remove(-1);
    expect(select.value).toBe('b');
    select.remove(1);
    expect(select.value).toBe('a');
  });

  test('adds inside a group, and refuses what does not fit', () => {
    const select = first('select', '<select><option id=a><optgroup><option id=b></select>');
    const [a, b] = select.options;
    const page = select.ownerDocument;
    select.add(a, b);
    expect([ids(b.parentNode.childNodes), a.index, b.index]).toEqual(['a b', 0, 1]);
    expect(() => select.add(a, page.createElement('option'))).toThrow(withCode(NOT_FOUND_ERR));
    expect(() => select.add(page.createElement('p'), null)).toThrow(withCode(HIERARCHY_REQUEST_ERR));
    expect(() => select.add('a', null)).toThrow(/^HTMLSelectElement\.add: expected/);
  });

  test('takes a missing value from the text', () => {
    const [a, b] = first('select', '<select><option> a \n&nbsp;b <option value="">c').options;
    expect([a.text, a.value, b.value]).toEqual(['a \xa0b', 'a \xa0b', '']);
  });
});
