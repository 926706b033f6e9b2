// Classes with Java's accessors: `getSize()` and `setSize(value)`.
import { upperFirst, wrapperTarget } from '../../target.js';

export const target = wrapperTarget({
  root: 'JavaObject',
  getterName: (attribute) => `get${upperFirst(attribute)}`,
  getterAnnotation: 'JavaGetter',
  setterName: (attribute) => `set${upperFirst(attribute)}`,
});
