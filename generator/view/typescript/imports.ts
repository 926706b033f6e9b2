import { objectLiteral } from './layout.js';
import { stringLiteral } from './literals.js';

/** Notes what a file's code uses, so that the file imports exactly that. */
export class Imports<Name extends string> {
  readonly #used = new Set<Name>();

  /** `sources` gives the module of each name that the file may use. */
  constructor(private readonly sources: Readonly<Record<Name, string>>) {}

  use(name: Name): Name {
    this.#used.add(name);
    return name;
  }

  statements(): string[] {
    const used = [...this.#used].sort();
    const modules = [...new Set(used.map((name) => this.sources[name]))].sort();
    return modules.map((module) => {
      const from = ` from ${stringLiteral(module)};`;
      const names = used.filter((name) => this.sources[name] === module);
      return `import ${objectLiteral(names, 'import '.length + from.length)}${from}`;
    });
  }
}
