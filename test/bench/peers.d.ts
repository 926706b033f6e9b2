// What the benchmark uses of the peers that have no types.
declare module 'jsdom' {
  export class JSDOM {
    window: {
      DOMParser: new () => { parseFromString(text: string, type: string): object };
      XMLSerializer: new () => { serializeToString(node: object): string };
    };
  }
}

declare module 'webidl2js' {
  class Transformer {
    constructor(options: { implSuffix: string; suppressErrors: boolean });
    addSource(idl: string, implementations: string): void;
    generate(out: string): Promise<void>;
  }
  export = Transformer;
}
