import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Model } from '../model/model.js';

export interface TextFile {
  readonly path: string;
  readonly text: string;
}

/** What `check` and `scaffold` work on. */
export interface CoreJob {
  readonly model: Model;
  /** The absolute path of the module that exports a class per interface. For `scaffold` it may be new. */
  readonly coreFile: string;
  /** The absolute path of the module with the model's types. */
  readonly typesFile: string;
  /** Its text, which counts instead of what is on disk. */
  readonly types: string;
  /** Messages show paths from here. */
  readonly cwd: string;
  readonly reporter: Reporter;
}
