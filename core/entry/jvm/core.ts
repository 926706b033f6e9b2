// The core of idlsmith-dom.jar: the DOM's classes, and the namespace that additions.yaml adds.
import { URL } from '../native/url.js';

export * from '../../classes.js';
export * as documents from './documents.js';

Object.assign(globalThis, { URL });
