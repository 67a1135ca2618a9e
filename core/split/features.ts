import { isDivision, isNumberedClause } from './headings.ts';
import type { PageLine } from './page-lines.ts';
import { isProseLine, maskedText, type PageProfile } from './profile.ts';

/** The pages around a place where a document may start. Blank and unread pages are left out. */
export interface Boundary {
  /** The nearest first; never empty. */
  before: PageProfile[];
  page: PageProfile;
  next: PageProfile | undefined;
  /** The file's first page. */
  first: PageProfile;
  /** The sheet that comes just before the page, if it may part two documents. */
  after: 'separator' | 'blank' | undefined;
}

/** Features that speak for a new document are named in `starts`, and those against in `continues`: none may change sides. */
export interface BoundaryFeatures {
  starts: Record<string, number | boolean | undefined>;
  continues: Record<string, number | boolean | undefined>;
}

export const PAGES_BEFORE = 3;

const TOLERANCES = {
  /** Changes, as shares, that count in full. */
  pageSize: 0.02,
  lineHeight: 0.15,
  characterWidth: 0.15,
  leftMargin: 0.03,
  /** A page with fewer words is a cover or a divider, unless it is a form. */
  sparseWords: 90,
  /** A first page with fewer is surely a cover, if the next has many more. */
  coverWords: 25,
  formDigits: 0.06,
  formProse: 0.7,
  /** Two pages that share this much of their words were printed from one template. */
  copyOverlap: 0.75,
  /** Two pages whose tops share this much of their words are on one form. */
  sameFormOverlap: 0.5,
  fullPageShare: 0.8,
  /** The overlap of words or names that any two texts have, and that of two pages of one document. */
  vocabulary: { unrelated: 0.25, related: 0.6 },
  names: { unrelated: 0.15, related: 0.6 },
  minNames: 4,
  edgeLines: 3,
};

const clamp = (value: number): number => Math.max(0, Math.min(1, value));
const change = (a: number, b: number, full: number): number => clamp(Math.abs(a - b) / (Math.max(a, b) || 1) / full);
const sharedCount = (a: Set<string>, b: Set<string>): number => [...a].filter((word) => b.has(word)).length;
const overlap = (a: Set<string>, b: Set<string>): number => sharedCount(a, b) / (Math.sqrt(a.size * b.size) || 1);
const isForm = ({ digits, prose, identifiers }: PageProfile): boolean =>
  prose < TOLERANCES.formProse && digits > TOLERANCES.formDigits / (identifiers.size > 0 ? 2 : 1);
const isSparse = (page: PageProfile): boolean => page.words < TOLERANCES.sparseWords && !isForm(page);
const areCopies = (a: PageProfile, b: PageProfile): boolean =>
  overlap(a.vocabulary, b.vocabulary) > TOLERANCES.copyOverlap;
const hasWords = (masked: string): boolean => /\p{L}{3}/u.test(masked.replace(/page|of/g, ''));

/** A page's lines without its number and the lines at its edges that a neighbour has too. */
function bodyOf({ lines }: PageProfile, neighbours: (PageProfile | undefined)[]): PageLine[] {
  const { edgeLines } = TOLERANCES;
  const edgesOf = (all: PageLine[]): PageLine[] => [...all.slice(0, edgeLines), ...all.slice(-edgeLines)];
  const running = new Set(neighbours.flatMap((other) => edgesOf(other?.lines ?? []).map(maskedText)));
  const margins = new Set(
    edgesOf(lines).filter((line) => running.has(maskedText(line)) || !hasWords(maskedText(line))),
  );
  return lines.filter((line) => !margins.has(line) || isNumberedClause(line.text));
}

function numbering({ before, page, next }: Boundary, previous: PageProfile): BoundaryFeatures {
  const [own, last] = [page.number, previous.number];
  const follows = before.some(({ number }, back) => own && own.value > 1 && number?.value === own.value - back - 1);
  const isFirst = own?.value === 1 && !own.ofPart;
  return {
    starts: {
      firstPageWorded: isFirst && own.worded,
      firstPageOfTotal: isFirst && own.total !== undefined,
      firstPageAfterNumbered: isFirst && last !== undefined && !last.ofPart,
      nextIsSecondPage: (!own || isFirst) && next?.number?.value === 2 && !next.number.ofPart,
      afterLastPage: last?.total !== undefined && last.value === last.total,
      numberingStops: !own && last !== undefined,
    },
    continues: {
      numberFollows: follows,
      laterPage: own !== undefined && own.value > 1,
      laterPageWorded: own !== undefined && own.value > 1 && own.worded,
      numberOfPart: own?.ofPart,
      pagesRemain: last?.total !== undefined && last.value < last.total && !isFirst,
      numberSkipsPage: !own && last !== undefined && next?.number?.value === last.value + 2,
    },
  };
}

function opening({ before, page, first }: Boundary, previous: PageProfile): BoundaryFeatures {
  const { title, opening: signs } = page;
  const isRepeated = title !== undefined && before.some((other) => other.title?.text === title.text);
  const isNew = title !== undefined && !isRepeated && !signs.attachment;
  const filingNumberRuns = previous.opening.filingNumber && previous.header.some((line) => page.header.includes(line));
  const afterCover = isSparse(previous) && !previous.closing.signature;
  return {
    starts: {
      title: isNew,
      largeTitle: isNew && title.large,
      titleOfOtherKind:
        isNew && title.beforeProse && before.some((other) => other.title && other.title.kind !== title.kind),
      titleLikeFirst: isNew && title.kind === first.title?.kind,
      titleOnForm: title !== undefined && isForm(page),
      filingNumber: signs.filingNumber && !filingNumberRuns,
      filingNumberWithOpening: signs.filingNumber && !filingNumberRuns && (isNew || signs.preamble || signs.salutation),
      preamble: signs.preamble && !signs.attachment,
      salutation: signs.salutation && !signs.attachment,
      dateAtTop: signs.date,
      addressAtTop: signs.address && (isForm(page) || signs.date),
      topLikeFirst: clamp(2 * (overlap(page.topWords, first.topWords) - overlap(page.topWords, previous.topWords))),
    },
    continues: {
      attachment: signs.attachment,
      contents: signs.contents && !signs.filingNumber,
      afterContents:
        before.some((other) => other.opening.contents) || (previous.number?.ofPart && previous.number.value === 0),
      afterTitledCover: afterCover && previous.title !== undefined,
      repeatsCover: afterCover
        ? sharedCount(previous.vocabulary, page.vocabulary) / (previous.vocabulary.size || 1)
        : 0,
      afterAttachmentCover: isSparse(previous) && previous.opening.attachment,
      afterAttachment: before.some((other) => other.opening.attachment),
      titleRepeatsInProse: isRepeated && !isForm(page) && !areCopies(page, first),
      noOpening: !title && !signs.filingNumber && !signs.preamble && !signs.salutation && !isForm(page),
      signaturePage: page.closing.signature && !previous.closing.signature,
    },
  };
}

function flow({ before, page, next, first }: Boundary, previous: PageProfile): BoundaryFeatures {
  const [firstLine] = bodyOf(page, [previous, next]);
  const lastLine = bodyOf(previous, [page, before[1]]).at(-1);
  const [start, end] = [firstLine?.text ?? '', lastLine?.text ?? ''];
  const endsInProse = lastLine !== undefined && isProseLine(lastLine) && !isForm(previous);
  const isNewProse = !isForm(page) && !areCopies(page, first);
  const filled = (lastLine?.box[3] ?? 0) / previous.height;
  const shares = (side: 'header' | 'footer'): boolean =>
    page[side].some((line) => hasWords(line) && previous[side].includes(line));
  const ran = (side: 'header' | 'footer'): boolean =>
    previous[side].some((line) => hasWords(line) && before[1]?.[side].includes(line));
  const starts = (side: 'header' | 'footer'): boolean =>
    page[side].some((line) => hasWords(line) && next?.[side].includes(line));
  return {
    starts: {
      afterSignature: previous.closing.signature,
      soonAfterSignature: before.some(({ closing }) => closing.signature),
      afterShortPage: clamp(1 - filled / TOLERANCES.fullPageShare),
      marginTextStops: (['header', 'footer'] as const).some((side) => ran(side) && !shares(side)),
      marginTextStarts: starts('footer') && !shares('footer'),
    },
    continues: {
      opensInLowerCase: /^\p{Ll}{2,}[ ,.]/u.test(start) && !isForm(page),
      opensWithClause: isNumberedClause(start) || isDivision(start),
      opensWithProse: firstLine !== undefined && isProseLine(firstLine) && / \p{Ll}{4}/u.test(start),
      afterOpenSentence: endsInProse && /[\p{Ll},;]$/u.test(end),
      afterContinued: previous.closing.continued,
      sameHeaderInProse: shares('header') && isNewProse,
      sameFooter: shares('footer') && !areCopies(page, first) && !(isForm(page) && isForm(previous)),
    },
  };
}

function content({ before, page, next, first }: Boundary, previous: PageProfile): BoundaryFeatures {
  const seen = (key: 'names' | 'vocabulary', pages: (PageProfile | undefined)[]): number => {
    const words = pages.flatMap((one) => [...(one?.[key] ?? [])]);
    const { unrelated, related } = TOLERANCES[key];
    const known = words.filter((word) => before.some((other) => other.vocabulary.has(word))).length;
    return words.length < TOLERANCES.minNames ? 0.5 : clamp((known / words.length - unrelated) / (related - unrelated));
  };
  const labels = [...page.identifiers.keys()].filter((label) => previous.identifiers.has(label));
  const changed = labels.filter((label) => page.identifiers.get(label) !== previous.identifiers.get(label));
  const onSameForm = overlap(page.topWords, previous.topWords) > TOLERANCES.sameFormOverlap && isForm(page);
  const codes = Math.min(page.topCodes.size, previous.topCodes.size);
  const keptCodes = sharedCount(page.topCodes, previous.topCodes) / (codes || 1);
  const repeatsFirst = previous !== first && areCopies(page, first) && !areCopies(page, previous);
  const differs = changed.length > 0 || (codes > 0 && keptCodes < 1);
  const codesStay = codes > 0 && !differs;
  // Another copy of a form has the words and names of the last, which then say nothing.
  const unlessCopy = Number(!repeatsFirst && !onSameForm);
  const bothProse = Math.min(page.prose, previous.prose);
  return {
    starts: {
      identifierChanges: changed.length > 0,
      identifierChangesOnSameForm: onSameForm && changed.length > 0,
      repeatsFirst,
      afterTotal: previous.closing.total && isForm(previous) && !(onSameForm && codesStay),
      totalOnBoth: onSameForm && !codesStay && page.closing.total && previous.closing.total,
      otherCopyAfterTotal: onSameForm && differs && previous.closing.total,
      signedCopy: areCopies(page, previous) && previous.closing.signature && page.opening.preamble,
      dateChanges: onSameForm && page.firstDate !== previous.firstDate,
      codesChangeOnSameForm: onSameForm && codes > 0 && keptCodes < 1,
      newIdentifier: page.identifiers.size > labels.length && isForm(page),
      pageSizeChanges:
        Math.max(
          change(page.width, previous.width, TOLERANCES.pageSize),
          change(page.height, previous.height, TOLERANCES.pageSize),
        ) * Number(page.width > page.height === previous.width > previous.height),
      lineHeightChanges: change(page.lineHeight, previous.lineHeight, TOLERANCES.lineHeight),
      fontChanges: bothProse * change(page.characterWidth, previous.characterWidth, TOLERANCES.characterWidth),
      marginChanges: clamp(Math.abs(page.leftMargin - previous.leftMargin) / TOLERANCES.leftMargin),
    },
    continues: {
      identifierStays: labels.length > 0 && changed.length === 0,
      codesStay: changed.length > 0 ? 0 : keptCodes,
      allCodesStay: codesStay,
      namesSeen: unlessCopy * seen('names', [page]),
      namesSeenAhead: unlessCopy * seen('names', [page, next]),
      namesOfFirstPage:
        previous === first || repeatsFirst || isForm(page) ? 0 : clamp(2 * overlap(page.names, first.names)),
      wordsSeen: unlessCopy * seen('vocabulary', [page]),
      sparse: isSparse(page),
      nearlyEmpty: page.words < TOLERANCES.coverWords && !page.closing.total && (!next || !page.title),
    },
  };
}

export const followsCover = ({ before: [previous], page, first }: Boundary): boolean =>
  previous === first &&
  first.words < TOLERANCES.coverWords &&
  !first.closing.total &&
  page.words > TOLERANCES.sparseWords;

export function boundaryFeatures(boundary: Boundary): BoundaryFeatures {
  const [previous = boundary.first] = boundary.before;
  const groups = [numbering, opening, flow, content].map((group) => group(boundary, previous));
  return {
    starts: Object.assign({}, ...groups.map(({ starts }) => starts)),
    continues: Object.assign({}, ...groups.map(({ continues }) => continues)),
  };
}
