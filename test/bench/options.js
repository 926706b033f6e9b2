import { parseArgs } from 'node:util';

/** @param {string[]} jobs @param {string[]} inputs */
const usage = (jobs, inputs) => `Usage: npm run bench -- [JOB...] [OPTION...]

Jobs: ${jobs.join(' ')}

  --input a,b    only these inputs: ${inputs.join(' ')}
  --peer a,b     only these other libraries
  --only PART    "compare" for the comparisons, "growth" for the runs at ten times the size
  --runs N       processes for each library (3)
  --rounds N     the most rounds in a process, of which the first is the cold one (20)
  --scale N      multiplies the size of the generated inputs (1)`;

/** @param {string[]} jobs @param {string[]} inputs */
function parse(jobs, inputs) {
  const text = /** @type {const} */ ({ type: 'string' });
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      input: text,
      peer: text,
      only: text,
      runs: text,
      rounds: text,
      scale: text,
      help: { type: 'boolean' },
    },
  });
  /** @type {(known: string[], names?: string[]) => string[] | undefined} */
  const among = (known, names) => {
    const unknown = names?.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`"${unknown}" is not one of: ${known.join(', ')}`);
    return names;
  };
  /** @type {(name: 'runs' | 'rounds' | 'scale', fallback: number) => number} */
  const positive = (name, fallback) => {
    const number = Number(values[name] ?? fallback);
    if (!(number > 0)) throw new Error(`--${name} must be a number above 0`);
    return number;
  };
  among(['compare', 'growth'], values.only === undefined ? [] : [values.only]);
  return {
    help: values.help,
    jobs: (positionals.length > 0 && among(jobs, positionals)) || jobs,
    inputs: among(inputs, values.input?.split(',')),
    peers: values.peer?.split(','),
    compares: values.only !== 'growth',
    grows: values.only !== 'compare',
    runs: positive('runs', 3),
    rounds: positive('rounds', 20),
    scale: positive('scale', 1),
  };
}

/**
 * Reads the command line. It ends the process after `--help` or a mistake.
 * @param {string[]} jobs @param {string[]} inputs
 */
export function readOptions(jobs, inputs) {
  try {
    const options = parse(jobs, inputs);
    if (!options.help) return options;
    console.log(usage(jobs, inputs));
    process.exit(0);
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n\n${usage(jobs, inputs)}`);
    process.exit(2);
  }
}
