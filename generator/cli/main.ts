import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { messageOf } from '../error.js';
import { type Request, UsageError } from '../node/project.js';
import { Run } from '../node/run.js';
import { type Invocation, parseArguments, requestOf } from './arguments.js';
import { checkOutput, type Command, convert, generate, inspect } from './commands.js';
import { helpText } from './help.js';
import { printDiagnostics, printError, type Terminal } from './terminal.js';
import { EXIT, type ExitCode } from './usage.js';

function packageVersion(): string {
  const file = createRequire(import.meta.url).resolve('idlsmith/package.json');
  return (JSON.parse(readFileSync(file, 'utf8')) as { version: string }).version;
}

async function runCommand(
  command: Command,
  request: Request,
  run: Run,
  terminal: Terminal,
): Promise<ExitCode> {
  const output = await run.perform(request, (project) => command(run, project));
  printDiagnostics(terminal, run.diagnostics, (file) => run.host.texts.get(file));
  if (output) terminal.out(output);
  return run.failed ? EXIT.badInput : EXIT.ok;
}

async function dispatch(invocation: Invocation, terminal: Terminal): Promise<ExitCode> {
  const { command, flags } = invocation;
  if (flags.has('help') || flags.has('version')) {
    terminal.out(flags.has('help') ? helpText(command) : `${packageVersion()}\n`);
    return EXIT.ok;
  }
  if (command === undefined) {
    terminal.err(helpText());
    return EXIT.badUsage;
  }
  const work = { generate: flags.has('check') ? checkOutput : generate, convert, inspect }[
    command as 'generate'
  ];
  return runCommand(work, requestOf(invocation), new Run(terminal.cwd), terminal);
}

export async function main(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  try {
    return await dispatch(parseArguments(args), terminal);
  } catch (error) {
    if (error instanceof UsageError) {
      printError(terminal, error.message, error.hint);
      return EXIT.badUsage;
    }
    if (process.env.IDLSMITH_DEBUG) throw error;
    printError(
      terminal,
      `internal error: ${messageOf(error)}`,
      'this is a bug; IDLSMITH_DEBUG=1 shows where',
    );
    return EXIT.badInput;
  }
}
