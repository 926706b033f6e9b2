// Classes with Java's accessors: `getSize()` and `setSize(value)`.
import { upperFirst } from '../shared/names.js';
import { wrapperTarget } from '../shared/wrappers/index.js';

export const target = wrapperTarget({
  root: 'JavaObject',
  getterName: (attribute) => `get${upperFirst(attribute)}`,
  getterAnnotation: 'JavaGetter',
  setterName: (attribute) => `set${upperFirst(attribute)}`,
});
