// Parses a folder of IDL, and prints the names of its interfaces.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'webidl2';

const folder = process.argv[2];
const interfaces = readdirSync(folder)
  .filter((name) => name.endsWith('.idl'))
  .flatMap((name) => parse(readFileSync(join(folder, name), 'utf8')))
  .filter((definition) => definition.type === 'interface');
console.log(interfaces.map(({ name }) => name).join(' '));
