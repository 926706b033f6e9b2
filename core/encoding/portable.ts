// Browsers' tables hold more than iconv's and the JDK's, and give some bytes to other characters.
import { type Encoding, remembering } from './encoding.js';

/** The bytes, in hex, that iconv or the JDK refuses or reads otherwise. A test compares every character. */
const DISPUTED: Readonly<Partial<Record<string, string>>> = {
  Shift_JIS: '5c 7e 80 815c 8160-8161 817c 8191-8192 81ca 8740-879c fa40-fc4b',
  'EUC-JP': 'a1bd a1c1-a1c2 a1dd a1f1-a1f2 a2cc ada1-adfc f9a1-fcfe',
  'ISO-2022-JP': '213d 2141-2142 215d 2171-2172 224c 2d21-2d7c 7921-7c7e',
  GB2312: 'a1a4 a1aa a2a1-a2aa a2e3 a6d9-a6f5 a8bb-a8c0 f8a1-fefe',
  GBK: '80 a6d9-a6df a6ec-a6ed a6f3 a892 a8bc a8bf a989-a995 fe50-fea0',
  // These moved between the editions of the standard.
  GB18030: 'a6d9-a6df a6ec-a6ed a6f3 a8bc fe50-fea0 8135f437 82359037-82359134 84318236-84318335',
  Big5: 'a145 a14e a15a a1c2-a1c3 a1c5 a1e3 a1f2-a1f3 a1fe-a242 a244 a246-a247 a3c0-a3e1 c6a1-c8fe f9d6-fefe',
  // iconv joins these combining marks to the letter before them.
  'windows-1255': 'c0-cd cf d1-d2',
  'windows-1258': 'cc d2 de ec f2',
  'TIS-620': 'a0',
  macintosh: 'c6',
  'x-mac-cyrillic': 'a2 b6 ff',
};

/** Windows adds sequences with a byte below 0xA1 to these. */
const STRICTLY_EUC = ['EUC-KR', 'GB2312'];

/** How many bytes ISO-2022-JP takes to switch to JIS X 0208, and again to switch back. */
const ESCAPE_LENGTH = 3;

const isPrivateUse = (codePoint: number) => codePoint >= 0xe000 && codePoint <= 0xf8ff;

/**
 * The encoding with only the characters that other XML parsers read back.
 *
 * @param label The name by which the file will declare it.
 */
export function portable(encoding: Encoding, label: string): Encoding {
  if (encoding.isUnicode) return encoding;
  const name = encoding.name === 'GBK' && !/gbk|936/i.test(label) ? 'GB2312' : encoding.name;
  const ranges = (DISPUTED[name]?.split(' ') ?? []).map((range) =>
    range.split('-').map((hex) => parseInt(hex, 16)),
  );
  const hasControls = /^(ISO-8859|GB18030)/.test(name);

  function isReadBack(codePoint: number): boolean {
    if (!encoding.canEncode(codePoint) || isPrivateUse(codePoint)) return false;
    if (codePoint >= 0x80 && codePoint < 0xa0) return hasControls;
    let bytes = encoding.encode(String.fromCodePoint(codePoint));
    if (bytes.length > 2 * ESCAPE_LENGTH) bytes = bytes.subarray(ESCAPE_LENGTH, -ESCAPE_LENGTH);
    if (codePoint >= 0x80 && STRICTLY_EUC.includes(name) && bytes.some((byte) => byte < 0xa1)) return false;
    const sequence = bytes.reduce((value, byte) => value * 0x100 + byte);
    return !ranges.some(([first, last = first]) => sequence >= first && sequence <= last);
  }

  return { ...encoding, canEncode: remembering(isReadBack) };
}
