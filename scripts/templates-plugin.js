// A rolldown plugin that swaps generator/render/built-in.ts for precompiled templates, one chunk a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';

const root = fileURLToPath(new URL('..', import.meta.url));
const loader = join(root, 'generator/render/built-in.ts');
const PREFIX = '\0templates-';

function loaderModule() {
  const folders = readdirSync(join(root, 'templates'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `[${JSON.stringify(name)}, () => import(${JSON.stringify(PREFIX + name)})]`);
  return `const folders = new Map([${folders}]);
    export const builtInTemplates = async (name) => (await folders.get(name)?.())?.templates ?? new Map();`;
}

function folderModule(folder, precompile) {
  const entries = readdirSync(join(root, 'templates', folder))
    .filter((name) => name.endsWith('.hbs'))
    .map((name) => {
      const file = `templates/${folder}/${name}`;
      try {
        const { code } = precompile(file, readFileSync(join(root, file), 'utf8'));
        return `[${JSON.stringify(name.slice(0, -'.hbs'.length))}, { file: ${JSON.stringify(file)}, program: ${code} }]`;
      } catch (error) {
        throw new Error(`${file}:${error.location?.line}: ${error.message}`, { cause: error });
      }
    });
  return `export const templates = new Map([${entries}]);`;
}

export function builtInTemplates() {
  const compiler = tsImport('../generator/render/compile.ts', import.meta.url);
  return {
    name: 'built-in-templates',
    resolveId: (id) => (id.startsWith(PREFIX) ? id : null),
    async load(id) {
      if (id === loader) return loaderModule();
      return id.startsWith(PREFIX)
        ? folderModule(id.slice(PREFIX.length), (await compiler).precompile)
        : null;
    },
  };
}
