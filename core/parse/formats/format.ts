import type { PageSource } from '../source.ts';

export interface OpenFile extends PageSource {
  /** For a page that is one image: its own pixels to the point. */
  nativeScale?(page: number): number;
}
