// Serves runs from source. In a bundle, scripts/templates-plugin.ts puts what it gives here in its place.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { withSlashes } from '../files/file-host.js';
import { precompile } from './precompile.js';
import * as template from './template.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const loaded = new Map<string, template.Templates>();

/** An expression for the templates of one folder under templates/. It expects template.ts as `template`. */
export function folderCode(name: string): string {
  const folder = `templates/${name}`;
  const paths = existsSync(root + folder)
    ? readdirSync(root + folder, { recursive: true, encoding: 'utf8' })
    : [];
  const entries = paths
    .filter((path) => path !== template.RUNTIME_FOLDER)
    .map((path) => {
      const source = readFileSync(`${root}${folder}/${path}`, 'utf8');
      const [file, key] = [`${folder}/${path}`, path.replace(/\.hbs$/, '')].map((each) =>
        JSON.stringify(withSlashes(each)),
      );
      return path.endsWith('.hbs')
        ? `[${key}, template.precompiled(${file}, ${precompile(source)})]`
        : `[${key}, template.plainFile(${file}, ${key}, () => ${JSON.stringify(source)})]`;
    });
  return `new Map([${entries.join()}])`;
}

export async function builtInTemplates(name: string): Promise<template.Templates> {
  if (!loaded.has(name)) loaded.set(name, new Function('template', `return ${folderCode(name)}`)(template));
  return loaded.get(name)!;
}
