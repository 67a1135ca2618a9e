#!/usr/bin/env node
import { CommanderError } from 'commander';
import { GoldleafError } from '../core/util/errors.ts';
import { Interrupted } from './interrupt.ts';
import { EXIT_FAILURES, EXIT_USAGE, note } from './output.ts';
import { createProgram } from './program.ts';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  } else if (error instanceof Interrupted) {
    process.exitCode = error.exitCode;
  } else if (error instanceof GoldleafError) {
    note(`error: ${error.code}: ${error.message}`);
    process.exitCode = error.kind === 'settings' ? EXIT_USAGE : EXIT_FAILURES;
  } else {
    throw error;
  }
}
