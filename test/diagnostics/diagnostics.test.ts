import { expect, test } from 'vitest';
import { DiagnosticCollector } from '../../generator/diagnostics/collector.js';
import { formatDiagnostic } from '../../generator/diagnostics/format.js';
import { nearestName } from '../../generator/diagnostics/suggest.js';

const at = (line, column) => ({ file: 'a.idl', line, column });

test('a diagnostic shows its place, its line, a caret and its hint', () => {
  const diagnostic = { severity: 'error', message: 'bad', location: at(2, 4), hint: 'mend it' } as const;
  expect(formatDiagnostic(diagnostic, 'one\r\n\tx two\r\nthree').split('\n')).toEqual([
    'a.idl:2:4: error: bad',
    '    2 | \tx two',
    '      | \t  ^',
    '  hint: mend it',
  ]);
});

test('a very long line is cut around the column', () => {
  const source = `${'a'.repeat(5000)}!${'b'.repeat(5000)}`;
  const shown = formatDiagnostic({ severity: 'error', message: 'bad', location: at(1, 5001) }, source);
  const [, line, caret] = shown.split('\n');
  expect(line.length).toBeLessThan(140);
  expect(line[caret.indexOf('^')]).toBe('!');
});

test('control characters in the input do not reach the terminal', () => {
  const shown = formatDiagnostic({ severity: 'error', message: '\x1b[2J', location: at(1, 1) }, '\x1b[31m');
  expect(shown).not.toContain('\x1b');
});

test('repeats are counted, and the very same report is dropped', () => {
  const collector = new DiagnosticCollector();
  for (const line of [1, 1, 2, 3]) collector.warning('odd', at(line, 1), { repeatKey: 'odd' });
  expect(collector.diagnostics).toEqual([
    { severity: 'warning', message: 'odd (and 2 more like it)', location: at(1, 1) },
  ]);
  expect(collector.hasErrors).toBe(false);
});

test('strict mode makes an error of a warning but not of a notice', () => {
  const collector = new DiagnosticCollector({ strict: true });
  collector.notice('renamed');
  expect(collector.hasErrors).toBe(false);
  collector.warning('undefined');
  expect(collector.diagnostics.map(({ severity }) => severity)).toEqual(['warning', 'error']);
});

test.each([
  ['Shpae', 'Shape'],
  ['shape', 'Shape'],
  ['Circel', 'Circle'],
  ['Triangle', undefined],
])('the name nearest to %s is %s', (name, nearest) => {
  expect(nearestName(name, ['Circle', 'Shapes', 'Shape'])).toBe(nearest);
});

test('one letter is a typo of another only by its case', () => {
  expect(nearestName('p', ['A'])).toBeUndefined();
  expect(nearestName('p', ['A', 'P'])).toBe('P');
});
