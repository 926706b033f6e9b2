// Element declarations matter only to validation, so they are checked and then dropped.
import type { DtdInput } from './input.js';

/** After `<!ELEMENT`. */
export function skipElementDeclaration(input: DtdInput): void {
  const { scanner } = input;
  input.expectSpace();
  scanner.readQualifiedName('an element name');
  input.expectSpace();
  if (scanner.accept('(')) {
    input.skipSpace();
    if (scanner.accept('#PCDATA')) skipMixedContent(input);
    else skipElementContent(input);
  } else if (!scanner.accept('EMPTY') && !scanner.accept('ANY')) {
    throw scanner.expected('"EMPTY", "ANY" or "("');
  }
  input.endDeclaration();
}

function skipMixedContent(input: DtdInput): void {
  const { scanner } = input;
  let hasNames = false;
  for (input.skipSpace(); scanner.accept('|'); input.skipSpace()) {
    input.skipSpace();
    scanner.readQualifiedName('an element name');
    hasNames = true;
  }
  if (!scanner.accept(')')) throw scanner.expected('"|" or ")"');
  if (!scanner.accept('*') && hasNames) throw scanner.expected('"*" after mixed content');
}

function skipElementContent(input: DtdInput): void {
  const { scanner } = input;
  const skipRepetition = () => scanner.accept('?') || scanner.accept('*') || scanner.accept('+');
  /** The separator of each open group, once it has shown one. */
  const groups: (string | null)[] = [null];

  for (;;) {
    for (input.skipSpace(); scanner.accept('('); input.skipSpace()) groups.push(null);
    scanner.readQualifiedName('an element name or "("');
    skipRepetition();
    for (input.skipSpace(); scanner.accept(')'); input.skipSpace()) {
      skipRepetition();
      groups.pop();
      if (groups.length === 0) return;
    }
    const separator = groups.pop() ?? (scanner.isAt('|') ? '|' : ',');
    if (!scanner.accept(separator)) throw scanner.expected(`"${separator}" or ")"`);
    groups.push(separator);
  }
}
