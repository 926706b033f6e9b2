// Keeps the templates of 0.1.0 working, which had other file names and printed ready-made code.
import type { Linkage, Template, Templates } from './template.js';

/** Gives each file of the runtime both of its names, such as `runtime-access` and `runtime/access.ts`. */
export function withReleasedNames(folder: Templates): Templates {
  const otherName = (name: string) =>
    name.startsWith('runtime/')
      ? name.replace(/^runtime\/(.+)\.ts$/, 'runtime-$1').replace('runtime-root', 'root')
      : name.replace(/^runtime-(.+)|^(root)$/, 'runtime/$1$2.ts');
  return new Map([
    ...Array.from(folder, ([name, template]) => [otherName(name), template] as const),
    ...folder,
  ]);
}

/** Each line of a gdome function's body went through `statement`, so a user's still gets them. */
export function withStatement(templates: Templates): Templates {
  const body = templates.get('function-body');
  if (!body) return templates;
  const byLine: Template = {
    file: body.file,
    link: (linkage) => (context) =>
      linesOf('function-lines', context, linkage)
        .map((line) => linkage.print('statement', line))
        .join(''),
  };
  const asItIs: Template = { file: body.file, link: () => (line) => `${line}\n` };
  const added = templates.has('statement')
    ? (['function-body', byLine] as const)
    : (['statement', asItIs] as const);
  return new Map([...templates, ['function-lines', body], added]);
}

const linesOf = (partial: string, view: unknown, { print }: Linkage) =>
  print(partial, view).trimEnd().split('\n');

/** The fields that held code. Each has a key that only its kind of view has, and its value. */
const FIELDS: Record<string, readonly [string, (view: object, linkage: Linkage) => unknown]> = {
  body: ['returnsThis', (view, { print }) => print('method-body', view).trimEnd()],
  statements: ['nullCheck', (view, linkage) => linesOf('function-lines', view, linkage)],
  imports: ['runtimeImports', (view, linkage) => linesOf('index-imports', view, linkage)],
  reexports: ['runtimeTypes', (view, linkage) => linesOf('index-exports', view, linkage)],
};

export const releasedFieldsOf = (view: object) =>
  Object.keys(FIELDS).filter((name) => Object.hasOwn(view, FIELDS[name][0]));

export function releasedField(view: object, name: string, linkage: Linkage): unknown {
  return releasedFieldsOf(view).includes(name) ? FIELDS[name][1](view, linkage) : undefined;
}
