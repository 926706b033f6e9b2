/** Puts an interface's constants on its class and its instances, as Web IDL does. */
export function defineConstants(Class: { prototype: object }, constants: Record<string, number>): void {
  for (const [name, value] of Object.entries(constants)) {
    for (const holder of [Class, Class.prototype])
      Object.defineProperty(holder, name, { value, enumerable: true });
  }
}
