import type { Definition, Member, Model, Signature, ViewContext } from '../../target.js';
import type { Scope } from './markdown.js';
import { type Relations, relationsOf } from './relations.js';
import type { SiteMap } from './site-map.js';

export interface Spelling extends Signature {
  readonly style: string;
}

/** All that the pages of the reference are made from. */
export class Reference {
  readonly relations: Relations;
  readonly #styles: ReturnType<ViewContext['styles']>;
  readonly #spellings = new Map<Definition | Member, readonly Spelling[]>();

  constructor(
    readonly model: Model,
    readonly map: SiteMap,
    readonly notes: ReadonlyMap<string, string>,
    context: ViewContext,
  ) {
    this.relations = relationsOf(model);
    this.#styles = context.styles();
  }

  /** How each style that has it spells a definition, or one of its members with all its overloads. */
  spellings(definition: Definition, overloads?: readonly Member[]): readonly Spelling[] {
    const key = overloads?.[0] ?? definition;
    const spellings = this.#spellings.get(key) ?? this.#describe(definition, overloads);
    this.#spellings.set(key, spellings);
    return spellings;
  }

  /** In text about `owner`, a code span that names one of its members or any definition is a link. */
  scope(owner?: string, unlinked: readonly string[] = []): Scope {
    return {
      codeLink: (code) => {
        const name = code.replace(/\(\)$/, '');
        if (unlinked.includes(name)) return undefined;
        return (owner && this.map.href(`${owner}.${name}`)) ?? this.map.href(name);
      },
    };
  }

  #describe(definition: Definition, overloads?: readonly Member[]): Spelling[] {
    return this.#styles.flatMap(({ name: style, describe }) => {
      const signatures = (overloads ?? [undefined]).flatMap((member) => describe(definition, member) ?? []);
      if (signatures.length === 0) return [];
      // A style may answer for each overload alone, or for all of them every time.
      const code = [...new Set(signatures.map((signature) => signature.code))].join('\n');
      return { style, code, names: [...new Set(signatures.flatMap(({ names }) => names))] };
    });
  }
}
