import { readCatalog } from '../../core/catalog/catalog.ts';
import { overviewOf } from '../../core/catalog/overview.ts';
import { catalogToRecords } from '../../core/catalog/record.ts';
import { readSpend } from '../../core/llm/spend.ts';
import { describeEngine, recordedPipeline } from '../../core/pipeline/choose.ts';
import { pinPipeline } from '../../core/plan/pin.ts';
import { openStore } from '../../core/store/open.ts';
import type { CommonFlags } from '../options.ts';
import { columns, print, printJson } from '../output.ts';
import { describeSpend, spendReport } from '../spend.ts';
import { describeFailures, describeOutOfDate, describeStatuses, paragraphs } from '../summary.ts';

export async function status(flags: CommonFlags): Promise<void> {
  const store = await openStore(flags.store);
  const pipeline = await recordedPipeline(store, flags);
  const catalog = await readCatalog(store, pipeline.name);
  const overview = overviewOf(catalog, catalogToRecords(catalog, await pinPipeline(store, pipeline)));
  const engine = describeEngine(pipeline);
  const spend = await readSpend(store, pipeline.name);
  if (flags.json)
    return printJson({ pipeline: pipeline.name, engine, store: store.location, ...overview, ...spendReport(spend) });

  const { documents, layers, types, failures, outOfDate } = overview;
  const counts = (of: Record<string, number>): string => columns(Object.entries(of).map(([name, n]) => [name, `${n}`]));
  print(
    paragraphs(
      `Pipeline ${pipeline.name}, engine ${engine}, store ${store.location}\n${describeStatuses(documents)}`,
      documents.total === 0 ? 'Start with: goldleaf run FOLDER' : counts(layers),
      counts(types),
      describeSpend(spend, 'Model use, over all runs:'),
      describeFailures(failures),
      describeOutOfDate(outOfDate),
    ),
  );
}
