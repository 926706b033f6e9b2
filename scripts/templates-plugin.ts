// A rolldown plugin that swaps generator/render/built-in.ts for the precompiled templates.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'rolldown';
import { folderCode } from '../generator/render/built-in.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const [loader, link, template] = ['built-in', 'link', 'template'].map((name) =>
  join(root, `generator/render/${name}.ts`),
);
const PREFIX = '\0templates-';

/** These get a chunk of their own, which only a run that needs it loads. */
const ON_DEMAND = ['c', 'docs', 'emscripten', 'host', 'init', 'jvm', 'web'];

function loaderModule(): string {
  const imports: string[] = [];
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

function folderModule(name: string): string {
  return `import { precompiled } from ${JSON.stringify(link)};
    import { plainFile } from ${JSON.stringify(template)};
    export const templates = ${folderCode(name)};`;
}

export function builtInTemplates(): Plugin {
  return {
    name: 'built-in-templates',
    resolveId: (id) => (id.startsWith(PREFIX) ? id : null),
    load(id) {
      if (id === loader) return loaderModule();
      return id.startsWith(PREFIX) ? folderModule(id.slice(PREFIX.length)) : null;
    },
  };
}
