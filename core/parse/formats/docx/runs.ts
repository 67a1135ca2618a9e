// The text within one paragraph.
import type { StyledText } from '../flow/blocks.ts';
import { childAt, isOn, valueAt, type XmlElement } from './xml.ts';

/** Tracked deletions, the stand-in for a drawing that is also given, and properties. */
const NOT_TEXT = /^(del|moveFrom|Fallback|rt|\w+Pr)$/;

/** The elements of these names that a reader sees, through links, insertions and content controls. */
export const shownElements = (parent: XmlElement | undefined, ...names: string[]): XmlElement[] =>
  (parent?.children ?? []).flatMap((child) => {
    if (names.includes(child.name)) return [child];
    return NOT_TEXT.test(child.name) ? [] : shownElements(child, ...names);
  });

const CHARACTERS: Record<string, string> = { tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' };
/** By the code's last byte in the Wingdings fonts. */
const WINGDINGS: Record<string, string> = {
  fe: '☑',
  fd: '☒',
  '78': '☒',
  fc: '✓',
  a8: '☐',
  '6f': '☐',
  '71': '☐',
  '72': '☐',
};
const WINGDINGS_2: Record<string, string> = { '52': '☑', '53': '☒', '54': '☒', '50': '✓', a3: '☐' };

function symbolOf({ attributes: { font = '', char = '' } }: XmlElement): string {
  if (/wingdings/i.test(font))
    return (font.endsWith('2') ? WINGDINGS_2 : WINGDINGS)[char.slice(-2).toLowerCase()] ?? '•';
  return /^(?!f0)[\da-f]{4}$/i.test(char) ? String.fromCharCode(Number.parseInt(char, 16)) : '•';
}

/** What an older kind of form field shows. */
function formFieldText(data: XmlElement | undefined): string {
  const [box, list] = [childAt(data, 'checkBox'), childAt(data, 'ddList')];
  if (box) return isOn(childAt(box, 'checked') ?? childAt(box, 'default')) ? '☑' : '☐';
  return shownElements(list, 'listEntry')[Number(valueAt(list, 'result') ?? 0)]?.attributes.val ?? '';
}

/** The characters that one child of a run stands for. */
export function textOf(element: XmlElement): string {
  if (element.name === 't') return element.text.replace(/[\r\n]/g, ' ');
  if (element.name === 'sym') return symbolOf(element);
  if (element.name === 'fldChar') return formFieldText(childAt(element, 'ffData'));
  return Object.hasOwn(CHARACTERS, element.name) ? (CHARACTERS[element.name] ?? '') : '';
}

export const pageFieldOf = (code: string): StyledText['field'] =>
  /^\s*PAGE\b/.test(code) ? 'page' : /^\s*NUMPAGES\b/.test(code) ? 'pages' : undefined;

/** A field runs over several runs: a start, its code, a separator, the result that was last shown, and an end. */
export class OpenFields {
  private readonly stack: { code: string; isResult: boolean }[] = [];

  see({ name, attributes, text }: XmlElement): void {
    const [field, mark] = [this.stack.at(-1), name === 'fldChar' ? attributes.fldCharType : undefined];
    if (mark === 'begin') this.stack.push({ code: '', isResult: false });
    else if (mark === 'end') this.stack.pop();
    else if (field && mark === 'separate') field.isResult = true;
    else if (field && name === 'instrText') field.code += text;
  }

  get isInCode(): boolean {
    return this.stack.some(({ isResult }) => !isResult);
  }

  get code(): string {
    return this.stack.at(-1)?.code ?? '';
  }
}
