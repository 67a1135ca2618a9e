import { constants } from 'node:os';

/** What a command's work throws once the user has asked it to stop. */
export class Interrupted extends Error {
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super('interrupted');
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** npm passes on the Ctrl-C that the terminal has already sent, so one key press can arrive twice. */
const ECHO_MS = 1000;

/** Aborts at the first Ctrl-C or SIGTERM, so that the command can wind down. A second one ends the process. */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      const reason = new Interrupted(name);
      firstAt ||= Date.now();
      if (Date.now() - firstAt > ECHO_MS) process.exit(reason.exitCode);
      controller.abort(reason);
    });
  }
  return controller.signal;
}
