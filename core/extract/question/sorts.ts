import { wordsOf } from '../../fields/words.ts';
import { HOLDER_OF_ROLE } from '../parties/role-words.ts';
import type { FieldQuery } from './question.ts';

/** What sort of name a field asks for. */
export type NameSort = 'person' | 'firm' | 'job';

const DESCRIPTION_WORDS_READ = 5;

/** Set where the field's first word for a role, or for a job, says which. */
export function sortWanted({ wording, kind }: FieldQuery): NameSort | undefined {
  const [name = '', description = ''] = wording.split('. ');
  const namesPerson = wordsOf(wording).some((word) => HOLDER_OF_ROLE.get(word) === 'person');
  if (
    kind === 'name' &&
    (/\b(?:job|occupation|position|capacity)\b/.test(name) ||
      (/\btitle\b/.test(name) && (namesPerson || /\bjob\b/i.test(description))))
  )
    return 'job';
  if (/\b(?:person|individual) or\b|\bor (?:an? )?(?:person|individual)\b/i.test(wording)) return undefined;
  if (/\b(?:signed|approved|prepared|reviewed) by\b/.test(name)) return 'person';
  const holders = [...wordsOf(name).reverse(), ...wordsOf(description).slice(0, DESCRIPTION_WORDS_READ)];
  return holders.map((word) => HOLDER_OF_ROLE.get(word)).find((holder) => holder === 'person' || holder === 'firm');
}
