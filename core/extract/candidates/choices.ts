import { withoutOverlaps } from '../../fields/found.ts';
import { anyOf } from '../../fields/word-list.ts';
import type { FieldQuery } from '../question/question.ts';
import { isAbout, isWeak, nameToWords, type Term, termsOf } from '../question/terms.ts';
import type { Body } from '../text/body.ts';
import { stem, stemsOf, wordsOf } from '../text/words.ts';
import { holding, spanOf, type ValueCandidate } from './candidate.ts';
import { passagesAbout } from './passages.ts';
import { clauseCandidates } from './phrases.ts';

const NEGATION = /^(?:no|not|neither|never|cannot|none|nothing)$/;
const FORBIDDEN =
  /\b(?:is|are|be) (?:strictly |expressly )?(?:prohibited|forbidden|excluded|not (?:allowed|permitted|required|included|provided))\b/i;
/** Questions that a prohibition answers with yes: "has a non-compete", "is assignment restricted". */
const ASKS_FOR_CLAUSE =
  /\b(?:clause|provision|non|anti|no|restrict\w*|prohibit\w*|forbid\w*|bar(?:s|red)?|limit\w*|cap(?:s|ped)?|waive\w*|not)\b|\bnon(?:compet|solicit|disparag)/i;
const FREE_OF_CLAUSE =
  /\b(?:nothing (?:in this|herein)|(?:is|are|remains?) free to|there (?:is|are|shall be) no|unlimited)\b/i;
const IDLE_NEGATION = /\b(?:not limited to|whether or not|not? (?:less|later|more) than|without limitation)\b/gi;
const NEGATION_AFTER = /^(?:\w+ ){0,2}(?:(?:is|are|was|were) not|cannot)\b|^(?:do|does|will|shall|may) not\b/;
const NEGATION_REACH_WORDS = 12;

/** "unsecured", for a question about "secured". */
const isOpposite = (word: string, terms: Term[]): boolean =>
  terms.some((term) => stem(word) === `un${term.stem}` || stem(word) === `non${term.stem}`);

/** Whether a sentence affirms what is asked, by the negations around the question's words in it. */
function affirms(sentence: string, { name, wording }: FieldQuery): boolean {
  if (ASKS_FOR_CLAUSE.test(wording.replace(/\bor not\b/gi, ''))) return !FREE_OF_CLAUSE.test(sentence);
  const strong = name.filter((term) => !isWeak(term));
  const words = wordsOf(sentence.replace(IDLE_NEGATION, ''));
  const hits = words.flatMap((word, index) => (isAbout(stem(word), strong) ? [index] : []));
  const [first = words.length] = hits;
  if (hits.some((hit) => words[hit - 1] === 'non' || isOpposite(words[hit] ?? '', strong))) return false;
  const negated =
    words.slice(Math.max(0, first - NEGATION_REACH_WORDS), first).some((word) => NEGATION.test(word)) ||
    NEGATION_AFTER.test(words.slice(first + 1, first + 5).join(' '));
  // "Shall not assign without consent" says that consent is needed.
  const without = hits.some((hit) => words.slice(Math.max(0, hit - 7), hit).includes('without'));
  return negated === without && !FORBIDDEN.test(sentence);
}

/** Sentences that say yes or no to a question. */
export function statementCandidates(body: Body, question: FieldQuery): ValueCandidate[] {
  return clauseCandidates(body, question).map((clause) => ({
    ...clause,
    value: affirms(String(clause.value), question),
  }));
}

function labelPattern(label: string): RegExp {
  const words = nameToWords(label)
    .split(' ')
    .map((word) => {
      const root = stem(word).replace(/i$/, '');
      return word.length > 4 && word.startsWith(root) ? `${anyOf([root])}\\p{L}{0,6}` : anyOf([word]);
    });
  return new RegExp(`(?<![\\p{L}\\d]|non[ -])${words.join('[\\s/&-]{0,3}')}(?![\\p{L}\\d])`, 'giu');
}

/** Where an enum's labels are printed, or words that mean the same. */
export function labelCandidates(body: Body, question: FieldQuery): ValueCandidate[] {
  const labels =
    question.field.type === 'enum' ? question.field.labels.filter((label) => nameToWords(label) !== '') : [];
  const printed = labels.flatMap((label) =>
    [...body.text.matchAll(labelPattern(label))].map((match): ValueCandidate => {
      const before = body.before(match.index, 20);
      const traits = holding({
        denied: /\b(?:not|no|nor|than) (?:an? |be |the )?$|[☐□] ?$|\[ \] ?$/i.test(before),
        inTitle: body.elementAt(match.index)?.type === 'title',
        otherForm: nameToWords(match[0]).replaceAll(' ', '') !== nameToWords(label).replaceAll(' ', ''),
      });
      return { ...spanOf(match), value: label, traits };
    }),
  );
  const labelStems = new Set(labels.flatMap(stemsOf));
  const meanings = labels
    .map((label) => ({ label, terms: termsOf(nameToWords(label)) }))
    .filter(({ terms }) => terms.length === 1);
  const implied = passagesAbout(body, question).flatMap((passage) =>
    [...body.slice(passage).matchAll(/\p{L}+/gu)].flatMap((match) => {
      const word = stem(match[0].toLowerCase());
      const meant = labelStems.has(word)
        ? []
        : meanings.filter(({ label, terms }) => !/^non/i.test(label) && isAbout(word, terms));
      return meant.map(({ label }) => ({ ...spanOf(match, passage.start), value: label, traits: ['implied'] }));
    }),
  );
  return withoutOverlaps([...printed, ...implied]);
}
