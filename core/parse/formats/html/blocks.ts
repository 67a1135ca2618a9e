// Only the page's own text is read: no script runs, and no picture, frame or style sheet is fetched.
import { Parser } from 'htmlparser2';
import { type Block, BODY_STYLE, type CellBlock, type ParagraphBlock, type TextStyle } from '../flow/blocks.ts';
import { formatListNumber } from '../flow/list-numbers.ts';
import {
  addRules,
  type Declarations,
  declarationsOf,
  type HtmlTag,
  isHidden,
  type StyleSheet,
  toPoints,
} from './styles.ts';

const UNSHOWN = /^(title|script|style|template|svg|iframe|object|datalist|xml|comment)$/;
const BLOCKS =
  /^(p|div|h[1-6]|li|[uod]l|d[td]|blockquote|pre|hr|table|caption|tr|t[dh]|center|address|section|article|aside|header|footer|main|nav|form|fieldset|legend|figure|figcaption|details|summary|body)$/;
/** These have space below them; the others follow each other like lines. */
const SPACED_BLOCKS = /^(p|h[1-6]|li|[uod]l|dd|blockquote|pre|hr|address|section|article|header|footer|caption)$/;
const HEADING_SIZES: Record<string, number> = { h1: 20, h2: 16, h3: 13 };
/** In points. Text below the first size cannot be seen; the rest is kept within the other two. */
const [UNSEEN_SIZE, MIN_SIZE, MAX_SIZE] = [2, 7, 32];
const LIST_INDENT = 24;
const MAX_SPAN = 200;
/** A table within more elements than this is read as plain paragraphs. */
const MAX_TABLE_DEPTH = 200;
const LIST_FORMATS: Record<string, string> = { a: 'lowerLetter', A: 'upperLetter', i: 'lowerRoman', I: 'upperRoman' };
const ALIGNMENTS: Record<string, ParagraphBlock['align']> = {
  left: 'left',
  justify: 'left',
  center: 'centre',
  right: 'right',
};

interface OpenTable {
  rows: CellBlock[][];
  /** For each column: the number of rows that a cell above fills it up to. */
  filledTo: number[];
}

/** What an open element passes on to its contents. */
interface Context {
  name: string;
  style: TextStyle;
  hidden: boolean;
  keepsSpace: boolean;
  align: ParagraphBlock['align'];
  indent: number;
  blocks: Block[];
  table?: OpenTable;
  list?: { next: number; format: string | undefined };
  breaksAfter?: boolean;
  isRaisedAfterFigure?: boolean;
}

function styleOf({ name }: HtmlTag, css: Declarations, outer: TextStyle): TextStyle {
  const weight = css.get('font-weight');
  return {
    size: toPoints(css.get('font-size'), outer.size) ?? HEADING_SIZES[name] ?? outer.size,
    bold: weight ? /bold|[6-9]00/.test(weight) : outer.bold || /^(b|strong|th|h[1-6])$/.test(name),
    struck:
      outer.struck ||
      /^(s|strike|del)$/.test(name) ||
      /line-through/.test(`${css.get('text-decoration')} ${css.get('text-decoration-line')}`),
    monospace: outer.monospace || name === 'pre',
  };
}

const spanOf = (value: string | undefined): number =>
  Math.min(MAX_SPAN, Math.max(1, Number.parseInt(value ?? '', 10) || 1));

/** Adds a cell to the last row, after an empty one for each column that a cell above reaches into. */
function addCell({ rows, filledTo }: OpenTable, { attributes }: HtmlTag): Block[] {
  const row = rows.at(-1) ?? [];
  if (rows.length === 0) rows.push(row);
  let column = row.reduce((sum, { columnSpan }) => sum + columnSpan, 0);
  for (; (filledTo[column] ?? 0) >= rows.length; column++) row.push({ blocks: [], columnSpan: 1 });
  const cell = { blocks: [], columnSpan: spanOf(attributes.colspan) };
  for (let i = 0; i < cell.columnSpan; i++) filledTo[column + i] = rows.length - 1 + spanOf(attributes.rowspan);
  row.push(cell);
  return cell.blocks;
}

/** What a form control shows. */
function inputText({ attributes }: HtmlTag): string {
  const type = attributes.type?.toLowerCase() ?? 'text';
  if (type === 'checkbox' || type === 'radio') return 'checked' in attributes ? '☑ ' : '☐ ';
  return /hidden|password|submit|button|reset|image|file/.test(type) ? '' : ` ${attributes.value ?? ''} `;
}

class HtmlReader {
  readonly blocks: Block[] = [];
  private readonly sheet: StyleSheet = new Map();
  private readonly outer: Context[] = [];
  private context: Context = {
    name: '',
    style: BODY_STYLE,
    hidden: false,
    keepsSpace: false,
    align: 'left',
    indent: 0,
    blocks: this.blocks,
  };
  private paragraph: ParagraphBlock | undefined;
  /** A list item's number or bullet, which waits for its first words. */
  private marker = '';

  constructor(html: string) {
    for (const [, css = ''] of html.matchAll(/<style\b[^<>]*>(.*?)(?:<\/style|$)/gis)) addRules(this.sheet, css);
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    const [tag, parent] = [{ name, attributes }, this.context];
    const css = declarationsOf(tag, this.sheet);
    const align =
      css.get('text-align') ?? (name === 'center' ? name : name === 'table' ? 'left' : attributes.align?.toLowerCase());
    this.outer.push(parent);
    this.context = {
      ...parent,
      name,
      style: styleOf(tag, css, parent.style),
      hidden:
        parent.hidden || UNSHOWN.test(name) || isHidden(tag, css) || (name === 'option' && !('selected' in attributes)),
      keepsSpace: parent.keepsSpace || name === 'pre' || /^pre/.test(css.get('white-space') ?? ''),
      align: align !== undefined && Object.hasOwn(ALIGNMENTS, align) ? ALIGNMENTS[align] : parent.align,
      indent: parent.indent + (/^([uo]l|dd|blockquote)$/.test(name) ? LIST_INDENT : 0),
      breaksAfter: /always|page/.test(css.get('page-break-after') ?? css.get('break-after') ?? ''),
    };
    if (this.context.hidden) return;
    if (BLOCKS.test(name)) this.endParagraph(SPACED_BLOCKS.test(name));
    if (/always|page/.test(css.get('page-break-before') ?? css.get('break-before') ?? '')) this.breakPage();
    this.openStructure(tag);
  }

  private openStructure(tag: HtmlTag): void {
    const { name, attributes } = tag;
    const { context } = this;
    if (name === 'br') this.addText('\n');
    else if (name === 'input') this.ontext(inputText(tag));
    // Raised figures, such as cents or a footnote's mark, must not run into the number before them.
    else if (name === 'sup' && /\d$/.test(this.paragraph?.parts.at(-1)?.text ?? '')) context.isRaisedAfterFigure = true;
    else if (name === 'table')
      context.table = this.outer.length > MAX_TABLE_DEPTH ? undefined : { rows: [], filledTo: [] };
    else if (name === 'tr') context.table?.rows.push([]);
    else if (/^t[dh]$/.test(name) && context.table) context.blocks = addCell(context.table, tag);
    else if (/^[uo]l$/.test(name)) {
      const format = name === 'ol' ? (LIST_FORMATS[attributes.type ?? ''] ?? 'decimal') : undefined;
      context.list = { next: Number(attributes.start) || 1, format };
    } else if (name === 'li') {
      const { list } = context;
      this.marker = list?.format ? `${formatListNumber(list.next++, list.format)}. ` : '• ';
    }
  }

  ontext(text: string): void {
    const { hidden, keepsSpace, style, isRaisedAfterFigure } = this.context;
    if (hidden || style.size < UNSEEN_SIZE) return;
    const before = this.paragraph?.parts.at(-1)?.text ?? '\n';
    const collapsed = text.replace(/[ \t\r\n\f]+/g, ' ');
    if (keepsSpace) this.addText(text.replace(/\r\n?/g, '\n'));
    else if (isRaisedAfterFigure && /^\d/.test(text)) this.addText(` ${collapsed}`);
    else this.addText(/[ \n]$/.test(before) ? collapsed.replace(/^ /, '') : collapsed);
  }

  onclosetag(): void {
    const { name, hidden, table, breaksAfter, blocks } = this.context;
    if (!hidden && BLOCKS.test(name)) this.endParagraph(SPACED_BLOCKS.test(name));
    if (!hidden && name === 'table' && table) blocks.push({ type: 'table', rows: table.rows });
    if (!hidden && breaksAfter) this.breakPage();
    this.context = this.outer.pop() ?? this.context;
  }

  private addText(text: string): void {
    if (text === '') return;
    const { style, align, indent, blocks } = this.context;
    if (!this.paragraph) {
      this.paragraph = { type: 'paragraph', parts: [], align, indent, tight: true };
      blocks.push(this.paragraph);
    }
    this.paragraph.parts.push({
      text: this.marker + text,
      style: { ...style, size: Math.min(MAX_SIZE, Math.max(MIN_SIZE, style.size)) },
    });
    this.marker = '';
  }

  private endParagraph(isSpaced: boolean): void {
    const [last, lastPart] = [this.context.blocks.at(-1), this.paragraph?.parts.at(-1)];
    if (lastPart) lastPart.text = lastPart.text.replace(/\n$/, '');
    if (isSpaced && last?.type === 'paragraph') last.tight = false;
    this.paragraph = undefined;
  }

  private breakPage(): void {
    this.endParagraph(true);
    this.context.blocks.push({ type: 'page_break' });
  }
}

export function htmlToBlocks(html: string): Block[] {
  const reader = new HtmlReader(html);
  new Parser(reader).end(html);
  return reader.blocks;
}
