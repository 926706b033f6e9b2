import type { Document } from '../interfaces/document.js';
import type { Dtd } from './dtd/declarations.js';
import type { Entities } from './entities.js';
import type { Settings } from './options.js';
import type { Scanner } from './scanner.js';

/** What the readers of one document share. */
export interface ParseContext {
  readonly scanner: Scanner;
  readonly entities: Entities;
  readonly dtd: Dtd;
  readonly settings: Settings;
  readonly document: Document;
}
