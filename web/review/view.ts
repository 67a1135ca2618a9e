import { OUT_OF_DATE } from '../../core/catalog/record.ts';
import type { ParsedDocument } from '../../core/document/parsed.ts';
import { fieldsOf } from '../../core/pipeline/tasks.ts';
import type { HistoryItem, ReviewView } from '../api.types.ts';
import type { Desk } from '../desk.ts';
import type { Row } from '../rows.ts';
import { correctionOf, revisionOf } from './revisions.ts';

function historyOf(row: Row): HistoryItem[] {
  const history = row.review?.history ?? [];
  const undone = new Set(history.flatMap((item) => (item.kind === 'undo' ? [item.undoes] : [])));
  return history.toReversed().flatMap((item): HistoryItem[] => {
    if (item.kind === 'undo' || item.kind === 'split') return [];
    const { id, at, replaced } = item;
    const [field, value] = item.kind === 'field' ? [item.field, item.value] : [null, item.type];
    const state = undone.has(id) ? 'undone' : correctionOf(row, field)?.id === id ? 'current' : 'replaced';
    return [{ id, at: new Date(at).toISOString(), field, value, replaced, state }];
  });
}

export function rowToReview(desk: Desk, row: Row, document: ParsedDocument | undefined): ReviewView {
  const { record, entry, version, review } = row;
  const schema = fieldsOf(version.pipeline, record.type);
  return {
    record: { ...record, warnings: record.warnings.filter((warning) => warning !== OUT_OF_DATE) },
    schema,
    revisions: {
      type: revisionOf(row, null),
      fields: Object.fromEntries(Object.keys(schema).map((name) => [name, revisionOf(row, name)])),
    },
    typeReviewed: review?.type !== undefined,
    history: historyOf(row),
    pages: document?.pages ?? [],
    parseHash: entry.parse?.hash ?? null,
    busy: desk.isBusy(record.id),
    outOfDate: record.warnings.includes(OUT_OF_DATE),
    temporalUrl: desk.backend.runtime.temporal.link(entry.workflow.id, entry.workflow.runId) ?? null,
  };
}
