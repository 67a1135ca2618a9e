import { BODY_STYLE, type ParagraphBlock, type TabStop, type TextStyle } from '../flow/blocks.ts';
import { childAt, childrenNamed, isOn, valueAt, type XmlElement } from './xml.ts';

/** Lists of properties (`pPr` or `rPr`), from the one that overrides all to the document's defaults. */
export type Cascade = (XmlElement | undefined)[];

const TWIPS_PER_POINT = 20;
/** In points. */
const [MIN_SIZE, MAX_SIZE] = [5, 48];
const MAX_STYLE_CHAIN = 20;

export const propertyOf = (cascade: Cascade, ...path: string[]): XmlElement | undefined =>
  cascade.map((properties) => childAt(properties, ...path)).find(Boolean);

/** A length that is given in twentieths of a point, in points. */
function lengthOf(cascade: Cascade, name: string, ...attributes: string[]): number {
  const values = cascade.flatMap((properties) => attributes.map((one) => childAt(properties, name)?.attributes[one]));
  return Number(values.find((value) => value !== undefined)) / TWIPS_PER_POINT || 0;
}

export class WordStyles {
  private readonly byId: Map<string | undefined, XmlElement>;
  private readonly defaults: XmlElement | undefined;
  private readonly normalId: string | undefined;

  constructor(part: XmlElement | undefined) {
    const styles = childrenNamed(part, 'style');
    this.byId = new Map(styles.map((style) => [style.attributes.styleId, style]));
    this.defaults = childAt(part, 'docDefaults');
    this.normalId = styles.find(
      ({ attributes }) => attributes.type === 'paragraph' && /1|true/.test(attributes.default ?? ''),
    )?.attributes.styleId;
  }

  /** A style's properties, then those of the styles that it is based on. */
  private chain(id: string | undefined, kind: 'pPr' | 'rPr'): Cascade {
    const cascade: Cascade = [];
    for (
      let style = this.byId.get(id ?? '');
      style && cascade.length < MAX_STYLE_CHAIN;
      style = this.byId.get(valueAt(style, 'basedOn') ?? '')
    )
      cascade.push(childAt(style, kind));
    return cascade;
  }

  private styleOf(paragraph: XmlElement): string | undefined {
    return valueAt(paragraph, 'pPr', 'pStyle') ?? this.normalId;
  }

  ofParagraph(paragraph: XmlElement): Cascade {
    return [
      childAt(paragraph, 'pPr'),
      ...this.chain(this.styleOf(paragraph), 'pPr'),
      childAt(this.defaults, 'pPrDefault', 'pPr'),
    ];
  }

  ofRun(run: XmlElement | undefined, paragraph: XmlElement): Cascade {
    return [
      childAt(run, 'rPr'),
      ...this.chain(valueAt(run, 'rPr', 'rStyle'), 'rPr'),
      ...this.chain(this.styleOf(paragraph), 'rPr'),
      childAt(this.defaults, 'rPrDefault', 'rPr'),
    ];
  }
}

export function toTextStyle(run: Cascade): TextStyle {
  const size = Number(propertyOf(run, 'sz')?.attributes.val) / 2 || BODY_STYLE.size;
  return {
    size: Math.min(MAX_SIZE, Math.max(MIN_SIZE, size)),
    bold: isOn(propertyOf(run, 'b')),
    struck: isOn(propertyOf(run, 'strike')) || isOn(propertyOf(run, 'dstrike')),
    monospace: /courier|mono|consolas/i.test(propertyOf(run, 'rFonts')?.attributes.ascii ?? ''),
  };
}

const toAlignment = (name = ''): TabStop['align'] =>
  name === 'center' ? 'centre' : /right|end|decimal/.test(name) ? 'right' : 'left';

export function toParagraphLayout(paragraph: Cascade): Omit<ParagraphBlock, 'type' | 'parts'> {
  return {
    align: toAlignment(propertyOf(paragraph, 'jc')?.attributes.val),
    indent: lengthOf(paragraph, 'ind', 'left', 'start'),
    tight: lengthOf(paragraph, 'spacing', 'after') + lengthOf(paragraph, 'spacing', 'before') === 0,
    tabStops: childrenNamed(propertyOf(paragraph, 'tabs'), 'tab')
      .filter(({ attributes }) => attributes.val !== 'clear')
      .map(({ attributes }) => ({
        position: Number(attributes.pos) / TWIPS_PER_POINT,
        align: toAlignment(attributes.val),
      }))
      .sort((a, b) => a.position - b.position),
  };
}
