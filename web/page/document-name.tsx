import type { JSX } from 'preact';
import type { DocumentLink } from '../api/answers.ts';
import { fileName, folderOf, pagesInWords } from './words.ts';

/** The file's name, a part's pages, and the folder. Where room is short, the folder is cut first. */
export function DocumentName({ path, page_range }: Pick<DocumentLink, 'path' | 'page_range'>): JSX.Element {
  const folder = folderOf(path);
  return (
    <span class="document-name" title={path}>
      <bdi class="cut">{fileName(path)}</bdi>
      {page_range && <span class="page-range">{pagesInWords(...page_range)}</span>}
      {folder && (
        <span class="folder cut">
          <bdi dir="ltr">{folder}</bdi>
        </span>
      )}
    </span>
  );
}
