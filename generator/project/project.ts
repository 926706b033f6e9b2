import { isAbsolute, posix } from 'node:path';
import { parseConfig } from '../config/check.js';
import {
  CONFIG_FILE,
  DEFAULT_OUT,
  libraryNameOf,
  macrosOf,
  type Settings,
  type TargetOptions,
} from '../config/config.js';
import type { Locate } from '../config/json.js';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { type FileHost, withSlashes } from '../files/file-host.js';
import { defaultTargetNames } from '../targets/index.js';
import { type Core, findCore } from './core-module.js';
import { readNamedFile } from './inputs.js';

/** The settings that a caller gives. They override those of the config. */
export interface Request extends Settings {
  /** The config file. By default `idlsmith.config.json`, which is read only when `idl` is not given. */
  readonly config?: string;
}

/** The request and the config as one, with defaults filled in. Paths start at the working folder. */
export interface Project {
  readonly idl: readonly string[];
  readonly errata: readonly string[];
  readonly include: readonly string[];
  readonly define: readonly string[];
  readonly bigint: boolean;
  readonly docCommentsOnly: boolean;
  readonly targets: readonly string[];
  readonly out: string;
  readonly core?: Core;
  readonly name: string;
  readonly templates?: string;
  readonly strict: boolean;
  readonly options: TargetOptions;
  /** Finds a path that starts at the config's folder. */
  fromConfig(path: string): string;
  /** The place of a setting in the config, if it came from there. */
  readonly locate: Locate;
}

/** The request itself is wrong, whatever the files hold. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

function configFileOf(request: Request, host: FileHost): string | undefined {
  if (request.config !== undefined) return withSlashes(request.config);
  if (request.idl) return undefined;
  if (host.kindOf(CONFIG_FILE)) return CONFIG_FILE;
  throw new UsageError(
    `no IDL files were named, and there is no ${CONFIG_FILE} here`,
    "name an IDL file or folder, or start a project with 'idlsmith init'",
  );
}

function readConfig(file: string, host: FileHost, reporter: Reporter) {
  const source = readNamedFile(file, host, reporter);
  return source === undefined ? undefined : parseConfig(file, source, reporter);
}

export function loadProject(request: Request, host: FileHost, reporter: Reporter): Project | undefined {
  const file = configFileOf(request, host);
  const parsed =
    file === undefined ? { config: {}, locate: () => undefined } : readConfig(file, host, reporter);
  if (!parsed) return undefined;
  const config: Settings = parsed.config;
  if (!request.idl && !config.idl) {
    reporter.error('the config names no IDL files', parsed.locate([]), { hint: 'add "idl": ["my.idl"]' });
    return undefined;
  }

  const folder = posix.dirname(file ?? '.');
  const fromConfig = (path: string) =>
    isAbsolute(path) ? withSlashes(path) : posix.join(folder, withSlashes(path));
  const paths = (key: 'idl' | 'errata' | 'include') =>
    request[key]?.map(withSlashes) ?? config[key]?.map(fromConfig) ?? [];
  const path = (key: 'out' | 'templates') =>
    request[key] ? withSlashes(request[key]) : config[key] && fromConfig(config[key]);
  const core = request.core ?? config.core;

  return {
    idl: paths('idl'),
    errata: paths('errata'),
    include: paths('include'),
    define: macrosOf(request.define ?? config.define ?? []),
    bigint: request.bigint ?? config.bigint ?? false,
    docCommentsOnly: request.docCommentsOnly ?? config.docCommentsOnly ?? false,
    targets: request.targets ?? config.targets ?? defaultTargetNames,
    out: path('out') ?? fromConfig(DEFAULT_OUT),
    core: core === undefined ? undefined : findCore(core, host.absolute(request.core ? '.' : folder)),
    name: request.name ?? config.name ?? libraryNameOf(host.absolute(paths('idl')[0])),
    templates: path('templates'),
    strict: request.strict ?? config.strict ?? false,
    options: { ...config.options, ...request.options },
    fromConfig,
    locate: (setting) => {
      const [key, name] = setting;
      const override = key === 'options' ? request.options?.[name] : request[key as keyof Settings];
      return override === undefined ? parsed.locate(setting) : undefined;
    },
  };
}
