// A Word file's text as it reads with all tracked changes accepted.
import { fileKindOf } from '../../../document/file-kind.ts';
import { decodeText } from '../../../util/text-encoding.ts';
import type { PageFailure } from '../../page-failures.ts';
import { type Block, BODY_STYLE, type CellBlock, type PageMargins, type StyledText } from '../flow/blocks.ts';
import { htmlToBlocks } from '../html/blocks.ts';
import { decodeHtml } from '../html/source.ts';
import { textToBlocks } from '../text.ts';
import { WordNumbering } from './numbering.ts';
import type { WordPart } from './package.ts';
import { drawingToPictures } from './pictures.ts';
import { OpenFields, pageFieldOf, shownElements, textOf } from './runs.ts';
import { propertyOf, toParagraphLayout, toTextStyle, WordStyles } from './styles.ts';
import { childAt, childrenNamed, isOn, valueAt, type XmlElement } from './xml.ts';

const MAX_COLUMNS = 63;
const NOTE_STYLE = { ...BODY_STYLE, size: 9 };
const UNREAD_INSERT: PageFailure = {
  code: 'page_damaged',
  message: 'another file that is inserted in it cannot be read; open it in Word and save it again',
};

/** A paragraph as it is gathered. Its text boxes and pictures follow it. */
interface Gathered {
  parts: StyledText[];
  after: Block[];
  fields: OpenFields;
}

const spanOf = (value: string | undefined): number =>
  Math.min(MAX_COLUMNS, Math.max(0, Math.floor(Number(value)) || 0));

export class WordReader {
  failure: PageFailure | undefined;
  private readonly main: WordPart;
  private readonly styles: WordStyles;
  private readonly numbering: WordNumbering;
  /** Those that the text refers to, in that order. */
  private readonly notes: { note: XmlElement; part: WordPart }[] = [];
  /** By kind, such as `header default`. A section keeps those of the one before unless it names its own. */
  private readonly margins = new Map<string, Block[]>();

  constructor(main: WordPart) {
    this.main = main;
    this.styles = new WordStyles(this.partFor('styles')?.xml);
    this.numbering = new WordNumbering(this.partFor('numbering')?.xml);
  }

  private partFor(role: string): WordPart | undefined {
    return [...this.main.related.values()].find((part) => part.role === role);
  }

  readDocument(): Block[] {
    const body = childAt(this.main.xml, 'body');
    const sections: Block[][] = [];
    let elements: XmlElement[] = [];
    // A section's properties stand at its end.
    const endSection = (properties: XmlElement | undefined): void => {
      const isContinuous = valueAt(properties, 'type') === 'continuous';
      sections.push(
        isContinuous ? [] : [{ type: 'page_break' }],
        [this.readMargins(properties)],
        this.readElements(elements, this.main),
      );
      elements = [];
    };
    for (const element of shownElements(body, 'p', 'tbl', 'altChunk')) {
      elements.push(element);
      if (childAt(element, 'pPr', 'sectPr')) endSection(childAt(element, 'pPr', 'sectPr'));
    }
    endSection(childAt(body, 'sectPr'));
    return [...sections.flat(), ...this.readNotes()];
  }

  private readMargins(section: XmlElement | undefined): Block {
    for (const { name, attributes } of section?.children ?? []) {
      const part = /^(header|footer)Reference$/.test(name) ? this.main.related.get(attributes.id ?? '') : undefined;
      if (part) this.margins.set(`${part.role} ${attributes.type}`, this.readBlocks(part.xml, part));
    }
    const of = (type: string): PageMargins => ({
      header: this.margins.get(`header ${type}`) ?? [],
      footer: this.margins.get(`footer ${type}`) ?? [],
    });
    return { type: 'margins', first: of(isOn(childAt(section, 'titlePg')) ? 'first' : 'default'), rest: of('default') };
  }

  private readNotes(): Block[] {
    return [...this.notes].flatMap(({ note, part }, i) => {
      const blocks = this.readBlocks(note, part);
      if (blocks[0]?.type === 'paragraph') blocks[0].parts.unshift({ text: `[${i + 1}] `, style: NOTE_STYLE });
      return [{ type: 'paragraph', parts: [{ text: '', style: NOTE_STYLE }] }, ...blocks];
    });
  }

  private readBlocks(parent: XmlElement | undefined, part: WordPart): Block[] {
    return this.readElements(shownElements(parent, 'p', 'tbl', 'altChunk'), part);
  }

  private readElements(elements: XmlElement[], part: WordPart): Block[] {
    const gathered: Gathered = { parts: [], after: [], fields: new OpenFields() };
    return elements.flatMap((element, i) => {
      if (element.name === 'tbl') return [{ type: 'table', rows: this.readRows(element, part) }];
      if (element.name === 'altChunk') return this.readInsert(part.related.get(element.attributes.id ?? ''));
      this.gather(element, element, part, gathered);
      // Where the paragraph's end is deleted or hidden, its text runs on into the next one.
      const mark = this.styles.ofRun(childAt(element, 'pPr'), element);
      const runsOn = propertyOf(mark, 'del') ?? propertyOf(mark, 'moveFrom') ?? isOn(propertyOf(mark, 'vanish'));
      if (runsOn && (gathered.parts.length === 0 || elements[i + 1]?.name === 'p')) return [];
      return [...this.toParagraphs(element, gathered.parts.splice(0)), ...gathered.after.splice(0)];
    });
  }

  private readRows(table: XmlElement, part: WordPart): CellBlock[][] {
    return shownElements(table, 'tr')
      .filter((row) => !childAt(row, 'trPr', 'del'))
      .map((row) => [
        ...Array.from({ length: spanOf(valueAt(row, 'trPr', 'gridBefore')) }, () => ({ blocks: [], columnSpan: 1 })),
        ...shownElements(row, 'tc').map((cell) => ({
          blocks: childAt(cell, 'tcPr', 'cellDel') ? [] : this.readBlocks(cell, part),
          columnSpan: spanOf(valueAt(cell, 'tcPr', 'gridSpan')) || 1,
        })),
      ]);
  }

  /** Programs that write Word files often insert a page of HTML, and leave it to Word to convert. */
  private readInsert(insert: WordPart | undefined): Block[] {
    const kind = insert && fileKindOf(insert.bytes, '');
    if (insert && kind === 'html') return htmlToBlocks(decodeHtml(insert.bytes));
    if (insert && kind === 'text') return textToBlocks(decodeText(insert.bytes));
    this.failure = UNREAD_INSERT;
    return [];
  }

  private gather(parent: XmlElement, paragraph: XmlElement, part: WordPart, gathered: Gathered): void {
    const { parts, after, fields } = gathered;
    for (const run of shownElements(parent, 'r', 'fldSimple')) {
      if (run.name === 'fldSimple') {
        this.gather(run, paragraph, part, gathered);
        continue;
      }
      const properties = this.styles.ofRun(run, paragraph);
      const style = toTextStyle(properties);
      for (const child of run.children) {
        const isShown = !fields.isInCode && !isOn(propertyOf(properties, 'vanish'));
        fields.see(child);
        if (!isShown) continue;
        if (/^(drawing|pict|object|AlternateContent)$/.test(child.name)) {
          after.push(...shownElements(child, 'txbxContent').flatMap((box) => this.readBlocks(box, part)));
          after.push(...drawingToPictures(child, part));
        }
        let text =
          child.name === 'br' && child.attributes.type === 'page' ? '\f' : textOf(child) || this.noteMark(child);
        if (text === '') continue;
        if (isOn(propertyOf(properties, 'caps'))) text = text.toUpperCase();
        // Raised figures must not run into the number before them.
        const isRaised = propertyOf(properties, 'vertAlign')?.attributes.val === 'superscript';
        if (isRaised && /^\d\d$/.test(`${parts.at(-1)?.text.at(-1)}${text[0]}`)) text = ` ${text}`;
        parts.push({ text, style, field: pageFieldOf(parent.attributes.instr ?? fields.code) });
      }
    }
  }

  private noteMark({ name, attributes }: XmlElement): string {
    const kind = /^(footnote|endnote)Reference$/.exec(name)?.[1];
    const part = kind === undefined ? undefined : this.partFor(`${kind}s`);
    const note = childrenNamed(part?.xml, kind ?? '').find((one) => one.attributes.id === attributes.id);
    return part && note ? ` [${this.notes.push({ note, part })}]` : '';
  }

  /** A page break within a paragraph cuts it in two. */
  private toParagraphs(paragraph: XmlElement, parts: StyledText[]): Block[] {
    const properties = this.styles.ofParagraph(paragraph);
    const style = parts[0]?.style ?? toTextStyle(this.styles.ofRun(undefined, paragraph));
    const [listId, level] = ['numId', 'ilvl'].map((name) => propertyOf(properties, 'numPr', name)?.attributes.val);
    const label = listId === undefined ? '' : this.numbering.next(listId, Number(level ?? 0));
    const layout = toParagraphLayout(properties);
    const blocks: Block[] = isOn(propertyOf(properties, 'pageBreakBefore')) ? [{ type: 'page_break' }] : [];
    let current: StyledText[] = [{ text: label && `${label} `, style: { ...style, struck: false } }];
    for (const part of parts) {
      if (part.text === '\f') {
        blocks.push({ type: 'paragraph', ...layout, parts: current }, { type: 'page_break' });
        current = [];
      } else current.push(part);
    }
    return [...blocks, { type: 'paragraph', ...layout, parts: current }];
  }
}
