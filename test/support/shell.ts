import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

// Left in place, these would tell a nested npm that it runs in this checkout.
const ownNpmSettings = /^npm_(package_|lifecycle_|command$|config_(local_)?prefix$)|^INIT_CWD$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ownNpmSettings.test(name)));

/** Runs a command as a user's shell would, and fails with all that it printed. */
export async function runAsUser(cwd: string, command: string, ...args: string[]) {
  try {
    return await promisify(execFile)(command, args, { cwd, env });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
