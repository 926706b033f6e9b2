// Prints the figures as they come.

const digits = (number) => (number >= 100 ? number.toFixed(0) : number.toPrecision(number >= 1 ? 3 : 2));

export const milliseconds = (time) => (time === undefined ? '' : `${digits(time)} ms`);
export const megabytes = (bytes) => (bytes === undefined ? '' : `${digits(bytes / 1e6)} MB`);
export const times = (ratio) => (ratio === undefined ? 'flat' : `${digits(ratio)}×`);

export function printHeading(text) {
  console.log(`\n${text}`);
}

export function printRow(label, cells, labelWidth = 14) {
  console.log(`  ${label.padEnd(labelWidth)}${cells.map((cell) => cell.padStart(10)).join('')}`.trimEnd());
}

export function printResults(results) {
  const columns = [
    ['cold', milliseconds],
    ['warm', milliseconds],
    ['heap', megabytes],
    ['peak', megabytes],
  ].filter(([measure]) => Object.values(results)[0][measure] !== undefined);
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

export function describeComparison({ subject, measure, target }, { best, share }) {
  const against =
    target.atMost === undefined
      ? `${times(1 / share)} faster than ${best}, target ${target.timesFaster}×`
      : `${times(share)} that of ${best}, target at most ${Number(target.atMost.toFixed(2))}×`;
  return `${subject}, ${measure}: ${against}`;
}
