import { type Rect, widthOf } from '../../../document/geometry.ts';
import { GoldleafError } from '../../../util/errors.ts';
import { blankPage } from '../../content.ts';
import { frameOf } from '../../frame.ts';
import type { PageFailure } from '../../page-failures.ts';
import type { PageReading } from '../../source.ts';
import type { OpenFile } from '../format.ts';
import type { Block } from './blocks.ts';
import type { Band } from './lines.ts';
import { blocksToPages, PAGE } from './pages.ts';

/** Shares of the page: a larger picture is more than a logo, and a far larger one may well be a scan. */
const [SMALL_PICTURE, LARGE_PICTURE] = [0.02, 0.12];
/** Far more text than the most pages that a document may have. */
const MAX_TEXT_MB = 64;

export function refuseLongText(size: number, fileName: string): void {
  if (size <= MAX_TEXT_MB * 2 ** 20) return;
  throw new GoldleafError(
    'input',
    'file_too_large',
    `"${fileName}" holds more than ${MAX_TEXT_MB} MB of text; split it`,
  );
}

const shareOf = (rect: Rect): number => (widthOf(rect) * (rect.bottom - rect.top)) / (PAGE.width * PAGE.height);

function toReading({ runs, rules, pictures }: Band, number: number, failure: PageFailure | undefined): PageReading {
  const sheet = { number, ...PAGE };
  const figures = pictures.map(({ picture: _, ...box }) => box);
  const largest = Math.max(0, ...figures.map(shareOf));
  return {
    raw: { ...blankPage(sheet), layers: [{ frame: frameOf(sheet, 0), runs }], rules, figures },
    needsOcr: largest > LARGE_PICTURE ? 'it holds a picture' : undefined,
    pictured: largest > SMALL_PICTURE ? 'partly' : undefined,
    pixels: Math.max(0, ...pictures.map(({ picture }) => picture.pixels)),
    failure,
  };
}

/** Sets blocks on pages. `failure` says that part of the file was left out. */
export function openBlocks(blocks: Block[], failure?: PageFailure): OpenFile {
  const pages = blocksToPages(blocks);
  function pageAt(number: number): Band {
    const page = pages[number - 1];
    if (!page) throw new Error('the file ends before it');
    return page;
  }
  return {
    pageCount: pages.length,
    read: async (number) => toReading(pageAt(number), number, number === 1 ? failure : undefined),
    draw: async (number, scale, onLoss) => (await import('./draw.ts')).drawPage(pageAt(number), scale, onLoss),
    async close() {},
  };
}
