// The core of libgdome: the DOM's classes, and the namespaces that additions.yaml adds.
import { URL } from './url.js';

export * from '../../classes.js';
export * as compat from './compat.js';
export * as io from './io.js';

Object.assign(globalThis, { URL });
