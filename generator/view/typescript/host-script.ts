// The script that serves a compiled language's calls in the engine, as templates/host prints it.
import { findDefinition, ordinalsOf } from '../../model/lookup.js';
import type { Container } from '../../model/syntax.js';
import { type Crossing, Crossings } from '../neutral/crossings.js';
import type { Form } from '../neutral/forms.js';
import { Scope } from '../neutral/scope.js';
import type { FileView, RenderedFile, ViewContext } from '../target.js';
import { dataLiteral, memberAccess } from './names.js';
import { dropUnused } from './unused.js';

const RUNTIME = `engine.c engine.h platform.c script.c wire.h caller.ts codecs.ts dispatcher.ts encodings.ts
  errors.ts files.ts globals.ts host.ts members.ts table.ts wire.ts`.split(/\s+/);

const isScript = ({ path }: RenderedFile) => path.endsWith('.ts');

export class HostScript extends Crossings {
  readonly #functions: object[] = [];
  /** The script's constants, by their values. */
  readonly #codecs = new Map<string, string>();
  readonly #names = new Scope();

  /** A target's `finish`. The host is the same for every IDL, so only the imports of index.ts are cut. */
  static finish(this: void, files: readonly RenderedFile[]): RenderedFile[] {
    return [...files.filter((file) => !isScript(file)), ...dropUnused(files.filter(isScript), true)];
  }

  /** Adds a function, and gives its number. `references` are the callbacks that the caller counts. */
  serve(crossing: Crossing, references: readonly { index: number; retains: boolean }[] = []): number {
    const { call, overload, result } = crossing;
    const { action, container, name, forwardsTo } = call;
    const locals = crossing.arguments.map((_, index) => `a${index}`);
    const given = crossing.arguments
      .map(({ rest }, at) => (rest ? `...(a${at} ?? [])` : `a${at}`))
      .join(', ');
    const key = action === 'list' && 'name' in overload.source ? overload.source.name : name;
    this.#functions.push({
      name: dataLiteral(`${container.name}.${name}`),
      action: action === 'call' && container.kind === 'callbackInterface' ? 'callBack' : action,
      coreName: call.static ? dataLiteral(container.name) : undefined,
      key: dataLiteral(key),
      access: call.symbol
        ? `[Symbol.${name}]`
        : memberAccess(name) + (forwardsTo === undefined ? '' : memberAccess(forwardsTo)),
      arguments: crossing.arguments.map(({ form, direction, optional }, index) => ({
        local: locals[index],
        codec: this.codecOf(form),
        direction,
        isHolder: direction !== 'in',
        optional,
      })),
      // The core may tell its overloads apart by the number of arguments.
      given: overload.parameters.some(({ optional }) => optional) ? `...withoutOmitted([${given}])` : given,
      references: references.map(({ index, retains }) => ({
        change: retains ? 1 : -1,
        callback: locals[index],
        others: locals.toSpliced(index, 1),
      })),
      resultCodec: result && this.codecOf(result),
    });
    return this.#functions.length - 1;
  }

  /** An expression for the `Codec` of codecs.ts that reads and writes a form. */
  codecOf(form: Form): string {
    const named = (value: string, label = form.label) => {
      if (!this.#codecs.has(value)) this.#codecs.set(value, this.#names.take(`$${label}`));
      return this.#codecs.get(value)!;
    };
    switch (form.kind) {
      case 'boolean':
      case 'string':
        return form.kind;
      case 'number':
        if (form.name.endsWith('long long'))
          return named(`wide(${form.name === 'long long'}, ${this.model.bigint === true})`);
        return /float|double/.test(form.name)
          ? 'real'
          : /unsigned|octet/.test(form.name)
            ? 'unsigned'
            : 'signed';
      case 'bytes':
        return named(`bytes(${dataLiteral(form.name)})`);
      case 'enum': {
        const ordinals = ordinalsOf(form.definition);
        const entries = form.definition.values.map(({ value }, index) => [ordinals?.[index] ?? index, value]);
        return named(`enumeration(${dataLiteral(form.definition.name)}, ${dataLiteral(entries)})`);
      }
      case 'handle': {
        const isCallback = form.definition?.kind === 'callbackInterface';
        return named(`handle(${this.kindOf(form.definition)}${isCallback ? ', true' : ''})`);
      }
      case 'dictionary':
        return this.#dictionaryName(form.definition);
      case 'pair':
        return named(`pair(${this.codecOf(form.key)}, ${this.codecOf(form.value)})`);
      case 'union':
      case 'any':
        return named(`union([${form.members.map((member) => this.codecOf(member)).join(', ')}])`);
      case 'maybe':
        return named(`maybe(${this.codecOf(form.value)})`, `Maybe${form.value.label}`);
      case 'notNull':
        return named(
          `notNull(${this.codecOf(form.value)}, ${dataLiteral(form.what)})`,
          `Required${form.label}`,
        );
      default:
        return named(`${form.kind}(${this.codecOf(form.item)})`);
    }
  }

  /** The script and the host. Call it last. `data` goes to the target's own runtime, and its partial `errors`. */
  files({ core }: ViewContext, data: object): FileView[] {
    const script = {
      ...data,
      interfaces: this.interfaces.map((container) => ({
        name: dataLiteral(container.name),
        others: this.relativesOf(container).flatMap((each) => this.kindOf(each) || []),
      })),
      callbacks: this.interfaces
        .map((container) => ({ kind: this.kindOf(container), operations: this.#operations(container) }))
        .filter(({ operations }) => operations.length > 0),
      dictionaries: this.model.definitions.flatMap((each) =>
        each.kind === 'dictionary' ? { name: this.#dictionaryName(each), value: this.#dictionary(each) } : [],
      ),
      codecs: Array.from(this.#codecs, ([value, name]) => ({ name, value })),
      functions: this.#functions,
    };
    return [
      { path: 'index.ts', template: 'dispatch', data: script },
      { path: 'core.ts', template: 'core', data: { specifier: core && dataLiteral(core) } },
      ...RUNTIME.map((file) => ({ path: `runtime/${file}`, template: `runtime/${file}`, data })),
    ];
  }

  #dictionaryName({ name }: Container): string {
    return this.#names.claim({ id: name, wanted: `$${name}` });
  }

  #dictionary(container: Container): string {
    const entries = this.fieldsOf(container)
      .map(({ source, form, optional }) => {
        return `[${dataLiteral(source.name)}, ${this.codecOf(form)}${optional ? ', true' : ''}]`;
      })
      .join(', ');
    if (!container.discriminator) return `dictionary([${entries}])`;
    return `variant([${entries}], ${this.codecOf(this.forms.of(container.discriminator, true))})`;
  }

  #operations(container: Container) {
    const isFunction = findDefinition(this.source, container.name)!.kind === 'callback';
    return this.operationsOf(container).map(({ call, arguments: list, result }) => ({
      name: dataLiteral(isFunction ? '' : call.name),
      parameters: list.map(({ form }) => this.codecOf(form)),
      rest: list.at(-1)?.rest,
      result: result && this.codecOf(result),
    }));
  }
}
