// `build`. Only it loads the bundler.
import { relative, resolve, sep } from 'node:path';
import { reportingAt } from '../diagnostics/reporters.js';
import { withSlashes } from '../files/file-host.js';
import { requireKind } from '../project/inputs.js';
import { UsageError } from '../project/project.js';
import type { Command } from './commands.js';

const COMPILED = ['c', 'jvm'];

/** `isTargetGiven` is whether `--target` chose the targets. Otherwise it adds `c` if none is compiled. */
export const build =
  (isTargetGiven: boolean): Command =>
  async (run, configured) => {
    const { core, name, out, targets } = configured;
    const chosen = COMPILED.filter((target) => targets.includes(target));
    if (isTargetGiven && chosen.length === 0)
      throw new UsageError("'build' has nothing to compile", "use --target c or jvm, or 'idlsmith generate'");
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
    const { buildLibrary, findJarPackager, findToolchain, packLibrary } = await import('../build/index.js');
    const compiled = chosen.length > 0 ? chosen : ['c'];
    const toolchain = findToolchain(reporter);
    const packagers = compiled.map((target) => (target === 'c' ? packLibrary : findJarPackager(reporter)));
    if (!toolchain || run.failed) return '';

    const isConfigured = isTargetGiven || configured.locate(['targets']) !== undefined;
    const changes = await run.generate({
      ...configured,
      targets: isConfigured ? [...new Set([...targets, ...compiled])] : compiled,
    });
    const written = changes.flatMap(({ path, status }) =>
      status === 'removed' ? [] : resolve(host.cwd, path),
    );
    let summary = '';
    for (const [index, target] of compiled.entries()) {
      const folder = resolve(host.cwd, out, target);
      const files = written.filter((path) => path.startsWith(folder + sep));
      if (!files.includes(resolve(folder, 'runtime/engine.c')))
        throw new UsageError(
          "'build' cannot compile a target of your own",
          `give the folder '${target}' among your templates another name`,
        );
      const job = { name, cwd: host.cwd, folder, files, out: `build/${target}`, toolchain, reporter };
      const made = await buildLibrary(job, packagers[index]!);
      if (run.failed) break;
      summary += `${job.out}: ${made.join(', ')}\n`;
    }
    return summary;
  };
