// Polls, because file events are lost on network and container mounts, and when an editor saves by renaming.
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { FileHost } from '../files/file-host.js';
import type { Terminal } from './terminal.js';
import { EXIT, type ExitCode } from './usage.js';

const POLL_MILLISECONDS = 150;
/** Lets a save of several files, or in several steps, finish. */
const SETTLE_MILLISECONDS = 50;

function outcomeOf(probe: () => unknown): string {
  try {
    return String(probe());
  } catch {
    return 'failed';
  }
}

/** Remembers each question that a run asked of the file system, and tells when an answer has changed. */
class ObservantHost extends FileHost {
  readonly #observations = new Map<string, { probe: () => unknown; outcome: string }>();

  hasChanged(): boolean {
    return [...this.#observations.values()].some(({ probe, outcome }) => outcomeOf(probe) !== outcome);
  }

  override readText(path: string) {
    this.#observe(`text ${path}`, () => {
      const { ino, size, mtimeMs, ctimeMs } = statSync(this.absolute(path));
      return [ino, size, mtimeMs, ctimeMs];
    });
    return super.readText(path);
  }

  override kindOf(path: string) {
    this.#observe(`kind ${path}`, () => super.kindOf(path));
    return super.kindOf(path);
  }

  override list(folder: string) {
    this.#observe(`list ${folder}`, () => super.list(folder));
    return super.list(folder);
  }

  // Before the read, so that an edit during the run counts as a change.
  #observe(question: string, probe: () => unknown): void {
    if (!this.#observations.has(question))
      this.#observations.set(question, { probe, outcome: outcomeOf(probe) });
  }
}

/** Runs again after each change to an input. Only wrong usage at the start ends it. */
export async function watch(
  runOnce: (host: FileHost) => Promise<ExitCode>,
  terminal: Terminal,
): Promise<ExitCode> {
  const interrupt = terminal.catchInterrupt();
  let host = new ObservantHost(terminal.cwd);
  if ((await runOnce(host)) === EXIT.badUsage) return EXIT.badUsage;
  terminal.out('Watching for changes. Press Ctrl+C to stop.\n');

  while (!interrupt.aborted) {
    await sleep(POLL_MILLISECONDS);
    if (!host.hasChanged()) continue;
    await sleep(SETTLE_MILLISECONDS);
    host = new ObservantHost(terminal.cwd);
    await runOnce(host);
  }
  return EXIT.ok;
}
