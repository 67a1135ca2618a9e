import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import { expect, test } from 'vitest';
import { packagePath } from '../../core/util/paths.ts';
import * as workflows from '../../workflows/index.ts';
import { RELEASES } from './reading.ts';

Runtime.install({ logger: new DefaultLogger('ERROR'), telemetryOptions: { logging: { filter: 'OFF' } } });
const options = { workflowBundle: { codePath: packagePath('dist/workflow-bundle.js') } };

const histories = readdirSync(RELEASES).flatMap((release) =>
  JSON.parse(gunzipSync(readFileSync(join(RELEASES, release, 'histories.json.gz'))).toString()),
);
const typeOf = ({ history }) => history.events[0].workflowExecutionStartedEventAttributes.workflowType.name;

test('the recorded histories cover every workflow, and replay', async () => {
  expect([...new Set(histories.map(typeOf))].sort()).toEqual(Object.keys(workflows).sort());
  const errors = [];
  for await (const { error } of Worker.runReplayHistories(options, histories)) errors.push(error);
  expect(errors).toEqual(histories.map(() => undefined));
});

test('a history in which a workflow took other steps does not replay', async () => {
  const { history, workflowId } = histories.find((recorded) => typeOf(recorded) === 'processDocument');
  const changed = JSON.parse(JSON.stringify(history).replace('"name":"parse"', '"name":"scan"'));
  await expect(Worker.runReplayHistory(options, changed, workflowId)).rejects.toThrow(/determinism/i);
});
