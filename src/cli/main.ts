#!/usr/bin/env node
import { CommanderError } from 'commander';
import { t } from '../messages';
import { InputError, Stopped } from '../model/errors';
import { adoptLanguage } from './language';
import { program } from './program';
import { EXIT_INTERRUPTED } from './run-with-workers';
import { warn } from './terminal';

const EXIT_FAULT = 1;
const EXIT_BAD_INPUT = 2;

function report(error: unknown): number {
  // Commander has said its piece already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (error instanceof Stopped) {
    warn(t('Stopped before there was a result.'));
    return EXIT_INTERRUPTED;
  }
  const { message, stack = message } = error as Error;
  warn(process.env.SOONEST_DEBUG ? stack : message);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAULT;
}

// A reader such as `head` may leave before the end, and that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : report(error));
});

adoptLanguage(process.argv)
  .then(() => program().parseAsync())
  .catch((error: unknown) => (process.exitCode = report(error)));
