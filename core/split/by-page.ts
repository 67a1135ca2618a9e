import type { Element } from '../document/parsed.ts';

/** Each element under the number of the page that it starts on. */
export function elementsByPage(elements: Element[]): Map<number, Element[]> {
  const byPage = new Map<number, Element[]>();
  for (const element of elements) {
    const own = byPage.get(element.page);
    if (own) own.push(element);
    else byPage.set(element.page, [element]);
  }
  return byPage;
}
