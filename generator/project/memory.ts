// The whole pipeline without a file system, for the playground and for tests. It is not a package export.
import { libraryNameOf, type TargetOptions } from '../config/config.js';
import { DiagnosticCollector } from '../diagnostics/collector.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Host } from '../files/host.js';
import { normalizePath } from '../files/paths.js';
import type { Model } from '../model/model.js';
import { loadBuiltIn, type RenderedTarget, renderTargets, type Surroundings } from '../render/index.js';
import { type BuiltInTargetName, defaultTargetNames } from '../targets/index.js';
import { buildModel, type ModelInputs } from './build-model.js';

export interface MemoryInputs extends Pick<ModelInputs, 'define' | 'bigint' | 'docCommentsOnly'> {
  /** The text of every file, by its path. */
  readonly files: Readonly<Record<string, string>>;
  /** By default, every `.idl` and `.webidl` file. */
  readonly idl?: readonly string[];
  readonly errata?: readonly string[];
  readonly targets?: readonly BuiltInTargetName[];
  /** The specifier that the generated files import, as it is. */
  readonly core?: string;
  readonly strict?: boolean;
  readonly options?: TargetOptions;
}

export interface MemoryResult {
  /** Absent when the IDL or a sheet has errors. */
  readonly model?: Model;
  /** Empty when there are errors. */
  readonly targets: readonly RenderedTarget[];
  readonly diagnostics: readonly Diagnostic[];
}

function memoryHost(files: MemoryInputs['files']): Host {
  const texts = new Map(Object.entries(files).map(([path, text]) => [normalizePath(path), text]));
  return { readText: (path) => texts.get(normalizePath(path)), identify: normalizePath };
}

export async function generateInMemory(inputs: MemoryInputs): Promise<MemoryResult> {
  const { files, errata = [], targets = defaultTargetNames, core, strict, options = {} } = inputs;
  const idl = inputs.idl ?? Object.keys(files).filter((path) => /\.(web)?idl$/i.test(path));
  const host = memoryHost(files);
  const reporter = new DiagnosticCollector({ strict });

  const model = await buildModel({ ...inputs, idl, errata, targets, include: [] }, host, reporter);
  if (!model || reporter.hasErrors) return { targets: [], diagnostics: reporter.diagnostics };

  const { readText } = host;
  const surroundings: Surroundings = ({ name }) => ({
    name: libraryNameOf(idl[0] ?? ''),
    core,
    options: options[name] ?? {},
    reporter,
    readText,
  });
  const rendered = await renderTargets(
    model,
    await Promise.all(targets.map(loadBuiltIn)),
    surroundings,
    reporter,
  );
  return { model, targets: reporter.hasErrors ? [] : rendered, diagnostics: reporter.diagnostics };
}
