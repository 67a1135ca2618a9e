import type { ParsedDocument } from '../../core/document/parsed.ts';
import { boundariesOf, type PageKind, pageKinds } from '../../core/split/boundaries.ts';
import { boundaryFeatures } from '../../core/split/features.ts';
import { isFilingNumber, titleReader } from '../../core/split/headings.ts';
import { type PageLine, printedPages } from '../../core/split/page-lines.ts';
import { maskedText, type PageProfile, profileOf } from '../../core/split/profile.ts';
import { signedFeatures } from '../../core/split/weights.ts';

export interface BoundaryExample {
  features: [string, number][];
  starts: boolean;
}

export interface ProfiledDocument {
  kinds: PageKind[];
  profiles: PageProfile[];
}

/** Users' documents lack some of the clues that these have. These are the shares of the copies in which: */
const SHARES = {
  filingNumberRemoved: 0.5,
  pageNumbersRemoved: 0.3,
  runningFooterRemoved: 0.6,
  /** Of the numbers in a form, those that differ in the next copy. The rest are the issuer's, such as its address. */
  numbersChanged: 0.5,
  /** And the share of the packets in which: */
  scannedAlike: 0.5,
};
const PAGE_NUMBER = /\b(?:page|seite):? ?\d+(?: ?(?:of|von|\/) ?\d+)?|^[-\s]*\d{1,3}[-\s]*$/i;
const EDGE_LINES = 3;

const readTitle = titleReader();

/** Gives a text with some of its longer numbers and dates changed, each in the same way wherever it stands. */
function renumbering(random: () => number): (text: string) => string {
  const changes = new Map<string, string>();
  return (text) =>
    text.replace(/\d[\d.,/-]{2,}\d/g, (number) => {
      const changed =
        changes.get(number) ??
        (random() < SHARES.numbersChanged
          ? number.replace(/\d$/, (digit) => String((Number(digit) + 1) % 10))
          : number);
      changes.set(number, changed);
      return changed;
    });
}

/** A copy of a document with some of its clues taken away; with `twice`, also the next copy of the same form. */
export function profiledCopies(document: ParsedDocument, random: () => number, twice = false): ProfiledDocument[] {
  const pages = [...document.pages.keys()].map(printedPages(document));
  const [noFiling, noNumbers, noFooter] = [
    SHARES.filingNumberRemoved,
    SHARES.pageNumbersRemoved,
    SHARES.runningFooterRemoved,
  ].map((share) => random() < share);
  const footers = pages.map(({ lines }) => lines.slice(-1).map(maskedText).join());
  const isFooter = (line: PageLine): boolean =>
    /\p{L}{5}/u.test(line.text) && footers.filter((text) => text === maskedText(line)).length > 1;
  const profilesOf = (rewrite: (text: string) => string): PageProfile[] =>
    pages.map((page) => {
      const lines = page.lines.flatMap((line, i) => {
        if (noFiling && i < 2 * EDGE_LINES && isFilingNumber(line.text)) return [];
        if (noFooter && i === page.lines.length - 1 && isFooter(line)) return [];
        const mayBeNumber = /\p{L}/u.test(line.text) || i < EDGE_LINES || i >= page.lines.length - EDGE_LINES;
        const text = noNumbers && mayBeNumber ? line.text.replace(PAGE_NUMBER, '').trim() : line.text;
        return text ? { ...line, text: rewrite(text) } : [];
      });
      return profileOf({ ...page, lines }, readTitle);
    });
  return [String, ...(twice ? [renumbering(random)] : [])].map((rewrite) => ({
    kinds: pageKinds(document),
    profiles: profilesOf(rewrite),
  }));
}

export function packetExamples(documents: ProfiledDocument[], random: () => number): BoundaryExample[] {
  // A packet that comes from one scanner has one page size.
  const alike = random() < SHARES.scannedAlike;
  const pages = documents.flatMap(({ kinds, profiles }) =>
    kinds.map((kind, i) => ({ kind, profile: profiles[i], starts: i === kinds.indexOf('text') })),
  );
  const boundaryAt = boundariesOf(
    pages.map(({ kind }) => kind),
    (index) => pages[index]?.profile as PageProfile,
  );
  return pages.flatMap(({ starts }, index) => {
    const boundary = boundaryAt(index);
    if (!boundary) return [];
    // An attachment stays with the document before it, so one that was filed alone teaches nothing. Nor does a copy that kept its numbers.
    const { page, first } = boundary;
    const keptNumbers = page.topCodes.size > 0 && [...page.topCodes].join() === [...first.topCodes].join();
    if (starts && (page.opening.attachment || keptNumbers)) return [];
    const features = boundaryFeatures(boundary);
    if (alike) Object.assign(features.starts, { pageSizeChanges: 0 });
    return { features: signedFeatures(features), starts };
  });
}
