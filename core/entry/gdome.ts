// idlsmith/dom/gdome: the generated functions, and the few of gdome2's that IDL cannot describe.
export * from '../../generated/gdome/index.js';
export * from './gdome/constants.js';
export * from './gdome/factories.js';
export * from './gdome/loading.js';
export * from './gdome/modes.js';
export * from './gdome/saving.js';
// By name, so that gdome2's gdome_xpnsresolv_mkref takes the place of the generated one.
export { gdome_xpeval_createResult, gdome_xpeval_mkref, gdome_xpnsresolv_mkref } from './gdome/xpath.js';
