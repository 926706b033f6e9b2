import { findProblems, isObject, type Rule, rule, textRule, type ViewContext } from '../../target.js';

/** A page besides the reference: a Markdown `file`, or a `template` that prints `data`. */
export interface PageOption {
  readonly file?: string;
  readonly template?: string;
  readonly data?: unknown;
  readonly name?: string;
  readonly title?: string;
  readonly section?: string;
  readonly group?: string;
}

export interface DocsOptions {
  readonly title: string;
  readonly pages: readonly PageOption[];
  /** Markdown for the end of a definition or a member, by `Shape` or `Shape.scale`. */
  readonly notes: ReadonlyMap<string, string>;
}

const pageRules: Record<keyof PageOption, Rule> = {
  file: textRule,
  template: textRule,
  data: () => [],
  name: rule('letters, digits, - and _', (value) => typeof value === 'string' && /^[\w-]+$/.test(value)),
  title: textRule,
  section: textRule,
  group: textRule,
};

const page: Rule = (value, key) => {
  const wrong = (message: string) => [{ path: [key], message }];
  if (!isObject(value)) return wrong('it must be an object, as in { "file": "guide.md" }');
  if (value.file === undefined && (value.template === undefined || value.name === undefined)) {
    return wrong("it needs a 'file', or a 'template' and a 'name'");
  }
  return findProblems(value, pageRules);
};

const pageList: Rule = (value, key) => {
  if (!Array.isArray(value)) return [{ path: [key], message: `'${key}' must be a list` }];
  return value.flatMap((item, index) =>
    page(item, key).map((problem) => ({ ...problem, message: `page ${index + 1}: ${problem.message}` })),
  );
};

const rules: Record<keyof DocsOptions, Rule> = {
  title: textRule,
  pages: pageList,
  notes: rule(
    'an object of strings',
    (value) => isObject(value) && Object.values(value).every((note) => typeof note === 'string'),
  ),
};

export const optionNames = Object.keys(rules);

/** Gives `undefined` after reporting what is wrong. */
export function readOptions({ options, reporter }: ViewContext): DocsOptions | undefined {
  const problems = findProblems(options, rules);
  for (const { message, hint } of problems) {
    reporter.error(`in the options of 'docs', ${message}`, undefined, { hint });
  }
  if (problems.length > 0) return undefined;
  const given = options as { title?: string; pages?: PageOption[]; notes?: Record<string, string> };
  return {
    title: given.title ?? 'API reference',
    pages: given.pages ?? [],
    notes: new Map(Object.entries(given.notes ?? {})),
  };
}
