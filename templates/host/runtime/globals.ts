// The globals that the host supplies. They are there before the core loads.
import { TextDecoder, TextEncoder } from './encodings.js';
import { host } from './host.js';

function shown(value: unknown): string {
  if (value instanceof Error) return `${value}\n${value.stack ?? ''}`.trimEnd();
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

const printer =
  (isError: boolean) =>
  (...values: unknown[]) =>
    host.print(new TextEncoder().encode(`${values.map(shown).join(' ')}\n`), isError);

const [log, error] = [printer(false), printer(true)];
Object.assign(Reflect.get(globalThis, 'console'), { log, info: log, debug: log, warn: error, error });
Object.assign(globalThis, { TextDecoder, TextEncoder });
