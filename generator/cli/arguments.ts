import { parseArgs } from 'node:util';
import { hintAmong, libraryName, macros } from '../config/check.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { type Request, UsageError } from '../project/project.js';
import {
  type CommandName,
  commands,
  type CommandSpec,
  type FlagName,
  flags,
  type FlagSpec,
} from './usage.js';

export interface Invocation {
  readonly command?: CommandName;
  readonly operands: readonly string[];
  /** The values of each flag that was given. A switch has none. */
  readonly flags: ReadonlyMap<FlagName, readonly string[]>;
}

interface FlagToken {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

const parserOptions = Object.fromEntries(
  Object.entries<FlagSpec>(flags).map(([name, { value, short }]) => [
    name,
    { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
  ]),
);

function commandNamed(name: string): CommandName {
  if (Object.hasOwn(commands, name)) return name as CommandName;
  const hint = /[./\\]/.test(name)
    ? `did you mean 'idlsmith generate ${name}'?`
    : hintAmong(name, Object.keys(commands), 'commands');
  throw new UsageError(`unknown command '${name}'`, hint);
}

function flagNamed({ name, rawName }: FlagToken, command?: CommandName): FlagName {
  const spec: CommandSpec | undefined = command && commands[command];
  const allowed = spec ? [...spec.flags, 'help', 'version'] : Object.keys(flags);
  if (allowed.includes(name)) return name as FlagName;
  const seeHelp = `see 'idlsmith ${command ? `${command} ` : ''}--help'`;
  if (Object.hasOwn(flags, name)) throw new UsageError(`'${command}' does not take ${rawName}`, seeHelp);
  const spellings = allowed.map((flag) => `--${flag}`);
  throw new UsageError(`unknown option '${rawName}'`, didYouMean(rawName, spellings) ?? seeHelp);
}

function valuesOf({ rawName, value, inlineValue }: FlagToken, spec: FlagSpec): string[] {
  if (spec.value === undefined) {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    return [];
  }
  // In `--out --check` the value was forgotten.
  if (!value || (!inlineValue && value.startsWith('-'))) {
    throw new UsageError(`${rawName} needs a value`, `write ${rawName} ${spec.value}`);
  }
  return [value];
}

/** Throws a `UsageError`. Node's own strict mode is off because its messages suggest nothing. */
export function parseArguments(args: readonly string[]): Invocation {
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: parserOptions,
    strict: false,
    tokens: true,
  });
  const given = new Map<FlagName, string[]>();
  if (positionals[0] === 'help') given.set('help', []);
  const [first, ...operands] = positionals.slice(given.size);
  const command = first === undefined ? undefined : commandNamed(first);

  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = flagNamed(token, command);
    const spec: FlagSpec = flags[name];
    const values = [...(given.get(name) ?? []), ...valuesOf(token, spec)];
    if (values.length > 1 && !spec.repeatable) throw new UsageError(`--${name} is given twice`);
    given.set(name, values);
  }
  if (given.has('check') && given.has('watch'))
    throw new UsageError('--check and --watch exclude each other');
  if (operands.includes('')) throw new UsageError('a file name is empty');
  return { command, operands, flags: given };
}

export function requestOf({ operands, flags }: Invocation): Request {
  const targets = flags.get('target')?.flatMap((list) => list.split(/[\s,]+/).filter(Boolean));
  if (targets?.length === 0) throw new UsageError('--target names no target');
  const name = flags.get('name')?.[0];
  const [problem] = [
    ...macros(flags.get('define') ?? [], 'define'),
    ...(name === undefined ? [] : libraryName(name, '--name')),
  ];
  if (problem) throw new UsageError(problem.message, problem.hint);
  return {
    idl: operands.length > 0 ? operands : undefined,
    errata: flags.get('errata'),
    include: flags.get('include'),
    define: flags.get('define'),
    bigint: flags.has('bigint') || undefined,
    docCommentsOnly: flags.has('doc-comments-only') || undefined,
    targets,
    out: flags.get('out')?.[0],
    core: flags.get('core')?.[0],
    name,
    templates: flags.get('templates')?.[0],
    config: flags.get('config')?.[0],
    strict: flags.has('strict') || undefined,
  };
}
