import { displayPath } from '../document/source.ts';
import type { Review } from './corrections.ts';
import type { Entry } from './entry.ts';

const SURE_SPLIT = 0.9;

function splitWarning({ parse, split }: Entry): string | undefined {
  if (split) {
    return split.confidence < SURE_SPLIT ? 'where this document starts or ends is unsure; check its pages' : undefined;
  }
  const starts = parse?.laterStarts ?? [];
  if (starts.length === 0) return undefined;
  const pages = `${starts.length === 1 ? 'page' : 'pages'} ${starts.join(', ')}`;
  return `the file seems to hold several documents, with a new one on ${pages}; add "split: auto" to the pipeline file`;
}

/** A reviewer who has split the file, or has said that it is one document, has settled the question. */
export const fileNeedsReview = (entry: Entry, review?: Review): boolean =>
  !review?.split && splitWarning(entry) !== undefined;

/** What is wrong with a row's file, as opposed to its values. */
export function fileWarnings(entry: Entry, review?: Review): string[] {
  return [
    entry.source.missing && 'the file is gone from its source; "goldleaf run --prune" removes such rows',
    entry.sameAs !== undefined && `the file has the same content as "${displayPath(entry.sameAs)}"`,
    !review?.split && splitWarning(entry),
  ].filter((warning) => typeof warning === 'string');
}
