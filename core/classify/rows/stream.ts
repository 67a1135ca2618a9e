import { chunked } from '../../util/concurrency.ts';
import { GoldleafError } from '../../util/errors.ts';
import { sha256 } from '../../util/hash.ts';
import type { RowClassifier } from './classifier.ts';
import { failedVerdict, type Verdict } from './verdict.ts';

const TEXTS_REMEMBERED = 50_000;

/** An outage that has outlasted its retries fails the texts that met it, and no others. */
async function despiteOutage(classifier: RowClassifier, texts: string[]): Promise<Verdict[]> {
  const settled = new Map<string, Verdict>();
  try {
    return await classifier.classify(texts, {
      async settle(verdicts) {
        for (const [text, verdict] of verdicts) settled.set(text, verdict);
      },
    });
  } catch (error) {
    if (!(error instanceof GoldleafError && error.kind === 'outage')) throw error;
    return texts.map((text) => settled.get(text) ?? failedVerdict(error));
  }
}

/** Classifies a text once for as long as it is among the recent ones. An empty text gets no verdict. */
export function remembering(classifier: RowClassifier): (texts: string[]) => Promise<(Verdict | undefined)[]> {
  const recent = new Map<string, Promise<Verdict | undefined>>();
  return (texts) => {
    const hashed = texts.map((text) => ({ text, hash: sha256(text) }));
    const fresh = new Map(
      hashed.filter(({ text, hash }) => text && !recent.has(hash)).map(({ text, hash }) => [hash, text]),
    );
    const verdicts = fresh.size > 0 ? despiteOutage(classifier, [...fresh.values()]) : Promise.resolve([]);
    for (const [index, hash] of [...fresh.keys()].entries()) {
      const verdict = verdicts.then((all) => {
        if (!Array.isArray(all[index])) recent.delete(hash);
        return all[index];
      });
      recent.set(hash, verdict);
    }
    const answers = Promise.all(hashed.map(({ hash }) => recent.get(hash)));
    for (const oldest of recent.keys()) {
      if (recent.size <= TEXTS_REMEMBERED) break;
      recent.delete(oldest);
    }
    return answers;
  };
}

interface StreamStage<Item, Result> {
  /** The most items in one call of `work`, and the most calls whose results are not yet delivered. */
  batchSize: number;
  window: number;
  work(items: Item[]): Promise<Result>;
  deliver(result: Result): Promise<void>;
}

/**
 * Works on items as they arrive, never waiting for a batch to fill, and delivers the results in order. While the
 * window is full it takes no more from the source, which gives back pressure.
 */
export async function flowInOrder<Item, Result>(
  source: AsyncIterable<Item[]>,
  flow: StreamStage<Item, Result>,
): Promise<void> {
  const undelivered: Promise<void>[] = [];
  // A failure must end the flow even while the source is silent.
  await new Promise<void>((resolve, reject) => {
    let last = Promise.resolve();
    async function consume(): Promise<void> {
      for await (const arrived of source) {
        for (const items of chunked(arrived, flow.batchSize)) {
          const result = flow.work(items);
          // Its failure is met in its turn, after the earlier results have been delivered.
          result.catch(() => {});
          last = last.then(async () => flow.deliver(await result));
          last.catch(reject);
          if (undelivered.push(last) >= flow.window) await undelivered.shift();
        }
      }
      await last;
    }
    consume().then(resolve, reject);
  });
}
