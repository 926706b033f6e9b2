// What reading yields and patching changes: definitions as the files state them, not yet merged.
import type { Container, Definition, SourceLocation } from './syntax.js';

/** A container as written. Its further bases are `Includes` declarations, so `includes` is empty. */
export interface ContainerDeclaration extends Container {
  readonly partial: boolean;
  readonly baseLocation?: SourceLocation;
}

/** `A includes B`, `A implements B`, or an OMG base after the first. */
export interface Includes {
  readonly kind: 'includes';
  readonly target: string;
  readonly included: string;
  readonly location: SourceLocation;
}

export type Declaration = ContainerDeclaration | Exclude<Definition, Container> | Includes;

export type NamedDeclaration = Exclude<Declaration, Includes>;
