import { band, type Candidate, holding } from '../candidates/candidate.ts';
import type { Question } from '../question/question.ts';
import { coverage } from '../rank/coverage.ts';
import type { Features } from '../rank/linear.ts';
import type { Body } from '../text/body.ts';
import { stemsOf } from '../text/words.ts';
import { anyOf } from '../values/word-list.ts';
import { shortens } from './aliases.ts';
import { looksLikePerson } from './entities.ts';
import type { Party } from './parties.ts';

const DEEDS_CHARS = 40_000;
const DEEDS_KEPT = 25;
const CONTENDER = 0.15;
const MENTIONS_KEPT = 3;
const PREDICATE =
  '\\)?,? ((?:shall|will|agrees?|hereby|is|has|desires?|wishes|would|owns|provides|operates|grants|engages|appoints|retains|[a-z]{3,12}s)\\b[^.;\\n]{0,90})';

/** The start of each thing that the party is said to be or do: "shall provide the hosting", "desires to buy". */
function deedsOf(body: Body, party: Party): string[][] {
  const names = [...party.aliases, party.name, party.name.replace(/^the /i, '').split(/[ ,]/)[0] ?? ''].filter(
    (name) => name.length > 1,
  );
  const subject = new RegExp(`(?<!\\b(?:to|by|of|for|with|from) (?:the )?)\\b${anyOf(names)}${PREDICATE}`, 'gi');
  return [...body.after(0, DEEDS_CHARS).matchAll(subject)]
    .slice(0, DEEDS_KEPT)
    .map((match) => stemsOf(match[1] ?? '').slice(0, 10));
}

const AUXILIARY = /^(?:shall|will|agre|herebi|to|be|ha|the|a|an|also|and|it|us|reason|commerci|best|effort|promptli)$/;

function deedCues(deeds: string[][]): string[] {
  return deeds.flatMap((words, index) => {
    const [verb = '', object = ''] = words.filter((word) => !AUXILIARY.test(word));
    return [
      `does=${verb}`,
      `does=${verb} ${object}`,
      ...(index < 2 ? [`firstDoes=${verb}`, `firstDoes=${verb} ${object}`] : []),
    ];
  });
}

function aliasEvidence(party: Party, { name, description }: Question): Features {
  const aliases = party.aliases.map(stemsOf);
  const best = (score: (alias: string[]) => number): number => Math.max(0, ...aliases.map(score));
  return [
    ['alias', best((alias) => coverage(name, alias, 'same'))],
    ['aliasRelated', best((alias) => coverage(name, alias, 'related'))],
    ['aliasDescribed', best((alias) => coverage(description, alias, 'related'))],
    ['inOwnName', coverage([...name, ...description], stemsOf(party.name), 'same')],
  ];
}

function deedEvidence(deeds: string[][], { name, description }: Question): Features {
  const terms = [...name, ...description];
  const total = (some: string[][], reach: number, match: 'same' | 'related'): number =>
    Math.log1p(some.reduce((sum, words) => sum + coverage(terms, words.slice(0, reach), match), 0));
  return [
    ['deedVerb', total(deeds, 3, 'related')],
    ['deedWords', total(deeds, 10, 'same')],
    ['firstDeeds', total(deeds.slice(0, 3), 10, 'related')],
  ];
}

/** Each name as the holder of the role that a question asks for. */
export function roleCandidates(body: Body, question: Question, parties: Party[]): Candidate[] {
  const likely = parties.filter(({ chance }) => chance >= 0.5);
  const hasRole = (party: Party): boolean =>
    party.aliases.some((alias) => coverage(question.name, stemsOf(alias), 'related') > 0.6);
  const roleIsTaken = parties.some((party) => party.chance >= CONTENDER && hasRole(party));
  return parties.flatMap((party): Candidate[] => {
    const contends = party.chance >= CONTENDER;
    const person = looksLikePerson(party) && !party.cues.includes('sort=words');
    if (!contends && !person && !party.shown.hasLegalForm && !hasRole(party)) return [];
    const deeds = contends ? deedsOf(body, party) : [];
    const roles = party.aliases.filter((alias) => !shortens(alias, party.name));
    const evidence: Features = [
      ['isParty', Math.log(party.chance + 0.002) / 3],
      ...aliasEvidence(party, question),
      ...deedEvidence(deeds, question),
    ];
    const traits = holding({
      contends,
      roleIsAnothers: roleIsTaken && !hasRole(party),
      hasOtherRole: contends && roles.length > 0 && !hasRole(party),
    });
    const cues = [
      ...roles.flatMap(stemsOf).map((word) => `role=${word}`),
      ...deedCues(deeds),
      ...holding({ person }),
      band('order', likely.indexOf(party), [0, 1, 2]),
    ];
    const mentions = contends ? [party.first] : party.mentions.slice(0, MENTIONS_KEPT);
    return mentions.map((mention) => ({
      start: party.shown.start,
      end: party.shown.end,
      mention,
      value: party.name,
      traits,
      evidence,
      cues,
    }));
  });
}
