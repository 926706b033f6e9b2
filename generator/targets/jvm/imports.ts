// Views and templates write a class as «java.util.List». Each file then gets its package, its imports and the
// short names that they allow. Users' text is escaped to ASCII, so it never has these marks.
import type { RenderedFile } from '../../target.js';

export const SOURCES = 'src';
const PACKAGE_LINE = 'package $package;\n';
const MARKED = /«(?:([^»]*)\.)?([^».]*)»/g;

export const marked = (qualifiedName: string) => `«${qualifiedName}»`;

/** As a reader would write it. */
export const shortened = (code: string) => code.replace(MARKED, '$2');

export const pathOf = (qualifiedName: string) => `${SOURCES}/${qualifiedName.replaceAll('.', '/')}.java`;

function linked({ path, text }: RenderedFile, paths: ReadonlySet<string>): string {
  const home = path.split('/').slice(1, -1).join('.');
  const imported = new Map<string, string>();
  const code = text.replace(MARKED, (_, from: string, name: string) => {
    if (from === home) return name;
    if (!imported.has(name) && !paths.has(pathOf(`${home}.${name}`))) imported.set(name, from);
    return imported.get(name) === from ? name : `${from}.${name}`;
  });
  const imports = [...imported].flatMap(([name, from]) =>
    from === 'java.lang' ? [] : `import ${from}.${name};\n`,
  );
  const head = [`package ${home};\n`, ...(imports.length > 0 ? ['\n', ...imports.sort()] : [])];
  return code.replace(PACKAGE_LINE, () => head.join(''));
}

export function withImports(files: readonly RenderedFile[]): RenderedFile[] {
  const paths = new Set(files.map(({ path }) => path));
  return files.map((file) =>
    file.path.endsWith('.java') && file.text.includes(PACKAGE_LINE)
      ? { ...file, text: linked(file, paths) }
      : file,
  );
}
