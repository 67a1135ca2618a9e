import { makePdf } from '../../scripts/pdf-builder.ts';

const CLAUSES_PER_PAGE = 7;
const CLAUSE =
  'The Provider shall keep the servers in good order, apply each security update within a reasonable time, and tell the Customer in writing before any planned interruption. The Customer shall give the Provider such access and information as the work requires, and shall keep its own passwords secret. Neither party is answerable for a delay whose cause is beyond its control.';

/** A made-up hosting agreement. No two numbers give the same text. */
export const contractPdf = (number: number, pages = 1): Promise<Uint8Array> =>
  makePdf([
    { title: 'HOSTING AGREEMENT' },
    `This Agreement, number ${number}, is effective as of March ${1 + (number % 28)}, 2024, between Larkfield Servers, Inc. ("Provider") and Osprey Yard LLC ("Customer"). Its initial term is twenty-four (24) months.`,
    ...Array.from({ length: pages - 1 }, (_, page) => [
      { pageBreak: true as const },
      ...Array.from({ length: CLAUSES_PER_PAGE }, (_, n) => ({ marker: `${page + 1}.${n + 1}`, text: CLAUSE })),
    ]).flat(),
  ]);
