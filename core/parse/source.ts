import type { PageFinds } from './content.ts';

export interface PageReading {
  finds: PageFinds;
  /** Why the page may hold words that only OCR can read: "is a picture". */
  needsOcr: string | undefined;
  /** Part of the page is lost. */
  damaged: boolean;
}

/** An open PDF or image. */
export interface Source {
  pageCount: number;
  warnings: string[];
  /** Reads what needs no OCR. Pages count from 1. */
  read(page: number): Promise<PageReading>;
}
