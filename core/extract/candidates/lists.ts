import type { TextSpan } from '../../fields/found.ts';
import { tidy } from '../../fields/found.ts';
import { coverage } from '../question/coverage.ts';
import type { FieldQuery } from '../question/question.ts';
import { isWeak } from '../question/terms.ts';
import type { Body } from '../text/body.ts';
import { stemsOf } from '../text/words.ts';
import { spanOf, type ValueCandidate } from './candidate.ts';
import { passagesAbout } from './passages.ts';

const LIST_REACH_CHARS = 4000;
const LEAD_IN = /:\s|\b(?:means|consists? of|comprises?|namely,?) |\n/;
const MARKED_ITEM =
  /\s{0,3}(?:(?:and|or) )?(?:[•●▪◦·*–-]|\((?:[a-z]|[ivx]{1,4}|\d{1,2})\)|(?:[a-z]|\d{1,2})[.)])\s{1,3}((?:(?![;,]? (?:and |or )?\((?:[a-z]|[ivx]{1,4})\) |\.\s)[^\n]){2,400})[;,.]?/gy;
const PLAIN_ITEM = /(?:^|[,;] (?:and |or )?| and )((?:(?! and )[^,;.\n]){2,80})/gy;

function itemsFrom(body: Body, from: number, sentence: TextSpan): ValueCandidate[] {
  const marked = [...body.after(from, LIST_REACH_CHARS).matchAll(MARKED_ITEM)];
  const matches = marked.length > 1 ? marked : [...body.text.slice(from, sentence.end).matchAll(PLAIN_ITEM)];
  return matches.map((match) => {
    const item = (match[1] ?? '').replace(/[;,.]?(?: and| or)?$/, '');
    const start = spanOf(match, from).start + match[0].lastIndexOf(item);
    return { start, end: start + item.length, value: tidy(item), traits: [] };
  });
}

/** The items after the first heading or lead-in that holds all of a question's name: "The deliverables are: (a) …". */
export function listedItems(body: Body, question: FieldQuery): ValueCandidate[] {
  const terms = question.name.every(isWeak) ? question.name : question.name.filter((term) => !isWeak(term));
  const passages = passagesAbout(body, question);
  for (const match of ['same', 'related'] as const) {
    for (const passage of passages) {
      const leadIn = LEAD_IN.exec(body.slice(passage));
      if (leadIn === null || coverage(terms, stemsOf(body.after(passage.start, leadIn.index)), match) < 1) continue;
      const items = itemsFrom(body, spanOf(leadIn, passage.start).end, passage);
      if (items.length > 1) return items;
    }
  }
  return [];
}
