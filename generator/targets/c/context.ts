import {
  type Container,
  type Definition,
  isContainer,
  type Member,
  memberLabel,
  type Model,
  type Reporter,
  type SignatureLine,
  type ValueType,
} from '../../target.js';
import type { Names } from './names.js';
import { Types } from './types.js';

/** To C a callback is a callback interface with the one operation `call`. */
function asInterface(definition: Definition): Definition {
  if (definition.kind !== 'callback') return definition;
  const { type, arguments: list, ...named } = definition;
  const call: Member = {
    ...named,
    kind: 'operation',
    name: 'call',
    type,
    arguments: list,
    static: false,
    raises: [],
  };
  return { ...named, kind: 'callbackInterface', includes: [], members: [call] };
}

const hasHandles = (definition: Definition): definition is Container =>
  isContainer(definition) && ['interface', 'mixin', 'callbackInterface'].includes(definition.kind);

/** What the parts of the view share. */
export type Context = ReturnType<typeof createContext>;

export function createContext(source: Model, names: Names, reporter?: Reporter) {
  const model: Model = { ...source, definitions: source.definitions.map(asInterface) };
  const boolean = names.type('Boolean');
  const runtime = {
    boolean,
    ...names.claimDefinitions(model, [
      'exc_name',
      'exc_message',
      'ref',
      'unref',
      'query_interface',
      'vtab',
      'cast',
    ]),
  };
  const interfaces = model.definitions.filter(hasHandles);
  const kinds = new Map(interfaces.map(({ name }, index) => [name, index + 1]));
  const types = new Types(model, names, kinds);
  /** For the docs, by the member or by the definition's name. */
  const signatures = new Map<Member | string, SignatureLine[]>();

  return {
    model,
    names,
    runtime,
    interfaces,
    kinds,
    types,
    signatures,
    reporter,
    /** The names of the callbacks that are plain functions to the core. */
    plainCallbacks: new Set(
      source.definitions.flatMap(({ kind, name }) => (kind === 'callback' ? name : [])),
    ),

    show(item: Member | string, name: string, code: string): void {
      signatures.set(item, [...(signatures.get(item) ?? []), { name, code }]);
    },

    /** Whether C has a form for all of a member's types. If not, it reports that the member is left out. */
    crosses(owner: Container, member: Member, parts: readonly ValueType[]): boolean {
      const obstacle = parts.map((part) => types.obstacleIn(part)).find(Boolean);
      if (obstacle)
        reporter?.notice(
          `'${owner.name}.${memberLabel(member)}' is left out of the C library, as ${obstacle} cannot cross`,
          member.location,
        );
      return !obstacle;
    },
  };
}
