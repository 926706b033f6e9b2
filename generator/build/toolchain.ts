// The system's C compiler and JavaScript engine. CC, CFLAGS, LDFLAGS and PKG_CONFIG count, as they do for make.
import { spawnSync } from 'node:child_process';
import type { Reporter } from '../diagnostics/diagnostic.js';

/** They have one C API. */
const ENGINES = ['javascriptcoregtk-4.1', 'javascriptcoregtk-6.0', 'javascriptcoregtk-4.0'];
const FLAGS = ['-std=c11', '-O2', '-Wall', '-Wextra', '-Werror', '-fPIC', '-shared', '-pthread'];
/** The engine's threads outlive a dlclose. */
const LINKER_FLAGS = ['-Wl,-z,nodelete', '-Wl,-Bsymbolic-functions'];

const words = (text = '') => text.split(/\s+/).filter(Boolean);
export const install = (debian: string, fedora: string) => `install ${debian} on Debian or Ubuntu, or ${fedora} on Fedora`;

export function run([command, ...args]: readonly string[], cwd?: string) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  return { ok: status === 0, output: stdout ?? '', complaint: stderr || (error?.message ?? '') };
}

export interface Toolchain {
  /** Compiles a shared library in `folder`. Gives the compiler's complaint if it fails. */
  link(sources: readonly string[], library: string, folder: string): string | undefined;
}

export function findToolchain(reporter: Reporter): Toolchain | undefined {
  const missing = (message: string, hint: string) => void reporter.error(message, undefined, { hint });
  if (process.platform !== 'linux') return missing('a library can be built only on Linux', "'idlsmith generate' works anywhere");
  const { CC, CFLAGS, LDFLAGS, PKG_CONFIG } = process.env;
  const [compiler, pkgConfig] = [words(CC?.trim() || 'cc'), words(PKG_CONFIG?.trim() || 'pkg-config')];
  if (!run([...compiler, '--version']).ok) return missing(`cannot run the C compiler '${compiler.join(' ')}'`, install('gcc and libc6-dev', 'gcc'));
  if (!run([...pkgConfig, '--version']).ok) return missing(`cannot run '${pkgConfig.join(' ')}'`, install('pkg-config', 'pkgconf-pkg-config'));
  const engine = ENGINES.find((name) => run([...pkgConfig, '--exists', name]).ok);
  if (!engine) return missing('cannot find JavaScriptCore, the engine that runs the core', install('libjavascriptcoregtk-4.1-dev', 'javascriptcoregtk4.1-devel'));

  const [includes, libraries] = ['--cflags', '--libs'].map((flag) => words(run([...pkgConfig, flag, engine]).output));
  return {
    link(sources, library, folder) {
      const compiling = [...compiler, ...FLAGS, ...words(CFLAGS), ...includes, ...sources];
      const linking = ['-o', library, `-Wl,-soname,${library}`, ...LINKER_FLAGS, ...words(LDFLAGS), ...libraries];
      const { ok, complaint } = run([...compiling, ...linking], folder);
      return ok ? undefined : complaint.trimEnd();
    },
  };
}
