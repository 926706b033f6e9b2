import * as dom from '../../generated/typescript/index.js';
import type { Node } from '../interfaces/node.js';
import { asInteger, asOptionalString, wrongArgument } from '../tree/arguments.js';
import { defineConstants } from '../tree/define-constants.js';
import { NodeState } from '../tree/node-state.js';
import { Event } from './event.js';

export interface MutationDetails {
  readonly relatedNode?: Node | null;
  readonly prevValue?: string | null;
  readonly newValue?: string | null;
  readonly attrName?: string | null;
  readonly attrChange?: number;
}

export class MutationEvent extends Event implements dom.MutationEvent {
  _details: MutationDetails = {};

  static {
    defineConstants(this, dom.MutationEvent);
  }

  override get [Symbol.toStringTag](): string {
    return 'MutationEvent';
  }

  get relatedNode(): Node | null {
    return this._details.relatedNode ?? null;
  }

  get prevValue(): string | null {
    return this._details.prevValue ?? null;
  }

  get newValue(): string | null {
    return this._details.newValue ?? null;
  }

  get attrName(): string | null {
    return this._details.attrName ?? null;
  }

  get attrChange(): number {
    return this._details.attrChange ?? 0;
  }

  initMutationEvent(
    typeArg: string,
    canBubbleArg: boolean,
    cancelableArg: boolean,
    relatedNodeArg: Node | null,
    prevValueArg: string | null,
    newValueArg: string | null,
    attrNameArg: string | null,
    attrChangeArg: number,
  ): void {
    const member = 'MutationEvent.initMutationEvent';
    // Node imports this module, so its class cannot be imported here.
    if (relatedNodeArg != null && !(relatedNodeArg._state instanceof NodeState)) {
      throw wrongArgument(member, 'an idlsmith Node', relatedNodeArg);
    }
    const details = {
      relatedNode: relatedNodeArg,
      prevValue: asOptionalString(prevValueArg, member),
      newValue: asOptionalString(newValueArg, member),
      attrName: asOptionalString(attrNameArg, member),
      attrChange: asInteger(attrChangeArg ?? 0, member),
    };
    if (this._init(typeArg, canBubbleArg, cancelableArg, member)) this._details = details;
  }
}
