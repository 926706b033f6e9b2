// A rolldown plugin that swaps generator/render/built-in.ts for translated templates.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';

const root = fileURLToPath(new URL('..', import.meta.url));
const loader = join(root, 'generator/render/built-in.ts');
const runtime = join(root, 'generator/render/runtime.ts');
const PREFIX = '\0templates-';

/** These get a chunk of their own, which only a run that needs it loads. */
const ON_DEMAND = ['docs', 'init'];

function loaderModule() {
  const imports = [];
  const folders = readdirSync(join(root, 'templates'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }, index) => {
      const [key, id] = [name, PREFIX + name].map((text) => JSON.stringify(text));
      if (ON_DEMAND.includes(name)) return `[${key}, async () => (await import(${id})).templates]`;
      imports.push(`import { templates as folder${index} } from ${id};`);
      return `[${key}, () => folder${index}]`;
    });
  return `${imports.join('\n')}
    const folders = new Map([${folders}]);
    export const builtInTemplates = async (name) => folders.get(name)?.() ?? new Map();`;
}

function folderModule(folder, translate) {
  const entries = readdirSync(join(root, 'templates', folder))
    .filter((name) => name.endsWith('.hbs'))
    .map((name) => {
      const file = `templates/${folder}/${name}`;
      try {
        const code = translate(readFileSync(join(root, file), 'utf8'));
        return `[${JSON.stringify(name.slice(0, -'.hbs'.length))}, { file: ${JSON.stringify(file)}, link: ${code} }]`;
      } catch (error) {
        throw new Error(`${file}: ${error.message}`, { cause: error });
      }
    });
  return `import * as runtime from ${JSON.stringify(runtime)};
    export const templates = new Map([${entries}]);`;
}

export function builtInTemplates() {
  const compiler = tsImport('../generator/render/translate.ts', import.meta.url);
  return {
    name: 'built-in-templates',
    resolveId: (id) => (id.startsWith(PREFIX) ? id : null),
    async load(id) {
      if (id === loader) return loaderModule();
      return id.startsWith(PREFIX) ? folderModule(id.slice(PREFIX.length), (await compiler).translate) : null;
    },
  };
}
