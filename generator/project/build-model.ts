import type { Reporter } from '../diagnostics/diagnostic.js';
import { reporterOf } from '../diagnostics/reporters.js';
import type { Host } from '../files/host.js';
import type { Model } from '../model/model.js';
import { readIdl } from '../read/index.js';
import type { ReadOptions } from '../read/preprocess.js';
import { resolve } from '../resolve/index.js';

export interface ModelInputs extends Pick<ReadOptions, 'define' | 'docCommentsOnly' | 'folders'> {
  readonly idl: readonly string[];
  readonly errata: readonly string[];
  readonly include: readonly string[];
  readonly bigint?: boolean;
  /** The targets that the model is for, if any. */
  readonly targets?: readonly string[];
}

/**
 * Read, patch and resolve. Gives no model when the IDL could not be read whole, because the later stages
 * would only complain of what was passed over.
 */
export async function buildModel(
  inputs: ModelInputs,
  host: Host,
  reporter: Reporter,
): Promise<Model | undefined> {
  const reported = new Set<keyof Reporter>();
  const read = readIdl([...inputs.idl], {
    ...inputs,
    host,
    includeDirs: [...inputs.include],
    reporter: reporterOf((kind, ...details) => {
      reported.add(kind);
      reporter[kind](...details);
    }),
  });
  if (reported.has('error')) return undefined;
  // An empty file has had a warning of its own.
  if (read.declarations.length === 0 && inputs.idl.length > 0 && reported.size === 0) {
    reporter.notice('the IDL defines nothing', { file: inputs.idl[0], line: 1, column: 1 });
  }
  if (read.binderAt && inputs.targets && !inputs.targets.includes('emscripten')) {
    const message =
      "this is IDL for Emscripten's WebIDL Binder, whose compiled module has other types than these";
    reporter.notice(message, read.binderAt, {
      hint: 'for the types of that module, use --target emscripten',
    });
  }

  const { declarations, patches } =
    inputs.errata.length === 0
      ? { declarations: read.declarations, patches: [] }
      : (await import('../patch/index.js')).applySheets(read, [...inputs.errata], { host, reporter });
  const model = resolve(declarations, patches, reporter, read.announced);
  return inputs.bigint ? { ...model, bigint: true } : model;
}
