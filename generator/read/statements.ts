import type { Reporter } from '../diagnostics/diagnostic.js';
import { MOST_SYNTAX_ERRORS } from './limits.js';
import { LimitProblem, SyntaxProblem } from './token.js';
import type { TokenStream } from './token-stream.js';

/** Runs the parser over lists of statements. A faulty one is reported and skipped, so one run shows many. */
export class Statements {
  #errors = 0;
  #reportedEnd = false;

  constructor(
    private readonly stream: TokenStream,
    private readonly reporter: Reporter,
  ) {}

  /** Parses until `isOver`, or the end of the input. */
  each(isOver: () => boolean, parseOne: () => void): void {
    const { stream } = this;
    while (stream.peek().type !== 'eof' && !isOver()) {
      if (stream.consume(';')) continue;
      const start = stream.position;
      try {
        parseOne();
      } catch (problem) {
        if (!(problem instanceof SyntaxProblem)) throw problem;
        this.#report(problem);
        const goesOn = this.#errors < MOST_SYNTAX_ERRORS && !(problem instanceof LimitProblem);
        if (goesOn) stream.recover(start, problem);
        else stream.position = stream.source.length - 1;
        this.#reportedEnd ||= stream.peek().type === 'eof';
      }
    }
  }

  #report({ message, location, hint }: SyntaxProblem): void {
    // Once a fault has run to the end of the input, each brace that is still open would repeat it.
    if (this.#reportedEnd) return;
    const isLast = ++this.#errors === MOST_SYNTAX_ERRORS;
    this.reporter.error(message, location, {
      hint: isLast ? `after ${MOST_SYNTAX_ERRORS} errors, the rest of the file was not read` : hint,
    });
  }
}
