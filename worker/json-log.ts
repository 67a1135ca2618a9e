import type { Logger, LogLevel, LogMetadata } from '@temporalio/worker';

const SHOWN: LogLevel[] = ['INFO', 'WARN', 'ERROR'];
/** Of the SDK's many details, those that lead to the work in question. */
const DETAILS = ['taskQueue', 'workflowId', 'activityType', 'attempt', 'error', 'state'];

const plain = (_key: string, value: unknown): unknown =>
  value instanceof Error ? value.message : typeof value === 'bigint' ? String(value) : value;

/** One JSON object on one line of standard output. */
export function logJson(level: LogLevel, message: string, details: object = {}): void {
  const line = { time: new Date().toISOString(), level: level.toLowerCase(), message, ...details };
  process.stdout.write(`${JSON.stringify(line, plain)}\n`);
}

function log(level: LogLevel, message: string, meta: LogMetadata = {}): void {
  if (SHOWN.includes(level)) logJson(level, message, Object.fromEntries(DETAILS.map((key) => [key, meta[key]])));
}

/** The Temporal SDK's messages in the same form. */
export const sdkLogger: Logger = {
  log,
  trace: (message, meta) => log('TRACE', message, meta),
  debug: (message, meta) => log('DEBUG', message, meta),
  info: (message, meta) => log('INFO', message, meta),
  warn: (message, meta) => log('WARN', message, meta),
  error: (message, meta) => log('ERROR', message, meta),
};
