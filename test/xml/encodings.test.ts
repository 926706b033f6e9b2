import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parseXml, XmlParseError } from '../../core/entry/dom.js';
import { serializeToBytes } from '../../core/serialize.js';
import { projectRoot } from '../support/needs.js';
import { thrownBy } from './outline.js';

const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const bytesIn = (encoding, hex) =>
  Buffer.concat([Buffer.from(`${declaration(encoding)}<a>`), Buffer.from(hex, 'hex'), Buffer.from('</a>')]);
const textOf = (input) => parseXml(input).documentElement.textContent;
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('reading', () => {
  test.each([
    ['UTF-8', 'e282acefbfbdefbbbf', '€\ufffd\ufeff'],
    ['ISO-8859-1', '80e9', '\x80é'],
    ['latin1', '9f', '\x9f'],
    ['windows-1252', '80939f', '€“Ÿ'],
    ['cp1252', '80', '€'],
    ['ISO-8859-2', 'b1', 'ą'],
    ['ISO-8859-9', '80fd', '\x80ı'],
    ['windows-1254', '80fd', '€ı'],
    ['ISO-8859-11', '80a1', '\x80ก'],
    ['ISO-8859-15', 'a4', '€'],
    ['ISO-8859-16', 'aaff', 'Șÿ'],
    ['windows-1251', 'c4e0', 'Да'],
    ['KOI8-R', 'e4c1', 'Да'],
    ['Shift_JIS', '93fa967b7f', '日本\x7f'],
    ['EUC-JP', 'c6fccbdc', '日本'],
    ['ISO-2022-JP', '1b2442467c4b5c1b2842', '日本'],
    ['GB2312', 'd6d0', '中'],
    ['Big5', 'a4a4', '中'],
    ['EUC-KR', 'c7d1', '한'],
    ['EUC-KR', '8c63', '똠'],
    ['KOI8-U', 'a4aebe', 'є╝╬'],
    ['KOI8-RU', 'a4aebe', 'єўЎ'],
    ['GBK', '80a2e381308130', '€€\x80'],
    ['GB18030', '81308130', '\x80'],
    ['Latin-9', 'a4', '€'],
    ['ISO8859_2', 'b1', 'ą'],
    ['EUC_JP', 'c6fc', '日'],
    ['MacCyrillic', '84e0', 'Да'],
  ])('%s', (encoding, hex, text) => expect(textOf(bytesIn(encoding, hex))).toBe(text));

  test('UTF-16 in both orders, with a mark or a declaration', () => {
    for (const start of ['\ufeff', `\ufeff${declaration('UTF-16')}`, declaration('utf-16')]) {
      expect(textOf(utf16(`${start}<a>é😀</a>`))).toBe('é😀');
      expect(textOf(utf16(`${start}<a>é😀</a>`).swap16())).toBe('é😀');
    }
  });

  test('any kind of buffer', () => {
    const padded = new TextEncoder().encode('xx\ufeff<a>é</a>xx');
    const views = [
      padded.subarray(2, -2),
      new DataView(padded.buffer, 2, padded.length - 4),
      padded.buffer.slice(2, -2),
    ];
    expect(views.map(textOf)).toEqual(['é', 'é', 'é']);
  });

  test('a string with a mark, or that declares an encoding it no longer has', () => {
    expect(textOf(`\ufeff${declaration('UTF-16')}<a>é</a>`)).toBe('é');
    expect(textOf(`${declaration('x-unknown')}<a>é</a>`)).toBe('é');
  });

  test.each([
    ['bad UTF-8', bytesIn('UTF-8', 'c3a9e941'), 2, 5, 'not valid UTF-8'],
    ['bad UTF-8 far in', bytesIn('UTF-8', `${'c3a90d0a'.repeat(5000)}ff`), 5002, 1, 'not valid UTF-8'],
    ['a cut character', Buffer.from('<a/>\xe2\x82', 'latin1'), 1, 5, 'not valid UTF-8'],
    ['undeclared Latin-1', Buffer.from('<a>é</a>', 'latin1'), 1, 4, 'must declare it'],
    ['a high byte in ASCII', bytesIn('US-ASCII', 'e9'), 2, 4, 'not valid US-ASCII'],
    ['a gap in a code page', bytesIn('ISO-8859-3', 'a5'), 2, 4, 'not valid ISO-8859-3'],
    ['a gap in Thai', bytesIn('TIS-620', 'db'), 2, 4, 'not valid TIS-620'],
    ['bad Shift_JIS', bytesIn('Shift_JIS', '93fa9320'), 2, 5, 'not valid Shift_JIS'],
    ['a lone byte in EUC-JP', bytesIn('EUC-JP', 'c6fc80'), 2, 5, 'not valid EUC-JP'],
    ['a lone byte in Big5', bytesIn('Big5', 'ff'), 2, 4, 'not valid Big5'],
    ['a lone byte in GBK', bytesIn('GBK', 'ff'), 2, 4, 'not valid GBK'],
    ['a lone byte in Shift_JIS', bytesIn('Shift_JIS', '93fa80'), 2, 5, 'not valid Shift_JIS'],
    ['a gap in Greek', bytesIn('windows-1253', 'aa'), 2, 4, 'not valid windows-1253'],
    ['a lone surrogate', utf16('\ufeff<a>\ud800</a>'), 1, 4, 'not valid UTF-16LE'],
    ['an unknown encoding', bytesIn('klingon', ''), 1, 31, '"klingon" is not supported'],
    ['a false claim of UTF-16', bytesIn('UTF-16', ''), 1, 31, 'one byte a character'],
    ['a mark that disagrees', utf16(`\ufeff${declaration('UTF-8')}<a/>`), 1, 31, 'show UTF-16LE'],
  ])('refuses %s', (_, bytes, line, column, reason) => {
    const error = thrownBy(() => parseXml(bytes));
    expect(error).toBeInstanceOf(XmlParseError);
    expect(error).toMatchObject({ line, column, reason: expect.stringContaining(reason) });
  });
});

test.each([
  ['with a mark', utf16('\ufeff<a/>').toString()],
  ['without one', utf16('<a/>').toString()],
  ['big-endian', utf16('\ufeff\n<a/>').swap16().toString()],
  ['as Latin-1', utf16('\ufeff<a/>').toString('latin1')],
])('UTF-16 that was decoded wrongly is named as the cause: %s', (_, text) => {
  expect(() => parseXml(text)).toThrow(/U\+0000.*UTF-16.*pass the bytes/);
  expect(() => parseXml('<a>\0</a>')).not.toThrow('UTF-16');
});

test('the built package decodes without the tables of the platform', () => {
  const program = `
    const Native = TextDecoder;
    globalThis.TextDecoder = class extends Native {
      decode(...given) { return /^(utf|windows-1252)/.test(this.encoding) ? super.decode(...given) : 'wrong'; }
    };
    const { parseXml } = await import('./dist/dom/dom.js');
    const read = (label, bytes) => parseXml(Buffer.from('<?xml version="1.0" encoding="' + label + '"?><a>' + bytes + '</a>', 'latin1'));
    console.log(['KOI8-U', 'windows-1253', 'GBK'].map((label) => read(label, '\\xbe\\xe1').firstChild.textContent).join());`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: projectRoot });
  expect(String(output)).toBe('╬А,Ύα,踞\n');
});

describe('writing', () => {
  const text = 'é€\x80\x7fДก日本中한😀¥‾\\~';
  const unicode = ['UTF-8', 'UTF-16', 'UTF-16BE', 'UTF-32', 'UTF-32BE'];
  const singleByte = ['US-ASCII', 'ISO-8859-1', 'ISO-8859-16', 'windows-1252', 'KOI8-R', 'TIS-620', 'IBM866'];
  const multiByte = ['Shift_JIS', 'EUC-JP', 'ISO-2022-JP', 'GBK', 'GB18030', 'Big5', 'EUC-KR'];

  test.each([...unicode, ...singleByte, ...multiByte])('%s loses nothing', (encoding) => {
    const xml = `<!DOCTYPE a [<!ENTITY e "${text}">]><a b="${text}">${text}<![CDATA[${text}]]>&e;</a>`;
    const bytes = serializeToBytes(parseXml(xml, { entityReferences: 'keep' }), { encoding });
    const element = parseXml(bytes).documentElement;
    expect([element.getAttribute('b'), element.textContent]).toEqual([text, text.repeat(3)]);
  });

  test.each([
    ['windows-1252', '€', '80'],
    ['ISO-8859-1', '€', Buffer.from('&#8364;').toString('hex')],
    ['Shift_JIS', '日本', '93fa967b'],
    ['EUC-JP', '£', Buffer.from('&#163;').toString('hex')],
    ['GB18030', '€', 'a2e3'],
    ['GBK', '€', Buffer.from('&#8364;').toString('hex')],
  ])('%s gives the bytes of %s', (encoding, content, hex) => {
    const bytes = serializeToBytes(parseXml(`<a>${content}</a>`).documentElement, { encoding });
    expect(Buffer.from(bytes)).toEqual(bytesIn(encoding, hex));
  });
});
