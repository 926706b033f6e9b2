import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { parseXml, XmlParseError } from '../../core/entry/dom.js';
import { parseHtmlFile, parseXmlFile, writeDocument } from '../../core/entry/node.js';
import { findCommand, lacks } from '../support/needs.js';
import { sketch, thrownBy } from './outline.js';

vi.mock('node:fs', { spy: true });

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
let folder;
const at = (name) => join(folder, name);
const read = (name) => fs.readFileSync(at(name), 'utf8');

function put(name, content) {
  fs.mkdirSync(join(at(name), '..'), { recursive: true });
  fs.writeFileSync(at(name), content);
  return at(name);
}

beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'idlsmith 100% #'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

describe('parseXmlFile', () => {
  const local = { externalEntities: true };

  test('takes a path or a URL, and names the file in errors', () => {
    const url = pathToFileURL(put('a.xml', '<a/>'));
    for (const path of [at('a.xml'), url, url.href]) expect(sketch(parseXmlFile(path))).toBe('a');
    expect(thrownBy(() => parseXmlFile(put('a.xml', '<a>'))).url).toBe(url.href);
    expect(thrownBy(() => parseXmlFile(at('missing.xml'))).code).toBe('ENOENT');
    expect(() => parseXmlFile(0)).toThrow(TypeError);
    expect(() => parseXmlFile('https://example.invalid/a.xml')).toThrow('only local files');
  });

  test('reads neighbouring files only when asked', () => {
    put('the dtd/a.dtd', '<!ENTITY e SYSTEM "é.xml">');
    put('the dtd/é.xml', '<b/>');
    const path = put('a.xml', '<!DOCTYPE a SYSTEM "the dtd/a.dtd"><a>&e;</a>');
    expect(sketch(parseXmlFile(path).documentElement)).toBe('&e;');
    expect(sketch(parseXmlFile(path, local).documentElement)).toBe('b');
  });

  test.each([
    'http://example.invalid/e',
    'file://example.invalid/e',
    '//example.invalid/e',
    'file:////example.invalid/e',
  ])('leaves %s unread', (systemId) => {
    const path = put('a.xml', `<!DOCTYPE a [<!ENTITY e SYSTEM "${systemId}">]><a>&e;</a>`);
    expect(sketch(parseXmlFile(path, local).documentElement)).toBe('&e;');
  });

  test.each([
    ['missing.dtd', 'ENOENT'],
    ['.', 'not a regular file'],
  ])('reports that %s cannot be read', (systemId, reason) => {
    const error = thrownBy(() =>
      parseXmlFile(put('a.xml', `\n<!DOCTYPE a SYSTEM "${systemId}"><a/>`), local),
    );
    expect(error).toBeInstanceOf(XmlParseError);
    expect(error).toMatchObject({ line: 2, reason: expect.stringContaining(reason) });
  });
});

describe('writeDocument', () => {
  const document = parseXml('<a>é</a>');

  test('writes a declaration and a final line break', () => {
    writeDocument(document, at('a.xml'));
    expect(read('a.xml')).toBe(`${DECLARATION}<a>é</a>\n`);
  });

  test('keeps the mode of a file, and follows links', () => {
    fs.chmodSync(put('old.xml', 'old'), 0o660);
    for (const name of ['old.xml', 'new.xml']) {
      fs.symlinkSync(name, at(`to-${name}`));
      writeDocument(document, at(`to-${name}`), { declaration: false });
      expect(read(name)).toBe('<a>é</a>\n');
    }
    expect(fs.statSync(at('old.xml')).mode & 0o777).toBe(0o660);
  });

  test('leaves the old file, and nothing else, when it fails', () => {
    const path = put('a.xml', 'old');
    expect(() => writeDocument(parseXml('<é/>'), path, { encoding: 'US-ASCII' })).toThrow('U+00E9');
    expect(() => writeDocument(document, path, { encoding: 'latin1', declaration: false })).toThrow(
      TypeError,
    );
    expect(() => writeDocument(path, document)).toThrow(TypeError);
    vi.mocked(fs.fsyncSync).mockImplementationOnce(() => {
      throw new Error('disk full');
    });
    expect(() => writeDocument(document, path)).toThrow('disk full');
    expect([read('a.xml'), fs.readdirSync(folder)]).toEqual(['old', ['a.xml']]);
  });

  test('keeps the group where it cannot keep the owner', () => {
    const { gid } = fs.statSync(put('a.xml', 'old'));
    vi.mocked(fs.fchownSync).mockImplementationOnce(() => {
      throw new Error('EPERM');
    });
    writeDocument(document, at('a.xml'));
    expect(fs.fchownSync).toHaveBeenLastCalledWith(expect.any(Number), -1, gid);
  });

  test('leaves the old content to the other names of a hard link', () => {
    fs.linkSync(put('a.xml', 'old'), at('b.xml'));
    writeDocument(document, at('a.xml'), { declaration: false });
    expect([read('a.xml'), read('b.xml')]).toEqual(['<a>é</a>\n', 'old']);
  });

  test.each(['openSync', 'renameSync'])(
    'names the file, not the temporary one, when %s fails',
    async (name) => {
      const actual = await vi.importActual('node:fs');
      const path = put('a.xml', 'old');
      vi.mocked(fs[name]).mockImplementationOnce((temporary, ...rest) =>
        actual[name](`${temporary}/missing`, ...rest),
      );
      const error = thrownBy(() => writeDocument(document, path));
      expect(error).toMatchObject({
        path,
        code: expect.stringMatching(/^ENO/),
        message: expect.stringContaining(path),
      });
      expect(inspect(error)).not.toContain('.tmp');
    },
  );

  test.each([undefined, 'UTF-16', 'KOI8-R'])('saves HTML in %s so that it loads again', (encoding) => {
    const path = put('a.html', Buffer.from('<meta charset=windows-1252><p>\x80', 'latin1'));
    writeDocument(parseHtmlFile(path), path, { encoding });
    const page = parseHtmlFile(path);
    expect([page.body.textContent, page.URL]).toEqual(['€', pathToFileURL(path).href]);
  });
});

const MIME_DATABASE = '/usr/share/mime/packages/freedesktop.org.xml';

test
  .skipIf(lacks(findCommand('xmllint') && fs.existsSync(MIME_DATABASE), 'xmllint and shared-mime-info'))
  .each(['UTF-8', 'UTF-16', 'ISO-8859-1'])(
  'freedesktop.org.xml survives a round trip through %s',
  (encoding) => {
    const canonical = (path) =>
      execFileSync('xmllint', ['--nonet', '--c14n', '-'], {
        input: fs.readFileSync(path),
        maxBuffer: Infinity,
      });
    writeDocument(parseXmlFile(MIME_DATABASE), at('copy.xml'), { encoding });
    expect(canonical(at('copy.xml')).equals(canonical(MIME_DATABASE))).toBe(true);
  },
);
