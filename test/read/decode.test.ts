import { expect, it } from 'vitest';
import { decodeText } from '../../generator/files/decode.js';
import { FileProblem } from '../../generator/files/host.js';
import { outline } from './support.js';

const text = '// é €\ninterface A {};';
const utf16 = (value) => Buffer.from(value, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', utf16(text)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(text).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16()],
  ['windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1')],
  [
    'UTF-8 with a mark and a stray byte',
    Buffer.concat([Buffer.from('\uFEFF// '), Buffer.of(0xe9), Buffer.from(text.slice(4))]),
  ],
])('decodes %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

it.each([
  ['binary data', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')],
  ['UTF-16 that is cut', utf16(`\uFEFF${text}`).subarray(0, -1)],
  ['a file over the limit', Buffer.alloc(16 * 2 ** 20 + 1, ' ')],
])('refuses %s', (_, bytes) => {
  expect(() => decodeText(bytes)).toThrow(FileProblem);
});

it('reads spaces pasted from a web page, and any line ending', () => {
  expect(outline('interface\u00a0A\u200b {// a\r\u2003\f};\r\n\uFEFF\x1a')).toBe('interface A { }');
});
