// idlsmith/dom/gdome: the generated functions, and the few of gdome2's that IDL cannot describe.
export * from '../../generated/gdome/index.js';
export * from './gdome/constants.js';
export * from './gdome/factories.js';
export * from './gdome/loading.js';
export * from './gdome/modes.js';
export * from './gdome/saving.js';
