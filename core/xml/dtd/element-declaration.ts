// A content model matters only to validation, so it is checked and then dropped.
import type { DtdInput } from './input.js';

/** After `<!ELEMENT`. */
export function readElementDeclaration(input: DtdInput): [name: string, hasElementContent: boolean] {
  const { scanner } = input;
  input.expectSpace();
  const name = scanner.readQualifiedName('an element name');
  let hasElementContent = false;
  input.expectSpace();
  if (scanner.accept('(')) {
    input.skipSpace();
    hasElementContent = !scanner.accept('#PCDATA');
    if (hasElementContent) skipElementContent(input);
    else skipMixedContent(input);
  } else if (!scanner.accept('EMPTY') && !scanner.accept('ANY')) {
    throw scanner.expected('"EMPTY", "ANY" or "("');
  }
  input.endDeclaration();
  return [name, hasElementContent];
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
