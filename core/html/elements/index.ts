export {
  HTMLButtonElement,
  HTMLFieldSetElement,
  HTMLFormElement,
  HTMLIsIndexElement,
  HTMLLabelElement,
  HTMLLegendElement,
  HTMLObjectElement,
} from './form.js';
export * from './input.js';
export * from './links.js';
export * from './mirrored.js';
export * from './select.js';
export * from './table.js';
export { HTMLTableCellElement, HTMLTableRowElement, HTMLTableSectionElement } from './table-rows.js';
export * from './text.js';
export * from './textarea.js';
