import type { ParsedDocument } from '../../document/parsed.ts';
import type { SplitTask } from '../../pipeline/tasks.ts';
import type { OutlinedPage } from '../../split/model-split.ts';
import { outlineOf, printedPages } from '../../split/page-lines.ts';
import { pageStarts } from '../../split/split.ts';

export { clearStarts } from '../../split/split.ts';

/** The local engine's view of each page, with an outline where a model is to be asked. */
export async function judgePages({
  document,
  task,
}: {
  document: ParsedDocument;
  task: SplitTask;
}): Promise<OutlinedPage[]> {
  const pageAt = printedPages(document);
  return pageStarts(document, Object.keys(task.classify.types)).map((page, index) => ({
    ...page,
    outline: task.classify.model === undefined ? '' : outlineOf(pageAt(index)),
  }));
}
