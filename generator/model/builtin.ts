import type { BuiltinType, BuiltinTypeName } from './syntax.js';

export function builtin(name: BuiltinTypeName): BuiltinType {
  return { kind: 'builtin', name, nullable: false, extendedAttributes: [] };
}
