import type { Reporter } from '../diagnostics/diagnostic.js';
import { builtin } from '../model/builtin.js';
import type { IdlType, Typedef } from '../model/syntax.js';
import { innerTypes } from '../model/types-in.js';
import type { Gathered } from './gather.js';

const DEEPEST_EXPANSION = 100;
const LARGEST_EXPANSION = 10_000;

interface Extent {
  readonly size: number;
  readonly depth: number;
}

const LEAF: Extent = { size: 1, depth: 1 };

/** Views expand typedefs freely, so one that is circular or explodes is reported and made `any`. */
export function checkTypedefs({ byName }: Gathered, reporter: Reporter): void {
  const extents = new Map<string, Extent>();
  const path: string[] = [];

  const refuse = (typedef: Typedef, message: string, repeatKey?: string): Extent => {
    reporter.error(message, typedef.location, { repeatKey });
    byName.set(typedef.name, { ...typedef, type: builtin('any') });
    extents.set(typedef.name, LEAF);
    return LEAF;
  };
  const refuseExtent = (typedef: Typedef): Extent =>
    refuse(
      typedef,
      `typedef '${typedef.name}' expands to more than ${LARGEST_EXPANSION} types or ${DEEPEST_EXPANSION} levels`,
      'typedef extent',
    );

  const measureType = (type: IdlType, level: number): Extent => {
    const found = type.kind === 'named' ? byName.get(type.name) : undefined;
    const parts =
      found?.kind === 'typedef'
        ? [measureTypedef(found, level + 1)]
        : innerTypes(type).map((inner) => measureType(inner, level + 1));
    return parts.reduce(
      (total, part) => ({ size: total.size + part.size, depth: Math.max(total.depth, part.depth + 1) }),
      LEAF,
    );
  };

  const measureTypedef = (typedef: Typedef, level: number): Extent => {
    const known = extents.get(typedef.name);
    if (known) return known;
    if (path.includes(typedef.name)) {
      const cycle = [...path.slice(path.indexOf(typedef.name)), typedef.name];
      return refuse(typedef, `typedef cycle: ${cycle.join(' -> ')}`);
    }
    if (level > DEEPEST_EXPANSION) return refuseExtent(typedef);

    path.push(typedef.name);
    const extent = measureType(typedef.type, level);
    path.pop();
    if (extent.size > LARGEST_EXPANSION || extent.depth > DEEPEST_EXPANSION) return refuseExtent(typedef);
    extents.set(typedef.name, extent);
    return extent;
  };

  for (const declaration of byName.values()) {
    if (declaration.kind === 'typedef') measureTypedef(declaration, 0);
  }
}
