/** Most lists in a model and in its views are empty, so they share one. */
export const NONE: readonly never[] = [];
