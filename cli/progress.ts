import { note, printable } from './output.ts';

const BAR_WIDTH = 24;
const LOG_EVERY_MS = 5000;
const REPEAT_WARNING_MS = 30_000;
const CLEAR_LINE = '\r\x1b[2K';

/** Progress on standard error: a bar on a terminal, and a plain line now and then in a log. */
export interface Progress {
  update(done: number, total: number, detail?: string): void;
  /** A line of its own, above the bar. */
  line(text: string): void;
  /** The same, unless a message with its code was shown a moment ago. */
  warn(message: string): void;
  end(): void;
}

export function createProgress(noun: string): Progress {
  const onTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const warnedAt = new Map<string, number>();
  let bar = '';
  let loggedAt = Date.now();
  let logged = '';

  function draw(text: string): void {
    if (bar || text) process.stderr.write(CLEAR_LINE + text);
    bar = text;
  }

  function line(text: string): void {
    const shown = bar;
    draw('');
    note(text);
    draw(shown);
    loggedAt = Date.now();
  }

  return {
    update(done, total, detail) {
      const text = `${done.toLocaleString('en-US')}/${total.toLocaleString('en-US')} ${noun}${detail ? `  ${detail}` : ''}`;
      if (onTerminal) {
        const filled = '█'.repeat(Math.round(Math.min(1, done / (total || 1)) * BAR_WIDTH));
        draw(printable(`${filled.padEnd(BAR_WIDTH, '░')} ${text}`).slice(0, (process.stderr.columns || 80) - 1));
      } else if (text !== logged && Date.now() - loggedAt >= LOG_EVERY_MS) {
        logged = text;
        line(text);
      }
    },
    line,
    warn(message) {
      const code = /^[a-z_]+(?=:)/.exec(message)?.[0] ?? message;
      if (Date.now() - (warnedAt.get(code) ?? 0) < REPEAT_WARNING_MS) return;
      warnedAt.set(code, Date.now());
      line(message);
    },
    end: () => draw(''),
  };
}
