import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { type Config, macrosOf, type Settings } from './config.js';
import { JsonError, type JsonPath, type Locate, parseJson } from './json.js';

export interface Problem {
  readonly path: JsonPath;
  readonly message: string;
  readonly hint?: string;
}

/** Gives what is wrong with the value of a key. */
export type Rule = (value: unknown, key: string) => Problem[];

const isText = (value: unknown) => typeof value === 'string' && value !== '' && !value.includes('\0');
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const rule =
  (what: string, holds: (value: unknown) => boolean): Rule =>
  (value, key) =>
    holds(value) ? [] : [{ path: [key], message: `'${key}' must be ${what}` }];

export const text = rule('a string that is not empty', isText);
export const flag = rule('true or false', (value) => typeof value === 'boolean');

const list: Rule = (value, key) => {
  if (!Array.isArray(value)) {
    const hint = isText(value) ? `write [${JSON.stringify(value)}]` : undefined;
    return [{ path: [key], message: `'${key}' must be a list of strings`, hint }];
  }
  const message = `each item of '${key}' must be a string that is not empty`;
  return value.flatMap((item, index) => (isText(item) ? [] : { path: [key, index], message }));
};

const filledList: Rule = (value, key) =>
  Array.isArray(value) && value.length === 0
    ? [{ path: [key], message: `'${key}' is empty` }]
    : list(value, key);

const MACRO = /^[A-Za-z_]\w*(?:\((?:(?: *\w+ *,)* *(?:\w+|\.\.\.))? *\))?(?:=.*)?$/;

export const macros: Rule = (value, key) => {
  const isTable =
    isObject(value) && Object.values(value).every((each) => /^(?:string|number|boolean)$/.test(typeof each));
  const problems = isTable ? [] : list(value, key);
  if (problems.length > 0) return problems;
  const hint = 'write NAME, NAME=VALUE or NAME(a, b)=VALUE';
  return macrosOf(value as readonly string[])
    .filter((macro) => !MACRO.test(macro))
    .map((macro) => ({ path: [key], message: `'${macro}' is not a macro`, hint }));
};

export const libraryName = rule(
  "a letter or a digit, and then those or any of '_.+-'",
  (value) => typeof value === 'string' && /^[A-Za-z\d][\w.+-]*$/.test(value),
);

const objectPerTarget: Rule = (value, key) => {
  if (!isObject(value))
    return [{ path: [key], message: `'${key}' must be an object with an entry per target` }];
  return Object.keys(value)
    .filter((name) => !isObject(value[name]))
    .map((name) => ({ path: [key, name], message: `the options of '${name}' must be an object` }));
};

export const settingRules: Record<keyof Settings, Rule> = {
  idl: filledList,
  errata: list,
  include: list,
  define: macros,
  bigint: flag,
  docCommentsOnly: flag,
  targets: filledList,
  out: text,
  core: text,
  name: libraryName,
  templates: text,
  strict: flag,
  options: objectPerTarget,
};

export const configRules: Record<keyof Config, Rule> = {
  $schema: text,
  version: rule('1, the only version that this idlsmith reads', (value) => value === 1),
  ...settingRules,
};

/** A hint for a name that is not one of `names`. */
export function hintAmong(name: string, names: readonly string[], plural: string): string {
  return didYouMean(name, names) ?? `the ${plural} are ${names.join(', ')}`;
}

export function findProblems(object: object, rules: Readonly<Record<string, Rule>>): Problem[] {
  return Object.entries(object).flatMap(([key, value]) => {
    if (Object.hasOwn(rules, key)) return value === undefined ? [] : rules[key](value, key);
    return { path: [key], message: `unknown key '${key}'`, hint: hintAmong(key, Object.keys(rules), 'keys') };
  });
}

function findConfigProblems(value: unknown): Problem[] {
  if (!isObject(value)) return [{ path: [], message: 'the config must be a JSON object' }];
  const problems = findProblems(value, configRules);
  if ('version' in value) return problems;
  return [...problems, { path: [], message: "the config has no 'version'", hint: 'add "version": 1' }];
}

export function parseConfig(
  file: string,
  source: string,
  reporter: Reporter,
): { config: Config; locate: Locate } | undefined {
  try {
    const { value, locate } = parseJson(file, source);
    const problems = findConfigProblems(value);
    for (const { path, message, hint } of problems) reporter.error(message, locate(path), { hint });
    return problems.length === 0 ? { config: value as Config, locate } : undefined;
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    reporter.error(error.message, error.location);
    return undefined;
  }
}
