// What engine.c and platform.c give the script.

/** The name of an `errno`, and its message. */
export type SystemFailure = [code: string, message: string];

interface Host {
  readonly control: ArrayBuffer;
  serve(dispatch: () => void): void;
  useMemory(buffer: ArrayBuffer): void;
  print(bytes: Uint8Array, isError: boolean): void;
  decode(bytes: Uint8Array, encoding: string): [text: string, leftOver: number] | null;
  readFile(path: string): Uint8Array | SystemFailure;
  writeFile(path: string, bytes: Uint8Array): SystemFailure | null;
}

export const host: Host = Reflect.get(globalThis, 'idlsmithHost');

// The core has no business with these, which trust their arguments.
Reflect.deleteProperty(globalThis, 'idlsmithHost');
