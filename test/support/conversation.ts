import { execFileSync, spawn } from 'node:child_process';
import { closeSync, openSync, readSync, writeSync } from 'node:fs';

/** Exchanges lines of words with a program, and waits for each. It gets its two pipes as its last arguments. */
export function converse(pipesPath: string, program: string, args: string[] = []) {
  const pipes = [`${pipesPath}.requests`, `${pipesPath}.replies`];
  execFileSync('mkfifo', pipes);
  spawn(program, [...args, ...pipes], { stdio: 'inherit' });
  const [requests, replies, buffer] = [openSync(pipes[0], 'w'), openSync(pipes[1], 'r'), Buffer.alloc(65536)];
  return {
    say: (words: unknown[]) => void writeSync(requests, `${words.join(' ')}\n`),
    hear() {
      let line = '';
      while (!line.endsWith('\n')) {
        const length = readSync(replies, buffer);
        if (length === 0) throw new Error(`${program} has ended`);
        line += buffer.toString('latin1', 0, length);
      }
      return line.slice(0, -1).split(' ');
    },
    stop: () => [requests, replies].forEach((each) => closeSync(each)),
  };
}
