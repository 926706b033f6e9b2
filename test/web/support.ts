import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { generate, typeErrors, write } from '../styles/support.js';

/** The bindings of some IDL over a core in JavaScript, which may import them as './web/index.js'. */
export async function bind(idl, coreText = '', options = {}) {
  const run = await generate(idl, { targets: ['web'], core: '../core.js', ...options });
  const corePath = write(join(run.folder, 'core.js'), coreText);
  const web = await run.load('web');
  return {
    ...run,
    web,
    core: await import(pathToFileURL(corePath).href),
    typeErrors: (program = '') => {
      write(join(run.folder, 'core.d.ts'), 'export {};');
      return typeErrors([...run.paths, write(join(run.folder, 'program.ts'), program)]);
    },
  };
}

/** A core whose `Echo` keeps the arguments of each of these operations in `calls`, and gives back the first. */
export const echoing = (...names) => `export const calls = [];
  export class Echo {}
  for (const name of ${JSON.stringify(names)}) Echo.prototype[name] = (...args) => (calls.push(args), args[0]);
  export class Part {}`;
