import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { main } from '../../generator/cli/main.js';
import { projectRoot } from '../support/needs.js';

export const builtCli = join(projectRoot, 'dist/cli.js');

export const SHAPES = `
interface Shape {
  attribute DOMString label;
  double area();
};
interface Circle : Shape {
  constructor(double radius);
  readonly attribute double radius;
};
`;

export const config = (settings: object) => JSON.stringify({ version: 1, ...settings }, null, 2);

/** A temporary folder that lasts for one test. */
export class Workspace {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'idlsmith ')));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true, force: true }));
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  path(path: string) {
    return join(this.root, path);
  }

  read(path: string) {
    return readFileSync(this.path(path), 'utf8');
  }

  write(path: string, content: string | Uint8Array) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), content);
  }

  edit(path: string, change: (text: string) => string) {
    this.write(path, change(this.read(path)));
  }

  /** Makes `path` a link to `target`. */
  link(path: string, target: string) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    symlinkSync(target, this.path(path));
  }

  list(folder = '.') {
    return readdirSync(this.path(folder)).sort();
  }

  /** The text of every file under a folder, by its path from there. */
  snapshot(folder = '.'): Record<string, string> {
    const paths = readdirSync(this.path(folder), { recursive: true, encoding: 'utf8' }).sort();
    const files = paths.filter((path) => statSync(this.path(join(folder, path))).isFile());
    return Object.fromEntries(files.map((path) => [path, this.read(join(folder, path))]));
  }

  /** Starts the command line in this process. The result fills as it runs. */
  start(args: string[], { cwd = '.', signal = new AbortController().signal } = {}) {
    const output = { stdout: '', stderr: '' };
    const exit = main(args, {
      cwd: join(this.root, cwd),
      catchInterrupt: () => signal,
      out: (text) => (output.stdout += text),
      err: (text) => (output.stderr += text),
    });
    return { output, exit };
  }

  /** Runs a command line whose arguments hold no spaces. */
  async run(line: string, cwd = '.') {
    const { output, exit } = this.start(line.split(' ').filter(Boolean), { cwd });
    return { status: await exit, ...output };
  }

  node(...args: string[]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.root,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    return { status, stdout, stderr };
  }

  tsc(...args: string[]) {
    return this.node(join(projectRoot, 'node_modules/typescript/bin/tsc'), ...args);
  }
}
