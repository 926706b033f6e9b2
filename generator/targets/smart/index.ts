// Smart pointers: `get_size()` and `set_size(value)`, with constructors that copy and cast.
import { upperFirst, wrapperTarget } from '../../target.js';

export const target = wrapperTarget({
  root: 'SmartPointer',
  rootMembers: ['isNull', 'equals'],
  getterName: (attribute) => `get_${attribute}`,
  setterName: (attribute) => `set_${attribute}`,
  factoryName: (className) => `create${upperFirst(className)}`,
});
