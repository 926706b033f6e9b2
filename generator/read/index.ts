// The Read stage: text → tokens → preprocessed → lowered → parsed → flattened → lifted.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient types cannot be imported
/// <reference path="./webidl2-productions.d.ts" />
import { Default } from 'webidl2/productions';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { reporterOf } from '../diagnostics/reporters.js';
import type { Declaration } from '../model/declarations.js';
import type { Container, IdlType, Literal, Member, SourceLocation } from '../model/syntax.js';
import { DefinitionParser } from './definitions.js';
import { type Dialect, findBinderToken, findForeignDialect } from './dialects.js';
import { Binder, flatten } from './flatten.js';
import { parseType as parseNextType, toLiteral } from './from-webidl2.js';
import { tokenize } from './lexer.js';
import { lift, liftMember } from './lift.js';
import { lower } from './lower/index.js';
import { Preprocessor, type ReadOptions } from './preprocess.js';
import { Scope } from './scope.js';
import { locate, SyntaxProblem, type Token, unexpected } from './token.js';
import { TokenStream } from './token-stream.js';

export interface ReadResult {
  readonly declarations: Declaration[];
  /** All that were read, the included ones too. */
  readonly files: string[];
  /** The names in forward declarations. */
  readonly announced: ReadonlySet<string>;
  /** Where a file first shows that it is meant for Emscripten. */
  readonly binderAt?: SourceLocation;
}

type Report = Parameters<Parameters<typeof reporterOf>[0]>;

/** Passes on a file's reports. In a dialect that we do not read, they would mislead, so one takes their place. */
function reportFile(reports: readonly Report[], dialect: Dialect | undefined, reporter: Reporter): void {
  const hint = "it reads Web IDL and its drafts, OMG IDL, and Emscripten's dialect";
  if (dialect && (dialect.refused === 'always' || reports.some(([kind]) => kind === 'error'))) {
    return reporter.error(
      `this is ${dialect.name}, a dialect that idlsmith does not read`,
      locate(dialect.at),
      { hint },
    );
  }
  if (dialect) {
    const message = `this is ${dialect.name}, which is read as Web IDL, so its own attributes have no effect`;
    reporter.notice(message, locate(dialect.at), { repeatKey: dialect.name });
  }
  for (const [kind, ...details] of reports) reporter[kind](...details);
}

/** Reads IDL files of any dialect. */
export function readIdl(files: readonly string[], options: ReadOptions): ReadResult {
  const reports: Report[] = [];
  const reporter = reporterOf((...report) => reports.push(report));
  const preprocessor = new Preprocessor({ ...options, reporter });
  const root = new Scope();
  let binderToken: Token | undefined;
  const parsed = files.flatMap((file) => {
    const tokens = preprocessor.read(file);
    const stream = tokens && new TokenStream(lower(tokens), options.docCommentsOnly);
    const definitions = stream ? new DefinitionParser(stream, reporter).parseDefinitions(root) : [];
    reportFile(reports.splice(0), tokens && findForeignDialect(tokens), options.reporter);
    binderToken ??= tokens && findBinderToken(tokens);
    return definitions;
  });
  preprocessor.reportHidden(options.reporter);
  return {
    declarations: lift(flatten(parsed, options.reporter)),
    files: preprocessor.paths,
    announced: root.announced,
    binderAt: binderToken && locate(binderToken),
  };
}

// The rest parse the pieces of IDL in a sheet. Everything in a piece gets the location of the piece.

function streamOf(text: string, location: SourceLocation): TokenStream {
  return new TokenStream(lower(tokenize(text, location.file).map((token) => ({ ...token, ...location }))));
}

/** Problems too are at the piece, even those that the parser places after a token. */
function alwaysReportingAt(location: SourceLocation, reporter: Reporter): Reporter {
  return reporterOf((kind, message, _, options) => reporter[kind](message, location, options));
}

export function parseDefinitions(text: string, location: SourceLocation, reporter: Reporter): Declaration[] {
  const parser = new DefinitionParser(streamOf(text, location), alwaysReportingAt(location, reporter));
  return lift(flatten(parser.parseDefinitions(new Scope()), reporter));
}

export function parseMembers(
  text: string,
  containerKind: Container['kind'],
  location: SourceLocation,
  reporter: Reporter,
): Member[] {
  const scope = new Scope();
  const parser = new DefinitionParser(streamOf(text, location), alwaysReportingAt(location, reporter));
  return parser
    .parseMembers(containerKind, scope)
    .map((member) => liftMember(new Binder(scope).item(member)));
}

function parseWhole<T>(stream: TokenStream, reporter: Reporter, parse: () => T): T | undefined {
  try {
    const result = parse();
    stream.consume(';');
    if (stream.peek().type !== 'eof') throw unexpected(stream.peek(), 'expected nothing more');
    return result;
  } catch (problem) {
    if (!(problem instanceof SyntaxProblem)) throw problem;
    reporter.error(problem.message, problem.location, { hint: problem.hint });
    return undefined;
  }
}

export function parseType(text: string, location: SourceLocation, reporter: Reporter): IdlType | undefined {
  const stream = streamOf(text, location);
  return parseWhole(stream, reporter, () => new Binder(new Scope()).type(parseNextType(stream)));
}

export function parseLiteral(
  text: string,
  location: SourceLocation,
  reporter: Reporter,
): Literal | undefined {
  const stream = streamOf(`= ${text};`, location);
  return parseWhole(stream, reporter, () =>
    toLiteral(Default.parse(stream) ?? stream.error('No value for default')),
  );
}
