import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ScheduleFlags, ScheduleVerb } from '../actions/schedule.ts';
import {
  type CommonFlags,
  duration,
  examples,
  jsonOption,
  maxCostOption,
  maxTokensOption,
  storeOption,
  withPipelineOptions,
} from '../options.ts';

const SCHEDULE_VERBS = {
  pause: 'stop a schedule from firing',
  resume: 'let a paused schedule fire again',
  trigger: 'run a schedule now, or right after its run that is under way',
  remove: 'delete a schedule',
} as const;

const actions = (): Promise<typeof import('../actions/schedule.ts')> => import('../actions/schedule.ts');

function scheduleName(text: string): string {
  if (!/^[\p{L}\p{N}][\p{L}\p{N} ._-]{0,39}$/u.test(text)) {
    throw new InvalidArgumentError('Use up to 40 letters, digits, spaces, dots, dashes and underscores.');
  }
  return text;
}

function interval(text: string): ScheduleFlags['every'] {
  const ms = duration(text);
  if (ms < 1000) throw new InvalidArgumentError('Give at least 1s.');
  return { text, ms };
}

function timeZone(text: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone: text }).format();
    return text;
  } catch {
    throw new InvalidArgumentError('Give a time zone by its IANA name, such as Europe/Paris or America/New_York.');
  }
}

export function scheduleCommand(program: Command): void {
  const schedule = program
    .command('schedule')
    .description('Temporal Schedules that scan, reprocess and publish the tables')
    .addHelpText('after', examples('goldleaf schedule add nightly --cron "0 2 * * *" inbox'));

  withPipelineOptions(schedule.command('add'))
    .description('add a schedule, which uses the pipeline, engine and model as last recorded when it fires')
    .argument('<name>', "the schedule's name", scheduleName)
    .argument('[source...]', 'files, folders or s3:// prefixes to scan; without any, it only reprocesses')
    .addOption(new Option('--cron <line>', 'five cron fields').conflicts('every'))
    .option('--every <duration>', 'such as 30s, 15m, 6h or 1d', interval)
    .option('--timezone <name>', 'for --cron, such as Europe/Paris (default: UTC)', timeZone)
    .option('--out <dir>', 'where the tables go: a folder or an s3:// prefix (default: within the store)')
    .addOption(maxCostOption())
    .addOption(maxTokensOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('goldleaf schedule add hourly --every 1h s3://docs/inbox'))
    .action(async (name: string, sources: string[], flags: ScheduleFlags) =>
      (await actions()).add(name, sources, flags),
    );

  schedule
    .command('list')
    .description("list the store's schedules")
    .addOption(storeOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('goldleaf schedule list'))
    .action(async (flags: CommonFlags) => (await actions()).list(flags));

  for (const [verb, description] of Object.entries(SCHEDULE_VERBS)) {
    schedule
      .command(verb)
      .description(description)
      .argument('<name>', "the schedule's name")
      .addOption(storeOption())
      .addOption(jsonOption())
      .addHelpText('after', examples(`goldleaf schedule ${verb} nightly`))
      .action(async (name: string, flags: CommonFlags) => (await actions()).change(verb as ScheduleVerb, name, flags));
  }
}
