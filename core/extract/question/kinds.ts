import { findAmounts } from '../../fields/amounts.ts';
import { findDates } from '../../fields/dates.ts';
import { findDurations } from '../../fields/durations.ts';
import { wordList } from '../../fields/word-list.ts';
import { HOLDER_OF_ROLE } from '../parties/role-words.ts';
import { wordsOf } from '../text/words.ts';

const KINDS = [
  'date',
  'duration',
  'amount',
  'number',
  'frequency',
  'place',
  'address',
  'party',
  'email',
  'phone',
  'url',
  'code',
  'currency',
  'name',
  'clause',
  'label',
  'statement',
] as const;
/** The sort of candidate that can answer a field. */
export type ValueKind = (typeof KINDS)[number];

const KIND_OF_WORD = new Map<string, ValueKind | undefined>([
  ...[...HOLDER_OF_ROLE.keys()].map((word) => [word, 'party'] as const),
  ...wordList('kinds').flatMap(([name, ...words]) =>
    words.map((word) => [word, KINDS.find((kind) => kind === name)] as const),
  ),
]);
const PREPOSITION = /\s(?:of|for|to|in|on|at|by|from|per|that|which|whose|who|when|where|under|with|is|are|if|as)\s.*/s;
/** Heads that take their meaning from the word before: an email address, a phone number, an interest payment term. */
const VAGUE_HEADS = new Set(['address', 'number', 'no', 'code']);

/** The kind of a noun phrase is that of its head, the last word before any preposition. */
function kindOfPhrase(phrase: string): ValueKind | undefined {
  const words = wordsOf(phrase).join(' ');
  if (/^(?:the |total )*(?:number|num|no) of |^(?:num|n) |^how many /.test(words)) return 'number';
  if (/^\w+ed by$/.test(words)) return 'party';
  const asking = /^(?:how (\w+)|(who|when|where))\b/.exec(words);
  if (asking) return KIND_OF_WORD.get(asking[1] ?? asking[2] ?? '');
  const nouns = words
    .replace(/^(?:\w+ ){0,3}names? of /, '')
    .replace(PREPOSITION, '')
    .split(' ');
  const [head = '', before = ''] = nouns.filter((word) => !/^(?:names?|legal|full|\d+|[ab])$/.test(word)).reverse();
  const qualified = VAGUE_HEADS.has(head) ? KIND_OF_WORD.get(before) : undefined;
  return qualified && ['email', 'phone', 'url', 'currency'].includes(qualified) ? qualified : KIND_OF_WORD.get(head);
}

function kindOfExamples(examples: string): ValueKind | undefined {
  if (findDates(examples).length > 0 || /yyyy/i.test(examples)) return 'date';
  if (findAmounts(examples).length > 0) return 'amount';
  if (/\b(?:monthly|quarterly|annually|net \d)/i.test(examples)) return 'frequency';
  return findDurations(examples).length > 0 ? 'duration' : undefined;
}

/** What a plain string is after, judged by its examples, its name and its description, in that order. */
export function inferKind(name: string, asked: string, examples: string): ValueKind {
  const [opening = ''] = asked.split(/[,.;:(]/);
  const named = /\bnames?\b/i.test(`${name} ${opening}`);
  const isName = /\bnames?\b/.test(name) || /^(?:the )?(?:full |legal )?name of/i.test(opening);
  // A "principal" is a sum, but a "principal name" is not.
  const asName = (kind: ValueKind | undefined): ValueKind | undefined =>
    isName && kind !== 'party' && kind !== 'place' ? undefined : kind;
  const byName = asName(kindOfPhrase(name));
  const byDescription = asName(kindOfPhrase(opening));
  // Many names serve for several kinds ("notice", "interest", "effective"), and a description that opens plainly decides.
  const plainly = /^(?:the )?(?:date|day|how (?:long|much|often)|amount|percentage|length|address|name of)\b/i.test(
    opening,
  );
  return (
    kindOfExamples(examples) ??
    (plainly || (byDescription === 'party' && byName === 'amount')
      ? (byDescription ?? byName)
      : (byName ?? byDescription)) ??
    (/\blegal name\b/i.test(opening) ? 'party' : undefined) ??
    (named
      ? 'name'
      : name
          .split(' ')
          .map((word) => KIND_OF_WORD.get(word))
          .find((kind) => kind && kind !== 'party')) ??
    'name'
  );
}
