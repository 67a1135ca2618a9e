import type { Rect } from '../../../document/geometry.ts';
import { compose, IDENTITY, type Matrix, type Sheet } from '../../frame.ts';
import { BLACK, colourSpaceOf, PATTERN } from './colours.ts';
import { clipToRect, Drawing } from './drawing.ts';
import type { Fonts } from './fonts.ts';
import { applyParameters, copyState, enterGroup, type GraphicsState, initialState } from './graphics-state.ts';
import { isSolidImage } from './images.ts';
import { asDict, asNumbers, asStream, core, nameOf } from './internals.ts';
import type { CorePage, Dict, Stream } from './internals.types.ts';
import { Lexer } from './lexer.ts';
import type { OptionalContent } from './optional-content.ts';
import { draw, setText } from './simple-operators.ts';
import { checkUnpacked, unpack } from './streams.ts';
import { TextCursor } from './text-cursor.ts';
import { type GlyphJudge, TextRunBuilder } from './text-run-builder.ts';

export const formMatrix = (form: Stream): Matrix =>
  (asNumbers(form.dict.getArray('Matrix'), 6) as Matrix | undefined) ?? IDENTITY;

/** A rectangle as PDF writes it, by any two opposite corners. */
export function toRect([x1 = 0, y1 = 0, x2 = 0, y2 = 0]: number[]): Rect {
  return { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) };
}

/** What all the pages of a document share. */
export interface SharedResources {
  fonts: Fonts;
  optionalContent: OptionalContent;
}

/** One pass over the operators of a page and of the forms that it draws. */
export class ContentInterpreter {
  readonly runBuilder: TextRunBuilder;
  readonly drawing = new Drawing();
  /** Some of the page's content was missing or could not be unpacked. */
  damaged = false;
  /** In pixels. */
  largestImage = 0;
  private readonly cursor: TextCursor;
  private readonly page: CorePage;
  private readonly fonts: Fonts;
  private readonly optionalContent: OptionalContent;
  private readonly openForms = new Set<string | Dict>();
  /** The size of the content streams that are being read. */
  private heldBytes = 0;
  private state = initialState(IDENTITY);
  private saved: GraphicsState[] = [];
  /** For each open sequence of marked content, whether it is hidden. The first stands for the whole stream. */
  private marked = [false];

  constructor(page: CorePage, sheet: Sheet, { fonts, optionalContent }: SharedResources, visibility?: GlyphJudge) {
    this.optionalContent = optionalContent;
    this.page = page;
    this.fonts = fonts;
    this.runBuilder = new TextRunBuilder(sheet, visibility);
    this.cursor = new TextCursor(this.runBuilder);
  }

  async runContents(toSheet: Matrix): Promise<void> {
    const { pageDict, resources, xref } = this.page;
    if (!pageDict.getRaw('Contents')) return;
    const parts = [pageDict.get('Contents')].flat().map((part) => this.unpack(asStream(xref.fetchIfRef(part))));
    // An operator's operands may end one part and the operator begin the next.
    const bytes = parts.length === 1 ? parts[0] : Buffer.concat(parts.flatMap((part) => [part, Buffer.from('\n')]));
    if (bytes) await this.run(bytes, resources, initialState(toSheet));
  }

  async runForm(form: Stream, outerResources: Dict, outer: GraphicsState): Promise<void> {
    const { dict } = form;
    // The appearances that pdf.js makes up for annotations have no id.
    const id = dict.objId ?? dict;
    if (this.openForms.has(id) || outer.hidden || this.optionalContent.hides(dict.get('OC'))) return;
    this.openForms.add(id);
    const state = copyState(outer);
    state.matrix = compose(formMatrix(form), outer.matrix);
    const box = asNumbers(dict.getArray('BBox'), 4);
    if (box) clipToRect(state, toRect(box));
    if (dict.get('Group')) enterGroup(state);
    await this.run(this.unpack(form), asDict(dict.get('Resources')) ?? outerResources, state);
    this.openForms.delete(id);
  }

  /** Ends the page's text. */
  finish(): void {
    this.cursor.clipFilter.finish();
    this.runBuilder.flush();
  }

  private unpack(stream: Stream | undefined): Uint8Array {
    const { bytes, damaged } = stream ? unpack(stream) : { bytes: new Uint8Array(), damaged: true };
    this.damaged ||= damaged;
    this.heldBytes += bytes.length;
    checkUnpacked(this.heldBytes);
    return bytes;
  }

  private async run(bytes: Uint8Array, resources: Dict, state: GraphicsState): Promise<void> {
    const outer = { state: this.state, saved: this.saved, marked: this.marked };
    this.marked = [false];
    this.state = state;
    this.saved = [];
    const lexer = new Lexer(bytes);
    for (let wait = this.advance(lexer, resources); wait; wait = this.advance(lexer, resources)) await wait;
    this.state = outer.state;
    this.saved = outer.saved;
    this.marked = outer.marked;
    this.heldBytes -= bytes.length;
  }

  /** Goes on to the end, or to an operator that must wait for a font or a form. */
  private advance(lexer: Lexer, resources: Dict): Promise<void> | undefined {
    for (let operator = lexer.next(); operator; operator = lexer.next()) {
      const { state, cursor } = this;
      switch (operator) {
        case 'Td':
          cursor.moveLine(lexer.number(0, 2), lexer.number(1, 2));
          break;
        case 'Tj':
        case 'TJ':
        case "'":
        case '"':
          if (operator === '"') [state.wordSpacing, state.charSpacing] = [lexer.number(0, 2), lexer.number(1, 2)];
          if (operator === '"' || operator === "'") cursor.moveLine(0, -state.leading);
          if (state.font) cursor.show(lexer, state, state.font, operator === 'TJ', this.drawing.paints.length);
          break;
        case 'Tf': {
          const wait = this.setFont(this.resource(resources, 'Font', lexer.name()), lexer.number(0, 1), resources);
          if (wait) return wait;
          break;
        }
        case 'gs': {
          const parameters = asDict(this.fetch(resources, 'ExtGState', lexer.name()));
          if (parameters) applyParameters(state, parameters);
          const font = parameters?.get('Font');
          const wait = Array.isArray(font) && this.setFont(font[0], Number(font[1]), resources);
          if (wait) return wait;
          break;
        }
        case 'Do': {
          const object = asStream(this.fetch(resources, 'XObject', lexer.name()));
          if (!object) this.damaged ||= this.resource(resources, 'XObject', lexer.name()) !== undefined;
          else if (nameOf(object.dict.get('Subtype')) === 'Form') return this.runForm(object, resources, state);
          else this.placeImage(object.dict);
          break;
        }
        case 'q':
          this.saved.push(copyState(state));
          break;
        case 'Q':
          this.state = this.saved.pop() ?? state;
          this.state.hidden = this.marked.at(-1) ?? false;
          break;
        case 'BMC':
        case 'BDC':
        case 'EMC':
          this.markContent(operator, lexer, resources);
          break;
        case 'cs':
        case 'CS':
          this.setColourSpace(operator === 'cs', lexer.name(), resources);
          break;
        default:
          if (!setText(operator, lexer, state, cursor)) draw(operator, lexer, state, this.drawing);
      }
    }
    return undefined;
  }

  private markContent(operator: string, lexer: Lexer, resources: Dict): void {
    const { marked, optionalContent, state } = this;
    if (operator !== 'EMC') {
      const mayBeLayer = operator === 'BDC' && optionalContent.exists;
      marked.push(
        state.hidden || (mayBeLayer && optionalContent.hides(this.fetch(resources, 'Properties', lexer.name()))),
      );
    } else if (marked.length > 1) marked.pop();
    state.hidden = marked.at(-1) ?? false;
    if (operator === 'BMC') return;
    const text = lexer.stringAfter('ActualText');
    this.cursor.setActualText(text && core.stringToPDFString(text));
  }

  private setColourSpace(forFill: boolean, name: string, resources: Dict): void {
    const space = colourSpaceOf(name, this.fetch(resources, 'ColorSpace', name));
    const colour = space === 'pattern' ? PATTERN : BLACK;
    Object.assign(this.state, forFill ? { fillSpace: space, fill: colour } : { strokeSpace: space, stroke: colour });
  }

  private placeImage(image: Dict): void {
    if (this.optionalContent.hides(image.get('OC'))) return;
    this.drawing.image(this.state, isSolidImage(image));
    this.largestImage = Math.max(this.largestImage, Number(image.get('Width')) * Number(image.get('Height')) || 0);
  }

  /** A form that lacks a resource may mean the page's. */
  private resource(resources: Dict, kind: string, name: string): unknown {
    return asDict(resources.get(kind))?.getRaw(name) ?? asDict(this.page.resources.get(kind))?.getRaw(name);
  }

  private fetch(resources: Dict, kind: string, name: string): unknown {
    return this.page.xref.fetchIfRef(this.resource(resources, kind, name));
  }

  private setFont(reference: unknown, size: number, resources: Dict): Promise<void> | undefined {
    const { state } = this;
    state.fontSize = size;
    state.font = this.fonts.known(reference);
    if (state.font) return undefined;
    return this.fonts.load(reference, resources, this.page).then((font) => {
      state.font = font;
    });
  }
}
