// Serves runs from source. In a bundle, scripts/templates-plugin.ts puts what it gives here in its place.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { withSlashes } from '../files/file-host.js';
import { precompiled } from './link.js';
import { precompile } from './precompile.js';
import { plainFile, RUNTIME_FOLDER, type Templates } from './template.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const loaded = new Map<string, Templates>();

/** An expression for the templates of one folder under templates/. It calls `precompiled` and `plainFile`. */
export function folderCode(name: string): string {
  const folder = `templates/${name}`;
  const paths = existsSync(root + folder)
    ? readdirSync(root + folder, { recursive: true, encoding: 'utf8' })
    : [];
  const entries = paths
    .filter((path) => path !== RUNTIME_FOLDER)
    .map((path) => {
      const source = readFileSync(`${root}${folder}/${path}`, 'utf8');
      const [file, key] = [`${folder}/${path}`, path.replace(/\.hbs$/, '')].map((each) =>
        JSON.stringify(withSlashes(each)),
      );
      return path.endsWith('.hbs')
        ? `[${key}, precompiled(${file}, ${precompile(source)})]`
        : `[${key}, plainFile(${file}, ${key}, () => ${JSON.stringify(source)})]`;
    });
  return `new Map([${entries.join()}])`;
}

export async function builtInTemplates(name: string): Promise<Templates> {
  if (!loaded.has(name))
    loaded.set(
      name,
      new Function('precompiled', 'plainFile', `return ${folderCode(name)}`)(precompiled, plainFile),
    );
  return loaded.get(name)!;
}
