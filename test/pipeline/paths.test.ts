import { expect, test } from 'vitest';
import { normalizePath } from '../../generator/files/paths.js';

test.each([
  ['./a//b/../c/', 'a/c'],
  ['a/../../b', '../b'],
  ['../../a', '../../a'],
  ['/a/./b', '/a/b'],
  ['C:\\a\\..\\b', 'C:/b'],
  ['\\\\server\\share\\a', '//server/share/a'],
])('%s is spelled %s', (path, spelling) => expect(normalizePath(path)).toBe(spelling));
