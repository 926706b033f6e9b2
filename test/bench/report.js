// Prints the figures as they come.

/** @import { Comparison, Measure, Results } from './types.js' */

/** @param {number} number */
const digits = (number) => (number >= 100 ? number.toFixed(0) : number.toPrecision(number >= 1 ? 3 : 2));

/** @param {number} [time] */
export const milliseconds = (time) => (time === undefined ? '' : `${digits(time)} ms`);
/** @param {number} [bytes] */
export const megabytes = (bytes) => (bytes === undefined ? '' : `${digits(bytes / 1e6)} MB`);
/** @param {number} [ratio] */
export const times = (ratio) => (ratio === undefined ? 'flat' : `${digits(ratio)}×`);

/** @param {string} text */
export function printHeading(text) {
  console.log(`\n${text}`);
}

/** @type {(label: string, cells: string[], labelWidth?: number) => void} */
export function printRow(label, cells, labelWidth = 14) {
  console.log(`  ${label.padEnd(labelWidth)}${cells.map((cell) => cell.padStart(10)).join('')}`.trimEnd());
}

/** @type {[Measure, (figure?: number) => string][]} */
const COLUMNS = [
  ['cold', milliseconds],
  ['warm', milliseconds],
  ['heap', megabytes],
  ['peak', megabytes],
];

/** @param {Results} results */
export function printResults(results) {
  const columns = COLUMNS.filter(([measure]) => Object.values(results)[0][measure] !== undefined);
  printRow(
    '',
    columns.map(([measure]) => measure),
  );
  for (const [library, result] of Object.entries(results)) {
    printRow(
      library,
      columns.map(([measure, format]) => format(result[measure])),
    );
  }
}

/** @type {(comparison: Comparison, outcome: { best: string, share: number }) => string} */
export function describeComparison({ subject, measure, target }, { best, share }) {
  const against =
    target.atMost === undefined
      ? `${times(1 / share)} faster than ${best}, target ${target.timesFaster}×`
      : `${times(share)} that of ${best}, target at most ${Number(target.atMost.toFixed(2))}×`;
  return `${subject}, ${measure}: ${against}`;
}
