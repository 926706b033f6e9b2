// Every character, in every encoding that can be written, as two other programs read it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parseXml } from '../../core/entry/dom.js';
import { serializeToBytes } from '../../core/serialize.js';
import { findCommand, lacks } from '../support/needs.js';

const numbered = (prefix, numbers) => numbers.map((number) => prefix + number);
const UNKNOWN_TO_THE_JDK = ['ISO-8859-10', 'ISO-8859-14', 'macintosh'];
const ENCODINGS = [
  ...['Shift_JIS', 'EUC-JP', 'ISO-2022-JP', 'GB2312', 'GBK', 'GB18030', 'Big5', 'EUC-KR'],
  ...numbered('ISO-8859-', [1, 2, 3, 4, 5, 6, 7, 8, '8-I', 9, 11, 13, 15, 16]),
  ...numbered('windows-', [874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]),
  ...['TIS-620', 'KOI8-R', 'KOI8-U', 'IBM866', 'MacCyrillic', ...UNKNOWN_TO_THE_JDK],
];

const DECODER = `import java.nio.file.*;
class Decode {
  public static void main(String[] arguments) throws Exception {
    for (int i = 0; i < arguments.length; i += 2) {
      String text = new String(Files.readAllBytes(Path.of(arguments[i])), arguments[i + 1]);
      Files.writeString(Path.of(arguments[i] + ".jdk"), text);
    }
  }
}`;

/** Each follows a letter that it could be joined to. Encodings of one byte have nothing in the gap. */
function charactersFor(encoding) {
  const isMultiByte = ENCODINGS.indexOf(encoding) < 8;
  const codes = Array.from({ length: 0xfffe - 0x20 }, (_, index) => 0x20 + index);
  const isWanted = (code) =>
    isMultiByte ? code < 0xd800 || code >= 0xe000 : code < 0x2700 || code >= 0xf8ff;
  const letter = encoding === 'windows-1255' ? 'ש' : 'a';
  return [...codes.filter(isWanted), 0x1f600, 0x20087]
    .map((code) => letter + String.fromCodePoint(code))
    .join('');
}

describe.skipIf(lacks(findCommand('iconv') && findCommand('javac'), 'iconv and a JDK'))(
  'what is written',
  () => {
    const labels = new Map();
    let folder;

    beforeAll(() => {
      folder = mkdtempSync(join(tmpdir(), 'idlsmith-'));
      for (const encoding of ENCODINGS) {
        // Only a kept declaration can say GB2312.
        const keepSource = encoding === 'GB2312';
        const document = parseXml(`<?xml version="1.0" encoding="${encoding}"?><a/>`, { keepSource });
        document.documentElement.textContent = charactersFor(encoding);
        const bytes = Buffer.from(serializeToBytes(document, { encoding }));
        labels.set(encoding, /encoding="(.*?)"/.exec(bytes.toString('latin1', 0, 60))[1]);
        writeFileSync(join(folder, encoding), bytes);
      }
      writeFileSync(join(folder, 'Decode.java'), DECODER);
      const known = [...labels].filter(([encoding]) => !UNKNOWN_TO_THE_JDK.includes(encoding));
      execFileSync('java', ['Decode.java', ...known.flat()], { cwd: folder });
    }, 120_000);
    afterAll(() => rmSync(folder, { recursive: true }));

    test.each(ENCODINGS)('in %s is read back', (encoding) => {
      const path = join(folder, encoding);
      const readings = [
        readFileSync(path),
        execFileSync('iconv', ['-f', labels.get(encoding), '-t', 'UTF-8', path], { encoding: 'utf8' }),
        ...(UNKNOWN_TO_THE_JDK.includes(encoding) ? [] : [readFileSync(`${path}.jdk`, 'utf8')]),
      ];
      const expected = [...charactersFor(encoding)];
      for (const reading of readings) {
        const found = [...parseXml(reading).documentElement.textContent];
        expect(expected.filter((character, at) => found[at] !== character).slice(0, 10)).toEqual([]);
      }
    });
  },
);
