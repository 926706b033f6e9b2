// Classes with Java's accessors: `getSize()` and `setSize(value)`.
import { upperFirst } from '../../view/typescript/names.js';
import { wrapperTarget } from '../../view/typescript/wrappers/index.js';

export const target = wrapperTarget({
  root: 'JavaObject',
  getterName: (attribute) => `get${upperFirst(attribute)}`,
  getterAnnotation: 'JavaGetter',
  setterName: (attribute) => `set${upperFirst(attribute)}`,
});
