// `build`. Only it loads the bundler.
import { posix, relative } from 'node:path';
import { reportingAt } from '../diagnostics/reporters.js';
import { withSlashes } from '../files/file-host.js';
import { requireKind } from '../project/inputs.js';
import { UsageError } from '../project/project.js';
import type { Command } from './commands.js';

const OUT = 'build/c';

/** `isTargetGiven` is whether `--target` chose the targets. Otherwise `c` is one of them. */
export const build =
  (isTargetGiven: boolean): Command =>
  async (run, configured) => {
    const { core, name, out, targets } = configured;
    if (isTargetGiven && !targets.includes('c'))
      throw new UsageError("'build' has nothing to compile", "use --target c, or 'idlsmith generate'");
    if (!core)
      throw new UsageError(
        "'build' needs a core",
        'name the module that implements the IDL, as in --core ./src/core.ts',
      );
    const { host, reporter } = run;
    if ('file' in core)
      requireKind(
        'file',
        withSlashes(relative(host.cwd, core.file)),
        host,
        reportingAt(configured.locate(['core']), reporter),
      );
    const [{ findToolchain }, { buildLibrary }] = await Promise.all([
      import('../build/toolchain.js'),
      import('../build/c-library.js'),
    ]);
    const toolchain = findToolchain(reporter);
    if (!toolchain || run.failed) return '';

    const isConfigured = isTargetGiven || configured.locate(['targets']) !== undefined;
    const changes = await run.generate({
      ...configured,
      targets: isConfigured ? [...new Set([...targets, 'c'])] : ['c'],
    });
    const folder = posix.join(out, 'c');
    const files = changes
      .filter(({ path, status }) => status !== 'removed' && path.startsWith(`${folder}/`))
      .map(({ path }) => path);
    if (!files.includes(`${folder}/runtime/host.h`))
      throw new UsageError(
        "'build' cannot compile a target of your own",
        "give the folder 'c' among your templates another name",
      );
    const made = await buildLibrary({ name, cwd: host.cwd, folder, files, out: OUT, toolchain, reporter });
    return run.failed ? '' : `${OUT}: ${made.join(', ')}\n`;
  };
