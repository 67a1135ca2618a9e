import { expect, test } from 'vitest';
import { keys } from '../../core/store/keys.ts';
import { type ModelReply, startModelServer } from '../support/model-server.ts';
import { DEALS, dealPdf, eventually, project } from '../support/project.ts';

/** Each reply is charged as this, so that a budget of 3,500 tokens has room for three. */
const PROMPT_TOKENS = 1000;

test('under serve, a wrong model and a spent quota lose no file, and budgets bound arrivals and schedules', async () => {
  let refusal: ModelReply | undefined;
  const server = await startModelServer(({ body, prompt }) => {
    if (body.model === 'typo') return { status: 404, error: { code: 'model_not_found' } };
    const quote = /March \d+, 2024/.exec(prompt)?.[0];
    return refusal ?? { json: { effective_date: { quote, value: quote } }, promptTokens: PROMPT_TOKENS };
  });
  const { start, write, run, json, records } = project(server.env);
  const paidCalls = () => server.usage.inputTokens / PROMPT_TOKENS;
  const arrive = async (folder: string, ...days: number[]) => {
    for (const day of days) write(`${folder}/${day}.pdf`, await dealPdf(day));
  };
  write('goldleaf.yaml', `${DEALS}model: typo\n`);
  await arrive('inbox', 1);
  const { output, stop } = start([
    'serve',
    '--port',
    '0',
    '--watch',
    'inbox',
    '--settle',
    '100ms',
    '--max-tokens',
    '3500',
  ]);
  const said = (pattern: RegExp, times = 1) =>
    eventually(() => expect(output.stderr.match(pattern)).toHaveLength(times));

  await said(/model_unknown: there is no model "typo"/g);
  write('goldleaf.yaml', `${DEALS}model: m\n`);
  await eventually(() => expect(records()).toMatchObject([{ status: 'ok' }]));

  refusal = { status: 429, error: { type: 'insufficient_quota' } };
  await arrive('inbox', 2);
  await said(/model_quota_spent/g);
  refusal = undefined;
  await arrive('inbox', 3);
  await eventually(() => expect(records().map(({ status }) => status)).toEqual(['ok', 'ok', 'ok']));

  // A schedule without a budget shares that of serve, which is spent.
  await arrive('backlog', 4, 5);
  await json(['schedule', 'add', 'shared', '--every', '1000d', 'backlog']);
  await json(['schedule', 'trigger', 'shared']);
  await said(/scheduled run of deals stopped: budget_spent.*--max-tokens 3500/g);
  expect(paidCalls()).toBe(3);

  await json(['schedule', 'add', 'own', '--every', '1000d', '--max-tokens', '1500', 'backlog']);
  await json(['schedule', 'trigger', 'own']);
  await eventually(async () =>
    expect((await run(['schedule', 'list'])).stdout).toMatch(
      /last run of own stopped: budget_spent.*--max-tokens 1500/,
    ),
  );
  expect(paidCalls()).toBe(4);
  expect(records(`.goldleaf/${keys.tables('deals')}`)).toHaveLength(4);
  expect((await stop('SIGINT')).status).toBe(0);
});
