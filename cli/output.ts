/** Some documents or rows failed; the rest are done. */
export const EXIT_FAILURES = 1;
/** Wrong usage or settings. */
export const EXIT_USAGE = 2;

/** Users' text must not steer the terminal: control characters other than tabs and line breaks are shown as marks. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');

/** A command's report, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Progress, warnings and errors, on standard error. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export const count = (n: number, noun: string): string => `${n.toLocaleString('en-US')} ${noun}${n === 1 ? '' : 's'}`;

/** Lines of aligned columns, each cell on one line and cut to `maxWidth` characters. */
export function columns(rows: string[][], maxWidth = 40): string {
  const cells = rows.map((row) =>
    row.map((cell) => {
      const letters = [...cell.replace(/\s+/g, ' ')];
      return letters.length > maxWidth ? `${letters.slice(0, maxWidth - 1).join('')}…` : letters.join('');
    }),
  );
  const widths: number[] = [];
  for (const row of cells) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, cell.length);
  return cells.map((row) => `  ${row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join('  ')}`.trimEnd()).join('\n');
}
