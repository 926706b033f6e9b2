import { describe, expect, test } from 'vitest';
import { INDEX_SIZE_ERR } from '../../core/entry/dom.js';
import { blank, expectCode, load, values } from './support.js';

describe.each(['createTextNode', 'createComment', 'createCDATASection'])('a node from %s', (factory) => {
  test.each([
    ['appendData', ['!'], 'abcd!'],
    ['insertData', [0, '!'], '!abcd'],
    ['insertData', [4, '!'], 'abcd!'],
    ['deleteData', [1, 2], 'ad'],
    ['deleteData', [1, 99], 'a'],
    ['replaceData', [1, 1, '$&'], 'a$&cd'],
    ['replaceData', [2, 99, '!'], 'ab!'],
  ])('%s %j', (method, args, expected) => {
    const node = blank().doc[factory]('abcd');
    node[method](...args);
    expect(node).toMatchObject({ data: expected, nodeValue: expected, length: expected.length });
  });

  test('substringData stops at the end', () => {
    const node = blank().doc[factory]('abcd');
    expect([node.substringData(1, 2), node.substringData(2, 99), node.substringData(4, 1)]).toEqual([
      'bc',
      'cd',
      '',
    ]);
  });

  test('a range out of bounds is refused', () => {
    const node = blank().doc[factory]('abcd');
    for (const [offset, count] of [
      [-1, 1],
      [5, 0],
      [0, -1],
    ]) {
      expectCode(INDEX_SIZE_ERR, () => node.substringData(offset, count));
      expectCode(INDEX_SIZE_ERR, () => node.deleteData(offset, count));
      expectCode(INDEX_SIZE_ERR, () => node.replaceData(offset, count, 'x'));
    }
    for (const offset of [-1, 5]) expectCode(INDEX_SIZE_ERR, () => node.insertData(offset, 'x'));
    expect(node.data).toBe('abcd');
  });
});

test('splitText makes a next sibling of the same kind', () => {
  const { root } = load('<r><![CDATA[abcd]]>e</r>');
  const rest = root.firstChild.splitText(1);
  expect(rest.nodeName).toBe('#cdata-section');
  rest.splitText(3);
  expectCode(INDEX_SIZE_ERR, () => rest.splitText(-1));
  expect(values(root.childNodes)).toEqual(['a', 'bcd', '', 'e']);
});

test('a processing instruction has a target and data', () => {
  const instruction = blank().doc.createProcessingInstruction('page', '1');
  instruction.data = '2';
  expect(instruction).toMatchObject({ target: 'page', data: '2', nodeValue: '2' });
});
