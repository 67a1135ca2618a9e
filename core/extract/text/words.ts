import { wordList } from '../../fields/word-list.ts';
import { stem } from '../../fields/words.ts';

export { stem, stemsOf, wordsOf } from '../../fields/words.ts';

const groups = wordList('related').map((words) => words.map(stem));

export const relatedStems = (word: string): Set<string> =>
  new Set(groups.filter((group) => group.includes(word)).flat());
