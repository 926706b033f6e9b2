import { AMPERSAND, PERCENT } from '../characters.js';
import { type Entities, newEntity } from '../entities.js';
import type { Scanner } from '../scanner.js';
import { type EntityDeclaration, NO_EXTERNAL_ID } from './declarations.js';
import type { DtdInput } from './input.js';

/** After `<!ENTITY`. */
export function readEntityDeclaration(input: DtdInput, entities: Entities): EntityDeclaration {
  const { scanner } = input;
  const { url: base, depth } = scanner;
  input.expectSpace();
  const kind = scanner.accept('%') ? 'parameter' : 'general';
  if (kind === 'parameter') input.expectSpace();
  const name = scanner.readUnqualifiedName('the name of an entity');
  input.expectSpace();

  const entity = newEntity(
    kind,
    name,
    scanner.atQuote ? NO_EXTERNAL_ID : input.readExternalId('required'),
    base,
  );
  entity.isDeclaredIndirectly = depth > 0;
  if (!entity.isExternal) {
    entity.text = readEntityValue(input, entities);
  } else if (kind === 'general' && input.skipSpace() && scanner.accept('NDATA')) {
    input.expectSpace();
    entity.notationName = scanner.readUnqualifiedName('the name of a notation');
  }
  input.endDeclaration();
  return entity;
}

/** Characters and parameter entities are replaced now, and general entities when it is used. */
function readEntityValue(input: DtdInput, entities: Entities): string {
  const { scanner } = input;
  const { depth } = scanner;
  const quote = scanner.peek();
  const start = scanner.pos++;
  let value = '';
  for (;;) {
    // A quote in a parameter entity's text is only a character.
    const inEntity = scanner.depth > depth;
    value += readPlainRun(scanner, inEntity ? -1 : quote);
    entities.checkLength(value);

    const next = scanner.peek();
    if (next === quote) break;
    if (next === PERCENT) input.enterInnerReference();
    else if (scanner.isAt('&#')) value += scanner.readCharacterReference();
    else if (next === AMPERSAND) value += `&${scanner.readEntityReference()};`;
    else if (inEntity) scanner.leave();
    else throw scanner.error('This entity value is never closed', start);
  }
  scanner.pos++;
  return value;
}

function readPlainRun(scanner: Scanner, quote: number): string {
  const { text, pos: start } = scanner;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === quote || code === AMPERSAND || code === PERCENT) break;
  }
  scanner.pos = end;
  return text.slice(start, end);
}
