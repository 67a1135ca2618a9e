import type { PdfBlock } from '../../pdf-builder.ts';

type Clause = [heading: string, ...paragraphs: string[]];

/** A heading to each clause, and its paragraphs numbered 1.1, 1.2… with hanging indents. */
export const sections = (clauses: Clause[]): PdfBlock[] =>
  clauses.flatMap(([heading, ...paragraphs], index) => [
    { heading: `${index + 1}. ${heading}` },
    ...paragraphs.map((text, at) => ({ text, marker: `${index + 1}.${at + 1}` })),
  ]);

/** The heading runs into the clause's first paragraph; the others are lettered. */
export const runIn = (clauses: Clause[]): PdfBlock[] =>
  clauses.flatMap(([heading, first, ...rest], index) => [
    `${index + 1}. ${heading}. ${first}`,
    ...rest.map((text, at) => ({ text, indent: 20, marker: `(${'abcdef'[at]})` })),
  ]);

/** Plain paragraphs under numbered articles. */
export const articles = (clauses: Clause[]): PdfBlock[] =>
  clauses.flatMap(([heading, ...paragraphs], index) => [
    { heading: `ARTICLE ${index + 1}. ${heading.toUpperCase()}` },
    ...paragraphs,
  ]);

export const signatures = (...signers: [party: string, title: string][]): PdfBlock => ({
  columns: signers.map(([party, title]) => [
    { space: 10 },
    { text: party, bold: true },
    { space: 10 },
    `By: _______________\nTitle: ${title}`,
  ]),
});

export const confidentiality = (years: string): Clause => [
  'Confidentiality',
  `Each party shall keep in confidence the business, technical and financial information that it receives from the other, shall use it only to perform this Agreement, and shall disclose it only to staff and advisers who need to know it. These duties continue for ${years} years after this Agreement ends.`,
  'They do not apply to information that is public through no fault of the recipient, that the recipient already knew or developed on its own, or that a court orders to be disclosed after prompt notice to its owner.',
];

export const liability: Clause = [
  'Limitation of Liability',
  'Neither party is liable for lost profits or for indirect, special or consequential damages, even if it was warned that they might occur. Except for a breach of confidence or wilful misconduct, the liability of each party is limited to the amounts paid or payable in the twelve (12) months before the claim arose.',
];

export const indemnity: Clause = [
  'Indemnification',
  'Each party shall defend the other against any claim by a third party that arises from its negligence, its breach of law or its infringement of intellectual property, and shall pay the damages and reasonable legal fees finally awarded. The party seeking a defense shall give prompt notice and shall not settle without consent.',
];

export const breach = (days: string): Clause => [
  'Termination for Cause',
  `Either party may terminate this Agreement if the other commits a material breach and has not cured it ${days} days after written notice, or if the other becomes insolvent or ceases to do business. Termination does not affect amounts that have already fallen due.`,
];

export const general = (law: string): Clause => [
  'General',
  `This Agreement is governed by the laws of ${law}, without regard to its rules on conflicts of law.`,
  'Neither party may assign this Agreement without the written consent of the other, except to a successor to substantially all of its business. Notices must be in writing, and are deemed given when delivered by hand or by courier.',
  'This Agreement is the entire understanding of the parties on its subject and may be amended only in a writing that both have signed. If a provision is held unenforceable, the rest remains in force. It may be signed in counterparts.',
];
