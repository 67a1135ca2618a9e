import { type Command, Option } from 'commander';
import type { WorkerFlags } from '../actions/worker.ts';
import { duration, examples, port, positiveInteger, storeOption } from '../options.ts';

export function workerCommand(program: Command): void {
  program
    .command('worker')
    .description('run a worker, on any machine that reaches Temporal and the store; it logs JSON lines')
    .addOption(storeOption())
    .addOption(
      new Option('--only <work>', 'take only parse work (with the local engine), or only model work').choices([
        'parse',
        'model',
      ]),
    )
    .option('--concurrency <n>', 'documents parsed at once (default: one for each core)', positiveInteger)
    .option('--model-concurrency <n>', 'documents at the model at once (default: 64)', positiveInteger)
    .option('--health-port <port>', 'answer GET /healthz on this port', port)
    .option('--metrics-port <port>', 'serve Prometheus metrics at /metrics on this port', port)
    .option('--host <address>', 'the address of those two ports', '127.0.0.1')
    .addOption(
      new Option('--grace <duration>', 'how long running work may go on after SIGTERM')
        .argParser(duration)
        .default(25_000, '25s'),
    )
    .addHelpText(
      'after',
      examples('TEMPORAL_ADDRESS=temporal:7233 goldleaf worker --store s3://docs/store --health-port 8080'),
    )
    .action(async (flags: WorkerFlags) => (await import('../actions/worker.ts')).worker(flags));
}
