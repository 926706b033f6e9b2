import type { Model, Reporter, TypePrinter } from '../../target.js';
import type { Annotations } from './annotations.js';
import type { Constants } from './code.js';
import type { Conversions } from './conversions.js';

/** What the parts of the view share. */
export interface Context {
  readonly model: Model;
  /** It prints the types that callers see. */
  readonly types: TypePrinter;
  readonly annotations: Annotations;
  readonly constants: Constants;
  readonly conversions: Conversions;
  readonly reporter: Reporter;
}

const words = (text: string) => text.trim().split(/\s+/);

/** What index.ts may import from each file of the runtime. */
export const RUNTIME: Readonly<Record<string, readonly string[]>> = {
  adapters: words('callbackInterfaceOf callbackOf fromCallback leniently'),
  arguments: words('convertRest overloaded tooFew'),
  'async-iterators': words('asyncIterable asyncIteratorOf'),
  attributes: words('ignoringOthers putForwards replace sameObject'),
  buffers: words('bufferOf isBuffer'),
  choices: ['unionOf'],
  collections: words('arrayLike maplike pairIterable setlike valueIterable'),
  compounds: [
    'type Fields',
    ...words(`asyncSequenceOf dictionaryOf dropPrototype frozenArrayOf mapOf membersOf missingMember pairOf promiseOf
      recordOf rejection sequenceOf stableArrayOf storedPromiseOf variantOf`),
  ],
  definitions: [
    ...words('defineCallbackInterface defineFactory defineInterface defineNamespace'),
    'type InterfaceObject',
  ],
  'exotic-objects': words('legacyObject observableArray'),
  exposure: [],
  'platform-objects': [
    'type Core',
    ...words('coreClass coreOf fromAny implementing interfaceOf isA isCoreObject Stamp wrapperOf'),
  ],
  primitives:
    words(`bigIntegerOf checked emptyForNull enumOf integerOf isInstanceOf nullable numericOf toAny toBigInt toBoolean
    toByteString toDOMString toDouble toFloat toObject toSymbol toUndefined toUnrestrictedDouble toUnrestrictedFloat toUSVString`),
  promises: [],
  shapes: [],
};
