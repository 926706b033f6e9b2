import { AMPERSAND, HASH, PERCENT } from '../characters.js';
import { type Entities, newEntity } from '../entities.js';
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
  let runStart = scanner.pos;
  for (;;) {
    const next = scanner.peek();
    const isClosingQuote = next === quote && scanner.depth === depth;
    const isCharacterReference = next === AMPERSAND && scanner.peek(1) === HASH;
    if (!isClosingQuote && !isCharacterReference && next !== PERCENT && !scanner.atEnd) {
      if (next === AMPERSAND) scanner.readEntityReference();
      else scanner.pos++;
      continue;
    }

    value += scanner.text.slice(runStart, scanner.pos);
    entities.checkLength(value);
    if (isClosingQuote) break;
    if (isCharacterReference) value += scanner.readCharacterReference();
    else if (next === PERCENT) input.enterInnerReference();
    else if (scanner.depth > depth) scanner.leave();
    else throw scanner.error('This entity value is never closed', start);
    runStart = scanner.pos;
  }
  scanner.pos++;
  return value;
}
