// The table from which the runtime resolves overloads (Web IDL, 2.5.8 and 3.6).
import { type Argument, dataLiteral, isRest, type Member } from '../../target.js';
import { categoriesOf, type Category, choicesOf, flattened, isNullable } from './choices.js';
import { call, listOf, objectOf } from './code.js';
import type { Context } from './context.js';

export interface Signature {
  readonly arguments: readonly Argument[];
  /** The converter of its result. */
  readonly result: string;
  readonly source: Pick<Member, 'location'>;
}

export const requiredCount = (list: readonly Argument[]) =>
  list.findLastIndex(({ optional }, index) => !optional && !isRest(list, index)) + 1;

const hasRest = (list: readonly Argument[]) => list.at(-1)?.variadic === true;
const argumentAt = (list: readonly Argument[], index: number) => list[Math.min(index, list.length - 1)];

function categoriesFor({ model }: Context, { type, optional }: Argument): Category[] {
  const own = flattened(model, type).flatMap((each) => categoriesOf(model, each));
  return [
    ...new Set([...(optional ? ['undefined'] : []), ...(isNullable(model, type) ? ['null'] : []), ...own]),
  ];
}

/** The runtime's `Case` for one number of arguments. */
function caseOf(context: Context, where: string, signatures: readonly Signature[], count: number): string {
  const candidates = signatures.filter(
    ({ arguments: list }) => count >= requiredCount(list) && (count <= list.length || hasRest(list)),
  );
  const first = signatures.indexOf(candidates[0]);
  if (candidates.length < 2) return first < 0 ? 'null' : String(first);

  const columns = Array.from({ length: count }, (_, index) =>
    candidates.map((each) => argumentAt(each.arguments, index)),
  );
  const isShared = (column: readonly Argument[]) =>
    new Set(
      column.map((each) =>
        [context.conversions.to(each.type, each), each.optional, context.conversions.defaultOf(each)].join(),
      ),
    ).size === 1;
  const isTelling = (column: readonly Argument[]) => {
    const all = column.flatMap((each) =>
      categoriesFor(context, each).filter((category) => !/^(?:undefined|null|object|any)$/.test(category)),
    );
    return !isShared(column) && new Set(all).size === all.length;
  };
  const shared = columns.findIndex((column) => !isShared(column));
  const telling = columns.findIndex(isTelling);
  if (telling < 0) {
    const message = `no argument tells the overloads of ${where} apart, so the first that fits is taken`;
    context.reporter.notice(message, candidates[1].source.location, { repeatKey: message });
  }
  if (shared < 0) return String(first);

  const index = telling < 0 ? shared : telling;
  const entries = candidates.flatMap((each, at) =>
    categoriesFor(context, columns[index][at]).map(
      (category) => [category, String(signatures.indexOf(each))] as const,
    ),
  );
  return `{ index: ${index}, shared: ${shared}, first: ${first}, choices: ${choicesOf(entries)} }`;
}

/** The name of a function that picks an overload and converts its arguments. */
export function resolverOf(context: Context, where: string, signatures: readonly Signature[]): string {
  const { conversions, constants } = context;
  const overloads = signatures.map(({ arguments: list, result }) => {
    const parameters = list.map((each, index) =>
      objectOf({
        name: dataLiteral(each.name),
        convert: conversions.to(each.type, each),
        optional: each.optional && 'true',
        rest: isRest(list, index) && 'true',
        default: conversions.defaultOf(each),
      }),
    );
    return objectOf({ parameters: listOf(parameters), result });
  });
  const most = Math.max(...signatures.map(({ arguments: list }) => list.length));
  const length = most + (signatures.some((each) => hasRest(each.arguments)) ? 2 : 1);
  const cases = Array.from({ length }, (_, count) => caseOf(context, where, signatures, count));
  return constants.of(
    where.replace(/\W/g, '_'),
    call('overloaded', dataLiteral(where), listOf(overloads), listOf(cases)),
  );
}
