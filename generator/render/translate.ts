// Turns a built-in template, as Handlebars parses it, into a plain function. That runs several times faster
// than Handlebars' own output and needs none of its runtime, but covers only what our templates use.
// Users' templates go through compile.ts, and the two kinds call each other freely.
import Handlebars from 'handlebars';

const quote = JSON.stringify;

function unsupported({ type, loc }: hbs.AST.Node): never {
  throw new Error(`line ${loc.start.line}: a built-in template cannot use this kind of ${type}`);
}

const isPath = (node: hbs.AST.Node): node is hbs.AST.PathExpression => node.type === 'PathExpression';

/** Writes JavaScript expressions for the inside of `depth` blocks that each have a context of their own. */
class Translator {
  readonly #context: string;

  constructor(private readonly depth = 0) {
    this.#context = `context${depth}`;
  }

  function(program: hbs.AST.Program): string {
    return `(${this.#context}, options) => ${this.#program(program)}`;
  }

  #program(program: hbs.AST.Program | undefined): string {
    const parts = program?.body.map((statement) => this.#statement(statement)) ?? [];
    return parts.filter((part) => part !== '""').join(' + ') || '""';
  }

  #statement(node: hbs.AST.Statement): string {
    if ('hash' in node && node.hash) unsupported(node);
    switch (node.type) {
      case 'CommentStatement':
        return '""';
      case 'ContentStatement':
        return quote((node as hbs.AST.ContentStatement).value);
      case 'MustacheStatement': {
        const { path, params, escaped } = node as hbs.AST.MustacheStatement;
        if (params.length > 0) unsupported(node);
        return `${escaped ? 'escape' : 'runtime.verbatim'}(${this.#value(path)})`;
      }
      case 'BlockStatement':
        return this.#block(node as hbs.AST.BlockStatement);
      case 'PartialStatement': {
        const partial = node as hbs.AST.PartialStatement;
        const call = this.#partial(partial, 'options');
        return partial.indent ? `runtime.indented(${call}, ${quote(partial.indent)})` : call;
      }
      case 'PartialBlockStatement': {
        const partial = node as hbs.AST.PartialBlockStatement;
        return this.#partial(partial, `runtime.withBlock(options, ${this.#inner(partial.program)})`);
      }
      default:
        return unsupported(node);
    }
  }

  #inner(program: hbs.AST.Program): string {
    return new Translator(this.depth + 1).function(program);
  }

  #block(block: hbs.AST.BlockStatement): string {
    if (block.params.length !== 1 || block.program?.blockParams) unsupported(block);
    const value = this.#value(block.params[0]);
    const otherwise = this.#program(block.inverse);
    const choose = (held: string, lacked: string) => `(runtime.holds(${value}) ? ${held} : ${lacked})`;
    switch (block.path.original) {
      case 'if':
        return choose(this.#program(block.program), otherwise);
      case 'unless':
        return choose(otherwise, this.#program(block.program));
      case 'with':
        return choose(`(${this.#inner(block.program)})(${value}, options)`, otherwise);
      case 'each':
        return choose(`runtime.each(${value}, options, ${this.#inner(block.program)})`, otherwise);
      default:
        return unsupported(block);
    }
  }

  #partial(
    { name, params }: hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement,
    options: string,
  ): string {
    const key = isPath(name) ? quote(name.original) : this.#value(name);
    const print = isPath(name) && name.data ? this.#value(name) : `options.partials[${key}]`;
    const context = params.length > 0 ? this.#value(params[0]) : this.#context;
    return `(${print} ?? runtime.missing(${key}))(${context}, ${options})`;
  }

  #value(node: hbs.AST.Expression): string {
    if (isPath(node)) {
      if (node.depth > (node.data ? 0 : this.depth)) unsupported(node);
      const start = node.data ? 'options.data' : `context${this.depth - node.depth}`;
      return start + node.parts.map((part) => `?.[${quote(part)}]`).join('');
    }
    if ('value' in node) return quote(node.value);
    if (node.type !== 'SubExpression') return unsupported(node);
    const { path, params } = node as hbs.AST.SubExpression;
    const [left, right] = params.map((param) => this.#value(param));
    if (path.original === 'eq') return `(${left} === ${right})`;
    return path.original === 'lookup' ? `${left}?.[${right}]` : unsupported(node);
  }
}

/** A JavaScript expression for `Template.link`. It expects the exports of runtime.ts as `runtime`. */
export function translate(source: string): string {
  return `(escape) => ${new Translator().function(Handlebars.parse(source.replace(/\r\n?/g, '\n')))}`;
}
