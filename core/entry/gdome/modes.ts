// gdome2's load and save modes, which GMetaDOM takes too.

/** Parses without validating, and keeps entity references as nodes. */
export const GDOME_LOAD_PARSING = 0;
/** Not supported: loading fails with `NOT_SUPPORTED_ERR`. */
export const GDOME_LOAD_VALIDATING = 1;
/** Not supported: loading fails with `NOT_SUPPORTED_ERR`. */
export const GDOME_LOAD_RECOVERING = 2;
/** A flag: replaces each entity reference by its content. */
export const GDOME_LOAD_SUBSTITUTE_ENTITIES = 4;
/** A flag that changes nothing, because the DTD's default attributes are always applied. */
export const GDOME_LOAD_COMPLETE_ATTRS = 8;

/** Adds no white space to the content. */
export const GDOME_SAVE_STANDARD = 0;
/** Indents by two spaces, and leaves mixed content alone. */
export const GDOME_SAVE_LIBXML_INDENT = 1;
