import {
  findProblems,
  prefixOption,
  type Reporter,
  rule,
  snakeCase,
  type ViewContext,
} from '../../target.js';

const listOf = (what: string, pattern: RegExp) =>
  rule(
    `a list of ${what}`,
    (value) => Array.isArray(value) && value.every((each) => typeof each === 'string' && pattern.test(each)),
  );

const RULES = {
  extra: listOf(
    ".c and .h files, named with letters, digits and any of '_.+-'",
    /(?:^|[\\/])\w[\w.+-]*\.[ch]$/,
  ),
  handwritten: listOf('names of C functions', /^[A-Za-z]\w*$/),
};

export const optionNames = ['prefix', ...Object.keys(RULES)];

function defaultPrefix(library: string): string {
  const word = snakeCase(library.replace(/\W/g, '_'));
  return `${/^[a-z]/.test(word) ? word : `lib${word}`}_`;
}

export function optionsOf({ name, options }: ViewContext, reporter?: Reporter) {
  const list = (key: keyof typeof RULES) => {
    const [problem] = findProblems({ [key]: options[key] }, RULES);
    if (problem) reporter?.error(`in options.c, ${problem.message}`);
    return problem ? [] : ((options[key] ?? []) as readonly string[]);
  };
  return {
    prefix: prefixOption('c', options, defaultPrefix(name), reporter),
    extra: list('extra'),
    handwritten: list('handwritten'),
  };
}
