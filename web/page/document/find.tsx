import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { PageQuote } from '../../api/answers.ts';
import { apiUrl } from '../api.ts';
import { useAnswer } from '../use-answer.ts';
import { useKeys } from '../use-keys.ts';

export interface Search {
  words: string;
  /** Undefined until the answer for these words has come. */
  matches: PageQuote[] | undefined;
  current: PageQuote | undefined;
  set(words: string): void;
  next(): void;
}

export function useSearch(id: string): Search {
  const [{ words, nth }, setState] = useState({ words: '', nth: 0 });
  const url = words.trim().length > 1 ? apiUrl(`documents/${id}/matches`, { q: words }) : undefined;
  const answer = useAnswer<PageQuote[]>(url);
  const matches = url === answer.url ? answer.data : undefined;
  return {
    words,
    matches,
    current: matches?.[nth % matches.length],
    set: (next) => setState({ words: next, nth: 0 }),
    next: () => setState({ words, nth: nth + 1 }),
  };
}

/** The pages are pictures, which the browser's own search cannot read. */
export function Find({ search, onTake }: { search: Search; onTake(quote: PageQuote): void }): JSX.Element {
  const { words, matches, current } = search;
  const input = useRef<HTMLInputElement>(null);
  useKeys({ '/': () => input.current?.select() });

  function leave(taken?: PageQuote): void {
    input.current?.blur();
    search.set('');
    if (taken) onTake(taken);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') leave();
    if (event.key !== 'Enter') return;
    // The focus may move to the editor, where this key would save.
    event.preventDefault();
    if (!event.shiftKey) search.next();
    else if (current) leave(current);
  }

  return (
    <div class="find">
      <input
        ref={input}
        type="search"
        aria-label="Find in the document"
        placeholder="Find in the document"
        maxLength={200}
        value={words}
        onInput={({ currentTarget }) => search.set(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {matches && (
        <span class="muted">{current ? `${matches.indexOf(current) + 1} of ${matches.length}` : 'No match'}</span>
      )}
    </div>
  );
}
