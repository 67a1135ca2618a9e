import { stem, wordsOf } from '../text/words.ts';

/**
 * What a yes means: that something is forbidden, permitted or required, that it is so, or only that the document has a
 * provision on it, which may well be worded with a "not" ("liability shall not exceed").
 */
export type Stance = 'forbids' | 'permits' | 'requires' | 'states' | 'provides';

const STANCES: [Stance, RegExp][] = [
  [
    'forbids',
    /\b(?:no(?! reason| cause| charge| cost)|not|non\w*|anti|cannot|never|restrict\w*|prohibit\w*|forbid\w*|bar(?:s|red)?|ban(?:s|ned)?|prevent\w*)\b/,
  ],
  [
    'provides',
    /\b(?:clause|provision|limit\w*|cap(?:s|ped)?|exempt\w*|excus\w*|exclu[ds](?:ed?|es|ion)|confidential\w*)\b/,
  ],
  ['requires', /\b(?:must|requir\w*|needs?|needed|ha(?:s|ve) to|obliged|mandatory)\b/],
  ['permits', /\b(?:may|can|allow\w*|permit\w*|entitled|right to|\w{4,}able)\b/],
];

const FUNCTION_WORDS = new Set(
  wordsOf(`0 a an the of to in on at by for from with as and or is are was were be been being it its itself this that these
    those which who whom whose what when where whether how if any anyone all each every either both there their they them
    he she his her has have had do does did shall will would can cannot could may must should s e g i eg ie etc such not
    no non anti than then so into under up out about per some too also one other another true false yes flag field
    document contract agreement party clause provision contain present exist stated specified mentioned get go come
    allowed permitted required need prohibited forbidden barred banned include counterparty side we our us you your`).map(
    stem,
  ),
);

/** Words that give a question its form and stance, and say nothing of its subject. */
export const isFunctionWord = (word: string): boolean => FUNCTION_WORDS.has(word);

export function stanceOf(name: string, description: string): Stance {
  const wording = `${name} ${description}`
    .toLowerCase()
    .replace(/\bor not\b|\b(?:false|no) (?:if|when|otherwise).*/g, '');
  return STANCES.find(([, pattern]) => pattern.test(wording))?.[0] ?? 'states';
}

/** How a sentence speaks of a question's subject. */
export interface Polarity {
  negated: boolean;
  /** It says that someone may, or that nothing stops them. */
  permissive: boolean;
  /** "Not without": the subject is a condition. */
  conditional: boolean;
}

const IDLE_NEGATION =
  /\b(?:not limited to(?! ?\d| ?\$)|whether or not|not? (?:less|later|more|fewer|earlier) than|without limit\w*|not only|(?:at|for) no\b|no\.|not be unreasonably|(?:that|which|who) (?:is|are|has|have|does|do) not)/g;
/** A negation reaches no further than these. */
const SCOPE_END = /[;:]|\bbut\b|\bprovided,? (?:that|however)|\bhowever\b|,? and (?=shall|will|may|must)/;
const CONDITION = /^\W*(?:if|unless|where|when|in the event)\b[^,]*,|\b(?:if|unless)\b.*/;
const NEGATION =
  /^(?:no|not|neither|nor|never|cannot|none|nothing|nobody|denie[sd]|excludes?|refrain|prohibited|forbidden)$/;
const DENIAL_AFTER =
  /^(?:\S+ ){0,5}?(?:(?:is|are|was|were|be) (?:\w+ly )?(?:not|never|prohibited|forbidden|banned|excluded|optional|unavailable|unpaid)|(?:do|does|did|will|shall|may|must|need) not|cannot)\b/;
const NOT_PREVENTED = /\b(?:nothing|not)\b.{0,80}?\b(?:prevent|restrict|prohibit|preclude)/;
const PERMISSION = /\b(?:may|can|free(?:ly| to)|right to|entitled|permitted|allowed|welcome)\b/;
/** A form's line that is answered with no, or that stands beside an empty box. */
const DECLINED = /[:?\t] ?(?:no|none|false)\.?$|^(?:[☐□]|\[ ?\])[^☑☒]*$/i;
const WITHOUT_REACH_WORDS = 7;

/** `subject` holds the stems that stand for the question's most telling word in this sentence. */
export function polarityOf(sentence: string, subject: Map<string, number>, asked: string): Polarity {
  if (DECLINED.test(sentence)) return { negated: true, permissive: false, conditional: false };
  const parts = sentence.toLowerCase().replace(IDLE_NEGATION, ' ').split(SCOPE_END);
  const strengthIn = (text: string): number[] => wordsOf(text).map((word) => subject.get(stem(word)) ?? 0);
  const best = parts.map((part) => Math.max(0, ...strengthIn(part)));
  const strongest = Math.max(...best);
  const whole = parts[best.indexOf(strongest)] ?? '';
  const main = whole.replace(CONDITION, '');
  const part = strengthIn(main).includes(strongest) ? main : whole;
  if (NOT_PREVENTED.test(part)) return { negated: false, permissive: true, conditional: false };

  const words = wordsOf(part);
  const at = strengthIn(part).indexOf(strongest);
  const [before, word] = [words.slice(0, at), stem(words[at] ?? '')];
  const prefixed = before.at(-1) === 'non' || word === `un${asked}` || word === `non${asked}`;
  const freeOf = /\bfree (?:of|from)$/.test(before.slice(-2).join(' '));
  const denied = before.some((each) => NEGATION.test(each)) || DENIAL_AFTER.test(words.slice(at + 1).join(' '));
  const without = before.slice(-WITHOUT_REACH_WORDS).includes('without');
  return {
    negated: prefixed || freeOf || denied,
    permissive: !denied && PERMISSION.test(part),
    conditional: without || (denied && words.slice(at).includes('without')),
  };
}

/** Whether a sentence of this polarity, if it is about the question at all, answers it with no. */
export function contradicts(stance: Stance, { negated, permissive, conditional }: Polarity): boolean {
  if (stance === 'forbids') return permissive && !negated;
  if (stance === 'requires') return negated !== conditional;
  return negated;
}
