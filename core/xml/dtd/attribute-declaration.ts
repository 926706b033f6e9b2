import type { AttributeValueReader } from '../attribute-value.js';
import { shorten } from '../error.js';
import { collapseSpaces } from '../white-space.js';
import type { AttributeDeclaration } from './declarations.js';
import type { DtdInput } from './input.js';

const NAMED_TYPES = ['CDATA', 'ID', 'IDREF', 'IDREFS', 'ENTITY', 'ENTITIES', 'NMTOKEN', 'NMTOKENS'];

/** After `<!ATTLIST`. */
export function readAttributeList(input: DtdInput, values: AttributeValueReader) {
  const { scanner } = input;
  input.expectSpace();
  const elementName = scanner.readQualifiedName('an element name');
  const attributes: AttributeDeclaration[] = [];
  while (input.skipSpace() && !scanner.isAt('>')) {
    const name = scanner.readQualifiedName('an attribute name or ">"');
    input.expectSpace();
    const type = readType(input);
    input.expectSpace();
    const value = readDefault(input, values);
    const defaultValue = value && type !== 'CDATA' ? collapseSpaces(value) : value;
    attributes.push({ name, type, defaultValue, isExternal: input.isExternal });
  }
  input.endDeclaration();
  return { elementName, attributes };
}

function readType(input: DtdInput): string {
  const { scanner } = input;
  if (scanner.isAt('(')) {
    skipChoices(input, () => scanner.readNameToken('a name token'));
    return 'ENUMERATION';
  }
  const type = scanner.readName('an attribute type');
  if (type === 'NOTATION') {
    input.expectSpace();
    skipChoices(input, () => scanner.readUnqualifiedName('the name of a notation'));
  } else if (!NAMED_TYPES.includes(type)) {
    throw scanner.error(`"${shorten(type)}" is not an attribute type`, scanner.pos - type.length);
  }
  return type;
}

function skipChoices(input: DtdInput, skipChoice: () => void): void {
  const { scanner } = input;
  scanner.expect('(');
  do {
    input.skipSpace();
    skipChoice();
    input.skipSpace();
  } while (scanner.accept('|'));
  if (!scanner.accept(')')) throw scanner.expected('"|" or ")"');
}

function readDefault(input: DtdInput, values: AttributeValueReader): string | null {
  const { scanner } = input;
  if (scanner.accept('#REQUIRED') || scanner.accept('#IMPLIED')) return null;
  if (scanner.accept('#FIXED')) input.expectSpace();
  else if (!scanner.atQuote) throw scanner.expected('"#REQUIRED", "#IMPLIED", "#FIXED" or a value in quotes');
  return values.read();
}
