// What keeps a write whole when the process is stopped in the middle of it.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../files/system-error.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let holders = 0;

const release = () => SIGNALS.forEach((signal) => process.off(signal, passOn));

function passOn(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** A signal that comes during `write` waits for its end, and then does what it would have done. */
export async function withSignalsHeld(write: () => void): Promise<void> {
  if (holders++ === 0) for (const signal of SIGNALS) process.prependListener(signal, passOn);
  try {
    write();
  } finally {
    // Node looks for signals once in each turn of its loop, and may have done so in this one.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    if (--holders === 0) release();
  }
}

export const makeScratchFolder = (parent: string) => mkdtempSync(join(parent, `.idlsmith-${process.pid}-`));

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** Removes the scratch folders of runs that were killed outright. */
export function sweepScratchFolders(parent: string): void {
  try {
    for (const name of readdirSync(parent)) {
      const pid = /^\.idlsmith-(\d+)-\w{6}$/.exec(name)?.[1];
      if (pid && hasEnded(Number(pid))) rmSync(join(parent, name), { recursive: true });
    }
  } catch {
    // The write that follows reports a folder that cannot be used.
  }
}
