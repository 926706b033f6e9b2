// Keeps track of the extended attributes that take effect, so that the others can be reported.
import {
  type ExtendedAttribute,
  forEachType,
  isContainer,
  type Item,
  type Model,
  type Reporter,
} from '../../target.js';

type Annotated = Pick<Item, 'extendedAttributes'>;

const DRAFT_NAMES: Readonly<Record<string, string>> = {
  LegacyFactoryFunction: 'NamedConstructor',
  LegacyNullToEmptyString: 'TreatNullAs',
  LegacyOverrideBuiltIns: 'OverrideBuiltins',
};

/** They act on what callers pass, so on a result they are not missed. */
const OF_CONVERSIONS =
  /^(?:Clamp|EnforceRange|Allow(?:Shared|Resizable)|(?:Legacy)?(?:NullToEmptyString|TreatNonObjectAsNull)|TreatNullAs)$/;
const OF_EXPOSURE = /^(?:Exposed|SecureContext|CrossOriginIsolated)$/;

/** OMG's annotations, our own, and those that ask nothing of a binding. */
const NOT_FOR_BINDINGS = new RegExp(
  '^(?:[a-z].*|NewObject|Since|Extension|JavaGetter|C(?:Prefix|ErrorBase|Retain|Release)|ItemType|Items|SameType|' +
    'Stringified|Bit(?:mask|set|Field|Offset)|Annotation)$',
);

/** Those of that name, or of the one that the drafts gave it. */
export function annotationsNamed({ extendedAttributes }: Annotated, name: string): ExtendedAttribute[] {
  if (extendedAttributes.length === 0) return [];
  const older = DRAFT_NAMES[name] ?? name.replace(/^Legacy/, '');
  return extendedAttributes.filter(
    (each) =>
      each.name === name ||
      (each.name === older && (older !== 'TreatNullAs' || each.value === 'EmptyString')),
  );
}

export class Annotations {
  readonly #honoured = new Set<ExtendedAttribute>();
  readonly #onInput = new Set<ExtendedAttribute>();

  take(item: Annotated, name: string): ExtendedAttribute | undefined {
    const found = annotationsNamed(item, name);
    for (const each of found) this.#honoured.add(each);
    return found[0];
  }

  /** Notes that callers pass a value of something that has these. */
  offer({ extendedAttributes }: Annotated): void {
    for (const each of extendedAttributes) this.#onInput.add(each);
  }

  reportOthers({ definitions }: Model, reporter: Reporter): void {
    const review = ({ extendedAttributes }: Annotated, { location }: Item, hasObject = true) => {
      for (const each of extendedAttributes) {
        const { name } = each;
        const isMoot = OF_CONVERSIONS.test(name)
          ? !this.#onInput.has(each)
          : !hasObject && OF_EXPOSURE.test(name);
        if (isMoot || this.#honoured.has(each) || NOT_FOR_BINDINGS.test(name)) continue;
        reporter.notice(`the web target does not honour [${name}] here`, location, {
          repeatKey: `web ${name}`,
        });
      }
    };
    // A mixin's members count where they are included.
    for (const definition of definitions.filter(({ kind }) => kind !== 'mixin')) {
      const hasObject = definition.kind === 'interface' || definition.kind === 'namespace';
      for (const item of [definition, ...(isContainer(definition) ? definition.members : [])]) {
        review(item, item, hasObject);
        forEachType(item, (type) => review(type, item));
        if ('arguments' in item) for (const argument of item.arguments) review(argument, argument);
      }
    }
  }
}
