import type * as dom from '../../../generated/typescript/index.js';
import { HTMLCollection } from '../../interfaces/collection.js';
import type { Node } from '../../interfaces/node.js';
import { ElementSearch } from '../../lists/element-search.js';
import { concatenated, type ElementSource, fixed, renewed } from '../../lists/sources.js';
import { rootOf } from '../../tree/traversal.js';
import { HTMLElement } from '../element.js';
import { fire, Latch } from '../events.js';
import { lowerCase } from '../names.js';
import { reflecting } from '../reflect.js';
import { ancestorOf } from '../relatives.js';

export class HTMLFormElement
  extends reflecting(HTMLElement, 'HTMLFormElement')
  implements dom.HTMLFormElement
{
  /** The parts that the parser gave this form, but had to put outside it. */
  readonly _strays: FormPart[] = [];
  #elements: HTMLCollection<Control> | null = null;
  readonly #submitting = new Latch();
  readonly #resetting = new Latch();

  get elements(): HTMLCollection<Control> {
    return (this.#elements ??= new HTMLCollection(controlsOf(this)));
  }

  get length(): number {
    return this.elements.length;
  }

  submit(): void {
    this.#submitting.run(() => fire(this, 'submit'));
  }

  reset(): void {
    this.#resetting.run(() => {
      if (fire(this, 'reset')) for (const control of this.elements) control._reset();
    });
  }
}

function controlsOf(form: HTMLFormElement): ElementSource {
  const isOwn = (node: Node) => node instanceof Control && node.form === form;
  const isOutside = (part: FormPart) => ancestorOf(part, HTMLFormElement) === null;
  return concatenated([
    new ElementSearch(form, isOwn),
    renewed(form, () => fixed(form._strays.filter((part) => isOwn(part) && isOutside(part)))),
  ]);
}

/** An element that can belong to a form. */
export class FormPart extends HTMLElement {
  /** In `<table><form><tr><td><input>` the parser must leave the form empty, yet the input belongs to it. */
  _strayedFrom: HTMLFormElement | null = null;

  get form(): HTMLFormElement | null {
    const enclosing = ancestorOf(this, HTMLFormElement);
    if (enclosing !== null || this._strayedFrom === null) return enclosing;
    return rootOf(this._strayedFrom) === rootOf(this) ? this._strayedFrom : null;
  }
}

/** A part that is listed in its form's `elements`. */
export class Control extends FormPart {
  /** Goes back to the state that the markup gives. */
  _reset(): void {}
}

export class HTMLButtonElement
  extends reflecting(Control, 'HTMLButtonElement')
  implements dom.HTMLButtonElement
{
  get type(): string {
    const type = lowerCase(this.getAttribute('type'));
    return type === 'reset' || type === 'button' ? type : 'submit';
  }
}

export class HTMLObjectElement
  extends reflecting(Control, 'HTMLObjectElement')
  implements dom.HTMLObjectElement {}

export class HTMLFieldSetElement
  extends reflecting(FormPart, 'HTMLFieldSetElement')
  implements dom.HTMLFieldSetElement {}

export class HTMLIsIndexElement
  extends reflecting(FormPart, 'HTMLIsIndexElement')
  implements dom.HTMLIsIndexElement {}

export class HTMLLabelElement
  extends reflecting(FormPart, 'HTMLLabelElement')
  implements dom.HTMLLabelElement {}

export class HTMLLegendElement
  extends reflecting(FormPart, 'HTMLLegendElement')
  implements dom.HTMLLegendElement {}
