#!/usr/bin/env node
import { errorCode, reasonOf } from '../files/system-error.js';
import { main } from './main.js';
import { writerTo } from './output.js';
import { printError, type Terminal } from './terminal.js';
import { EXIT } from './usage.js';

const terminal: Terminal = {
  cwd: process.cwd(),
  out: writerTo(1, () => process.stdout.on('error', reportOutputError)),
  err: writerTo(2, () => process.stderr.on('error', () => {})),
  catchInterrupt() {
    const interrupt = new AbortController();
    process.once('SIGINT', () => interrupt.abort());
    return interrupt.signal;
  },
};

function reportOutputError(error: Error): void {
  // A reader that has seen enough, as `head` has, is no failure.
  if (errorCode(error) === 'EPIPE') return;
  printError(terminal, `cannot write to standard output: ${reasonOf(error)}`);
  process.exitCode = EXIT.badInput;
}

// Not process.exit(), which would cut off what a pipe has not yet taken.
const exitCode = await main(process.argv.slice(2), terminal);
process.exitCode ||= exitCode;
