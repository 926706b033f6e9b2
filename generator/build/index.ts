export { packLibrary } from './c-library.js';
export { findJarPackager } from './jar.js';
export { buildLibrary } from './library.js';
export { findToolchain } from './toolchain.js';
