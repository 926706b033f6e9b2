// What goes by names: namedItem, and the groups of radio buttons.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { HTMLInputElement, parseHtml } from '../../core/entry/dom.js';

test('namedItem agrees with a scan after any edits', () => {
  const NAMES = ['a', 'b', 'c'];
  const edits = [
    (input, _other, name) => input.setAttribute('id', name),
    (input, _other, name) => input.setAttribute('name', name),
    (input) => input.removeAttribute('id'),
    (input) => input.remove(),
    (input, other) => other.before(input),
    (input) => input.ownerDocument.forms[0].append(input),
  ];
  const step = fc.tuple(
    fc.nat(edits.length - 1),
    fc.nat(5),
    fc.nat(5),
    fc.constantFrom(...NAMES),
    fc.subarray(NAMES),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 150, size: 'max' }), (steps) => {
      const page = parseHtml(
        '<form><input name=a><p><input name=a><input id=b></p><input><input></form><input id=c>',
      );
      const [inputs, { elements }] = [page.querySelectorAll('input'), page.forms[0]];
      for (const [edit, first, second, name, asked] of steps) {
        edits[edit](inputs[first], inputs[second], name);
        for (const wanted of asked) {
          const scanned =
            page.querySelector(`form #${wanted}`) ?? page.querySelector(`form [name=${wanted}]`);
          expect(elements.namedItem(wanted) === scanned).toBe(true);
        }
      }
    }),
    { seed: 2, numRuns: 100 },
  );
});

test.each([
  ['new names', (index) => `n${index}`],
  ['groups', (index) => `n${index >> 1}`],
  ['one name', () => 'n'],
])('inserting and calling namedItem in turn takes linear work, with %s', (_what, nameAt) => {
  const size = 1000;
  const page = parseHtml('<form></form>');
  const form = page.forms[0];
  const looks = vi.spyOn(HTMLInputElement.prototype, 'form', 'get');
  let reads = 0;
  for (let index = 0; index < size; index++) {
    const input = page.createElement('input');
    input.name = nameAt(index);
    const slots = input._attributes;
    Object.defineProperty(input, '_attributes', { get: () => (reads++, slots) });
    form[index % 3 ? 'append' : 'prepend'](input);
    expect(form.elements.namedItem(nameAt(index)).name).toBe(nameAt(index));
  }
  expect(reads + looks.mock.calls.length).toBeLessThan(size * 30);
  looks.mockRestore();
});

const RADIO = '<input type=radio name=r checked>';
const states = (page) => Array.from(page.querySelectorAll('input'), ({ checked }) => checked);

test.each(['form', 'div'])('a checked radio button that comes into a %s wins, wherever it goes', (tag) => {
  const page = parseHtml(`<${tag}>${RADIO}</${tag}>`);
  const holder = page.body.firstChild;
  const added = holder.insertBefore(holder.firstChild.cloneNode(), holder.firstChild);
  expect(states(page)).toEqual([true, false]);
  added.remove();
  expect(states(page)).toEqual([false]);

  holder.append(added);
  holder.firstChild.outerHTML = `${RADIO}<p>${RADIO}${RADIO}</p>`;
  expect(states(page)).toEqual([false, false, true, false]);
});

test('a checked button that joins a group by its name or its type wins', () => {
  const page = parseHtml(`<input type=checkbox name=r checked><input type=radio name=s checked>${RADIO}`);
  const [box, other] = page.querySelectorAll('input');
  other.name = 'r';
  expect(states(page)).toEqual([true, true, false]);
  box.setAttribute('type', 'radio');
  expect(states(page)).toEqual([true, false, false]);
});

test('a selected option that is inserted before another wins', () => {
  const page = parseHtml('<select><option selected>old</select>');
  const select = page.body.firstChild;
  select.add(
    Object.assign(page.createElement('option'), { value: 'new', selected: true }),
    select.firstChild,
  );
  expect(select.value).toBe('new');
  select.remove(0);
  select.remove();
  expect([select.length, select.parentNode]).toEqual([1, null]);
});
