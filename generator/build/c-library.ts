// Turns the `c` target's files and the bundled core into a shared library, its headers and a pkg-config file.
import { copyFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { linkInto, type Packager } from './library.js';

const packageFile = (name: string) => `Name: ${name}
Description: The ${name} library
Version: 0
Cflags: -I\${pcfiledir}
Libs: -L\${pcfiledir} -l${name} -Wl,-rpath,\${pcfiledir}
`;

export const packLibrary: Packager = (job, script, scratch) => {
  const { name, folder, files } = job;
  const [library, link] = [`lib${name}.so.0`, `lib${name}.so`];
  if (!linkInto(scratch, library, job, script)) return [];
  symlinkSync(library, join(scratch, link));
  writeFileSync(join(scratch, `${name}.pc`), packageFile(name));
  const headers = files.filter((path) => path.endsWith('.h') && dirname(path) === folder);
  for (const path of headers) copyFileSync(path, join(scratch, basename(path)));
  return [library, link, `${name}.pc`, ...headers.map((path) => basename(path))];
};
