// Takes OMG's `@name(operands)` out of the stream, and hangs it on the token that follows.
import { docBefore } from '../comments.js';
import { type Annotation, isWord, refuse, type Token } from '../token.js';

/** The index after the `)` that closes the `(` at `start`, or -1. */
function afterParentheses(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length && tokens[index].value !== ';'; index++) {
    const { value } = tokens[index];
    if (value === '@') break;
    if (value === '(') depth++;
    else if (value === ')' && --depth === 0) return index + 1;
  }
  return -1;
}

/** `tidy` lowers the operands. */
export function liftAnnotations(
  tokens: readonly Token[],
  tidy: (operands: readonly Token[]) => readonly Token[],
): readonly Token[] {
  if (!tokens.some(({ value }) => value === '@')) return tokens;
  const output: Token[] = [];
  let annotations: Annotation[] = [];
  let commented: Token | undefined;
  for (let index = 0; index < tokens.length;) {
    let token = tokens[index++];
    if (token.value === '@' && tokens[index].value === '::') index++;
    if (token.value === '@' && !isWord(tokens[index])) {
      token = refuse(token, "expected the name of an annotation after '@'");
    } else if (token.value === '@' && tokens[index].value === 'annotation') {
      token = { ...token, type: 'identifier', value: `@${tokens[index++].value}` };
    } else if (token.value === '@') {
      while (tokens[index + 1].value === '::' && tokens[index + 1].trivia === '' && isWord(tokens[index + 2]))
        index += 2;
      const name = tokens[index++];
      const end = tokens[index].value === '(' ? afterParentheses(tokens, index) : index;
      if (end >= 0) {
        if (!commented || docBefore(token)) commented = token;
        annotations.push({ name, operands: tidy(tokens.slice(index + 1, Math.max(index, end - 1))) });
        index = end;
        continue;
      }
      token = refuse(tokens[index], `the '(' of '@${name.value}' is never closed`);
    }
    if (commented) {
      const { trivia } = docBefore(token) ? token : commented;
      token = { ...token, trivia, annotations };
      if (token.type === 'eof' || token.value === '}')
        output.push(refuse(commented, 'this annotation has nothing after it to annotate'));
      [annotations, commented] = [[], undefined];
    }
    output.push(token);
  }
  return output;
}
