// Turns the `jvm` target's files and the bundled core into one jar, with the system's JDK.
import { cpSync, existsSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { linkInto, type Packager } from './library.js';
import { install, run } from './toolchain.js';

const RELEASE = 17;
/** Without `stringConcat`, a program's first `+` would have the JVM make classes for it. */
const FLAGS = ['--release', `${RELEASE}`, '-encoding', 'UTF-8', '-g', '-parameters', '-proc:none', '-Xlint:all', '-Werror', '-XDstringConcat=inline'];

/** Gives `undefined` after reporting that there is no JDK. It is that of `JAVA_HOME`, or else of `java`. */
export function findJarPackager(reporter: Reporter): Packager | undefined {
  const { JAVA_HOME } = process.env;
  const settings = run([JAVA_HOME ? join(JAVA_HOME, 'bin/java') : 'java', '-XshowSettings:properties', '-version']);
  const property = (name: string) => new RegExp(`^ *${name} = (.*)`, 'm').exec(settings.complaint)?.[1] ?? '';
  const home = property('java.home');
  const isWhole = ['bin/javac', 'bin/jar', 'include/jni.h'].every((path) => existsSync(join(home, path)));
  if (!settings.ok || !isWhole || Number(property('java.specification.version')) < RELEASE) {
    const hint = `${install('default-jdk-headless', 'java-devel')}, or set JAVA_HOME`;
    return void reporter.error(`cannot find a JDK of version ${RELEASE} or later${JAVA_HOME ? ` in '${JAVA_HOME}'` : ''}`, undefined, { hint });
  }

  return (job, script, scratch) => {
    const sources = join(job.folder, 'src');
    const paths = job.files.map((file) => relative(sources, file)).filter((path) => !path.startsWith('../'));
    // Before the classes, or the javac of a program that uses the jar would compile the sources again.
    for (const path of paths) cpSync(join(sources, path), join(scratch, 'jar', path));
    if (!linkInto(scratch, 'core.so', job, script, [`-I${home}/include`, `-I${home}/include/linux`])) return [];

    const internal = dirname(paths.find((path) => path.endsWith('/internal/Engine.java'))!);
    renameSync(join(scratch, 'core.so'), join(scratch, 'jar', internal, `${property('os.name')}-${property('os.arch')}.so`));
    writeFileSync(join(scratch, 'jar', internal, 'core.lines'), script.places().join('\n'));
    writeFileSync(join(scratch, 'manifest'), `Automatic-Module-Name: ${dirname(internal).replaceAll('/', '.')}\n`);
    writeFileSync(join(scratch, 'sources'), paths.filter((path) => path.endsWith('.java')).join('\n'));

    const jar = `${job.name}.jar`;
    const commands = [
      ['javac', ...FLAGS, '-d', '.', '@../sources'],
      ['jar', '--create', '--file', `../${jar}`, '--manifest', '../manifest', '.'],
    ];
    for (const [tool, ...args] of commands) {
      const { ok, complaint } = run([join(home, 'bin', tool), ...args], join(scratch, 'jar'));
      if (ok) continue;
      job.reporter.error(`${tool} failed in '${relative(job.cwd, sources)}':\n${complaint.trimEnd()}`);
      return [];
    }
    return [jar];
  };
}
