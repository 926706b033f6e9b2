import { CONFIG_FILE } from '../config/config.js';
import {
  type CommandName,
  commands,
  type CommandSpec,
  type FlagName,
  flags,
  type FlagSpec,
} from './usage.js';

const DEFAULT_INPUT = `A DIR stands for its .idl and .webidl files. With no files named, ${CONFIG_FILE} decides.`;

function section(title: string, lines: readonly string[]): string {
  return [`${title}:`, ...lines.map((line) => `  ${line}`)].join('\n');
}

function columns(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`);
}

function flagLines(names: readonly FlagName[]): string[] {
  return columns(
    names.map((name) => {
      const { short, value, summary }: FlagSpec = flags[name];
      return [`${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`, summary];
    }),
  );
}

const exampleLines = (examples: readonly string[]) => examples.map((example) => `idlsmith ${example}`);

function generalHelp(): string[] {
  const specs = Object.entries(commands);
  const examples = specs.flatMap(([name, { examples }]) => (name === 'generate' ? examples : examples[0]));
  return [
    'idlsmith turns IDL into bindings in several styles, over one implementation.',
    'Usage: idlsmith <command> [FILE|DIR...] [options]',
    section('Commands', columns(specs.map(([name, { summary }]) => [name, summary]))),
    section('Options', flagLines(Object.keys(flags) as FlagName[])),
    DEFAULT_INPUT,
    section('Examples', exampleLines(examples)),
    "Exit codes: 0 for success, 1 for problems in the input, 2 for wrong usage.\n'idlsmith <command> --help' shows the options of one command.",
  ];
}

function commandHelp(name: CommandName): string[] {
  const command: CommandSpec = commands[name];
  return [
    `Usage: idlsmith ${name} ${command.operands} [options]`,
    `${command.summary[0].toUpperCase()}${command.summary.slice(1)}.`,
    section('Options', flagLines([...command.flags, 'help'])),
    ...(command.flags.includes('config') ? [DEFAULT_INPUT] : []),
    section('Examples', exampleLines(command.examples)),
  ];
}

export function helpText(command?: CommandName): string {
  return `${(command ? commandHelp(command) : generalHelp()).join('\n\n')}\n`;
}
