import { messageOf } from '../diagnostics/error.js';
import { FileHost } from '../files/file-host.js';
import { FileProblem } from '../files/host.js';
import { type Request, UsageError } from '../project/project.js';
import { Run } from '../project/run.js';
import { type Invocation, parseArguments, requestOf } from './arguments.js';
import { build } from './build-command.js';
import { checkOutput, type Command, convert, generate, inspect } from './commands.js';
import { check, scaffold } from './core-commands.js';
import { helpText } from './help.js';
import { init } from './init.js';
import { ownPackage } from './own-package.js';
import { printDiagnostics, printError, type Terminal } from './terminal.js';
import { EXIT, type ExitCode } from './usage.js';
import { watch } from './watch.js';

const projectCommands = { generate, check, scaffold, convert, inspect };

async function runCommand(command: Command, request: Request, host: FileHost, terminal: Terminal) {
  const run = new Run(host);
  const output = await run.perform(request, (project) => command(run, project));
  printDiagnostics(terminal, run.diagnostics, (file) => host.texts.get(file));
  if (output) terminal.out(output);
  return run.failed ? EXIT.badInput : EXIT.ok;
}

/** Whatever goes wrong, the user gets a message and never a stack trace. */
function reportFailure(error: unknown, terminal: Terminal): ExitCode {
  if (error instanceof UsageError) {
    printError(terminal, error.message, error.hint);
    return EXIT.badUsage;
  }
  if (error instanceof FileProblem) printError(terminal, error.message);
  else if (process.env.IDLSMITH_DEBUG) throw error;
  else
    printError(
      terminal,
      `internal error: ${messageOf(error)}`,
      'this is a bug; IDLSMITH_DEBUG=1 shows where',
    );
  return EXIT.badInput;
}

async function dispatch(invocation: Invocation, terminal: Terminal): Promise<ExitCode> {
  const { command: name, operands, flags } = invocation;
  if (flags.has('help') || flags.has('version')) {
    terminal.out(flags.has('help') ? helpText(name) : `${ownPackage().version}\n`);
    return EXIT.ok;
  }
  if (name === undefined) {
    terminal.err(helpText());
    return EXIT.badUsage;
  }
  if (name === 'init') return init(operands, terminal);

  const request = requestOf(invocation);
  const command =
    name === 'build' ? build(flags.has('target')) : flags.has('check') ? checkOutput : projectCommands[name];
  const runOnce = (host: FileHost) =>
    runCommand(command, request, host, terminal).catch((error: unknown) => reportFailure(error, terminal));
  return flags.has('watch') ? watch(runOnce, terminal) : runOnce(new FileHost(terminal.cwd));
}

export async function main(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  try {
    return await dispatch(parseArguments(args), terminal);
  } catch (error) {
    return reportFailure(error, terminal);
  }
}
