// The package's own entry needs SharedArrayBuffer, which the engine lacks.
declare module 'whatwg-url/lib/url-state-machine.js' {
  type Host = string | number | number[];

  interface UrlRecord {
    readonly scheme: string;
    readonly host: Host | null;
    readonly port: number | null;
  }

  export function parseURL(input: string, options?: { baseURL?: UrlRecord }): UrlRecord | null;
  export function serializeURL(url: UrlRecord): string;
  export function serializePath(url: UrlRecord): string;
  export function serializeHost(host: Host): string;
}
