// docs/dialects.md states these.

/** Tokens in one file. */
export const MOST_TOKENS = 3_000_000;

/** Characters in a name or a number. */
export const LONGEST_WORD = 1000;

/** Levels of modules, types, brackets, expressions, macros or `#include`. */
export const DEEPEST_NESTING = 100;

/** Tokens that macros may add to one file and what it includes. */
export const MOST_EXPANDED_TOKENS = 200_000;

/** Syntax errors after which the rest of a file is left unread. */
export const MOST_SYNTAX_ERRORS = 50;

export const tooDeep = (what: string): string => `${what} nested more than ${DEEPEST_NESTING} levels deep`;
