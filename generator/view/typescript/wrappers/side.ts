import type { Container } from '../../../model/syntax.js';
import { Scope } from '../../neutral/scope.js';
import type { Overload } from '../../neutral/slots.js';
import type { WrapperContext } from './style.js';

const RESERVED = ['constructor', '__proto__'];
const RESERVED_STATICS = [...RESERVED, 'arguments', 'caller', 'length', 'name', 'prototype'];

/** What every object has, and every class, and so what a member overrides without a base that declares it. */
const OF_OBJECTS = [
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  'toLocaleString',
  'toString',
  'valueOf',
];
const OF_CLASSES = [...OF_OBJECTS, 'apply', 'bind', 'call'];

/** The instance members or the static members of a class. */
export class Side {
  readonly scope: Scope;
  /** What each method accepts, by id. */
  readonly signatures = new Map<string, readonly Overload[]>();

  constructor(
    { reporter, style }: WrapperContext,
    private readonly container: Container,
    private readonly kind: 'instance' | 'static',
    private readonly parent: Side | undefined,
  ) {
    const reserved = kind === 'static' ? RESERVED_STATICS : [...RESERVED, ...(style.rootMembers ?? [])];
    this.scope = new Scope(parent ? { parent: parent.scope, reporter } : { reserved, reporter });
  }

  inherited(id: string): readonly Overload[] | undefined {
    return this.parent && (this.parent.signatures.get(id) ?? this.parent.inherited(id));
  }

  modifiers(id: string, name: string): string {
    if (this.container.kind === 'namespace') return 'static ';
    const isStatic = this.kind === 'static';
    const overrides = this.inherited(id) !== undefined || (isStatic ? OF_CLASSES : OF_OBJECTS).includes(name);
    return (isStatic ? 'static ' : '') + (overrides ? 'override ' : '');
  }
}
