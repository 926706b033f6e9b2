import * as generated from '../../../generated/smart/index.js';
import { classes } from '../../../generated/smart/runtime/objects.js';
import type { Bytes } from '../../encoding/bytes.js';
import { implementation } from '../../interfaces/dom-implementation.js';
import { serialize } from '../../serialize.js';
import { parseXml } from '../../xml/parse.js';
import { loadOptions, saveOptions } from '../gdome/mode-options.js';
import { GDOME_LOAD_PARSING, GDOME_SAVE_STANDARD } from '../gdome/modes.js';

/** The IDL's `DOMImplementation`, with what GMetaDOM adds to it. */
export class DOMImplementation extends generated.DOMImplementation {
  /** Without an argument it points to the implementation, as in GMetaDOM. With one, it copies or casts. */
  constructor(pointer: generated.SmartPointer | null = generated.wrap(implementation)) {
    super(pointer);
  }

  /**
   * Parses XML. No external DTD or entity is read.
   *
   * @throws XmlParseError if the input is not well-formed, or passes a limit.
   * @throws DOMException NOT_SUPPORTED_ERR for a mode that validates or recovers.
   */
  createDocumentFromMemory(buffer: string | Bytes, mode = GDOME_LOAD_PARSING): generated.Document {
    const options = loadOptions(mode, 'DOMImplementation.createDocumentFromMemory');
    return generated.wrap(parseXml(buffer, options));
  }

  /**
   * Saves a document into `mem.value`, and returns true.
   *
   * @throws DOMException INVALID_STATE_ERR if the tree holds what XML cannot express.
   */
  saveDocumentToMemory(
    doc: generated.Document,
    mem: { value?: string | null },
    mode = GDOME_SAVE_STANDARD,
  ): boolean {
    const options = saveOptions(mode, 'DOMImplementation.saveDocumentToMemory');
    mem.value = `${serialize(generated.unwrap(doc), { ...options, declaration: true })}\n`;
    return true;
  }
}

// So that the pointer from `get_implementation()` is an instance of this class too.
classes.set('DOMImplementation', DOMImplementation);
