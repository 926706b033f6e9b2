// Where a declaration uses the names of definitions.
import type { Declaration } from '../model/declarations.js';

/** The keys under which a declaration holds the name of a definition, apart from its types. */
const REFERENCE_KEYS = new Set(['base', 'target', 'included', 'raises', 'getRaises', 'setRaises']);

function mapUses<T>(value: T, map: (name: string) => string, isReference = false): T {
  if (isReference && typeof value === 'string') return map(value) as T;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => mapUses(item, map, isReference)) as T;
  const isNamedType = 'kind' in value && value.kind === 'named';
  const entries = Object.entries(value).map(([key, child]: [string, unknown]) => [
    key,
    mapUses(child, map, REFERENCE_KEYS.has(key) || (isNamedType && key === 'name')),
  ]);
  return Object.fromEntries(entries) as T;
}

export function withRenamedUses(declaration: Declaration, from: string, to: string): Declaration {
  return mapUses(declaration, (name) => (name === from ? to : name));
}

export function namesUsedBy(declaration: Declaration): Set<string> {
  const names = new Set<string>();
  mapUses(declaration, (name) => {
    names.add(name);
    return name;
  });
  return names;
}
