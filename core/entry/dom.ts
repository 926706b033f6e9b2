export * from '../classes.js';
export * from '../tree/constants.js';
export { implementation } from '../tree/dom-implementation.js';
export * from '../loading.js';
