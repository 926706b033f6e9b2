import { findProblems, type Reporter, rule, snakeCase, type ViewContext } from '../../target.js';
import { SOURCES } from './imports.js';
import { isQualifiedName } from './names.js';

const RESOURCE = /(?:^|\/)(META-INF\/.*[^/])$/;
const CLASS = /(?:^|\/)(\w+\.java)$/;

const RULES = {
  package: rule(
    "a package's name, as in com.example.shapes",
    (value) => typeof value === 'string' && isQualifiedName(value) && !/^java(?:\.|$)/.test(value),
  ),
  extra: rule(
    'a list of .java files, and of files below a folder META-INF',
    (value) =>
      Array.isArray(value) &&
      value.every((path) => typeof path === 'string' && (CLASS.test(path) || RESOURCE.test(path))),
  ),
};

export const optionNames = Object.keys(RULES);

function optionOf({ options }: ViewContext, key: keyof typeof RULES, reporter?: Reporter): unknown {
  const [problem] = findProblems({ [key]: options[key] }, RULES);
  if (problem) reporter?.error(`in options.jvm, ${problem.message}`);
  return problem ? undefined : options[key];
}

export function packageOf(context: ViewContext, reporter?: Reporter): string {
  const word = snakeCase(context.name.replace(/\W/g, '_'));
  const fallback = isQualifiedName(word) && word !== 'java' ? word : `${word}_`;
  return (optionOf(context, 'package', reporter) as string | undefined) ?? fallback;
}

/** The files of `extra`. A class goes where its package says. */
export function extraFilesOf(context: ViewContext) {
  const { reporter } = context;
  return ((optionOf(context, 'extra', reporter) ?? []) as readonly string[]).flatMap((path) => {
    const text = context.readText(path);
    if (text === undefined) reporter.error(`cannot find '${path}'`);
    if (text === undefined) return [];
    const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ');
    const folders = /^\s*package\s+([\w.]+)\s*;/.exec(code)?.[1].split('.') ?? [];
    const place = RESOURCE.exec(path)?.[1] ?? [...folders, CLASS.exec(path)![1]].join('/');
    return { path: `${SOURCES}/${place}`, template: CLASS.test(path) ? 'extra' : 'resource', data: { text } };
  });
}
