// The constants of gdome2's headers that are in no IDL.

export const GDOME_CORE_EXCEPTION = 0;
export const GDOME_EVENT_EXCEPTION = 0x10000;
/** No code has it: as in gdome2, an XPath error is stored as its plain number. */
export const GDOME_XPATH_EXCEPTION = 0x20000;
export const GDOME_EXCEPTION_TYPE_MASK = 0xff0000;
export const GDOME_EXCEPTION_CODE_MASK = 0xffff;

export const GDOME_XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** Whether an `exc.code` is a `GDOME_CORE_EXCEPTION` or a `GDOME_EVENT_EXCEPTION`. */
export function GDOME_EXCEPTION_TYPE(code: number): number {
  return code & GDOME_EXCEPTION_TYPE_MASK;
}

/** An `exc.code` without its type: the specification's own number. */
export function GDOME_EXCEPTION_CODE(code: number): number {
  return code & GDOME_EXCEPTION_CODE_MASK;
}
