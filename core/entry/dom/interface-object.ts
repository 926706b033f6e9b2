import type * as dom from '../../../generated/typescript/index.js';

/** The value that bears an interface's name. It serves `instanceof`, and shows nothing of the class behind it. */
export type InterfaceObject<T> = (abstract new () => T) & { readonly prototype: T };

export type NodeInterface<T> = InterfaceObject<T> & typeof dom.Node;

export type EventInterface<T> = InterfaceObject<T> & typeof dom.Event;

export type ExceptionObject<T> = (new (code: number, message?: string) => T) & { readonly prototype: T };
