import type { PageFailure } from '../../page-failures.ts';

/** One image of a file, as its header describes it. */
export interface Picture {
  /** In pixels, as stored. */
  width: number;
  height: number;
  /** Dots to the inch, across and down, where the file says. */
  dpi: [number, number] | undefined;
  /** How it is turned and flipped for display: 1 to 8, as in TIFF and Exif. */
  orientation: number;
  /** Part of it is missing. */
  failure: PageFailure | undefined;
  /** Its pixels as stored, for a format that the canvas cannot decode. */
  toRgba?: () => Uint8Array | Promise<Uint8Array>;
}
