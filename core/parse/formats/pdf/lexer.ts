import { OPERATORS } from './operators.ts';

const code = (letter: string): number => letter.charCodeAt(0);
const [OTHER, SPACE, DIGIT, SIGN, LETTER, DELIMITER] = [0, 1, 2, 3, 4, 5];
const KINDS = new Uint8Array(256).map((_, byte) => {
  const letter = String.fromCharCode(byte);
  if (' \t\r\n\f\0'.includes(letter)) return SPACE;
  if (/\d/.test(letter)) return DIGIT;
  if ('+-.'.includes(letter)) return SIGN;
  if (/[a-z*'"]/i.test(letter)) return LETTER;
  return '()<>[]{}/%'.includes(letter) ? DELIMITER : OTHER;
});
const HEX = new Int8Array(256).map((_, byte) => '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()));
const ESCAPES = new Map([...'n\nr\rt\tb\bf\f'.matchAll(/../gs)].map(([pair]) => [code(pair), pair.charCodeAt(1)]));
const [OPEN, CLOSE, LESS, GREATER, SLASH, BACKSLASH, PERCENT, MINUS, DOT, ZERO, CR, LF] = [
  40, 41, 60, 62, 47, 92, 37, 45, 46, 48, 13, 10,
];
/** "EI" between white space, with operators and not more pixels after it. */
const IMAGE_END = /^\sEI(\s[\s!-~]*)?$/;

/**
 * Reads a content stream one operator at a time. The operands are left in flat, reused buffers, since a page may
 * place each of its thousands of letters with operators of its own. Brackets of arrays and dictionaries are ignored.
 */
export class Lexer {
  readonly numbers: number[] = [];
  numberCount = 0;
  /** The bytes of all string operands, end to end. */
  text = new Uint8Array(256);
  /** For each string: where it ends in `text`, how many numbers came before it, and where the last name stood. */
  readonly strings: number[] = [];
  stringCount = 0;
  private readonly bytes: Buffer;
  private position = 0;
  private textLength = 0;
  private nameStart = -1;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The next operator, or undefined at the end. */
  next(): string | undefined {
    const { bytes } = this;
    this.numberCount = 0;
    this.stringCount = 0;
    this.textLength = 0;
    this.nameStart = -1;
    while (this.position < bytes.length) {
      const byte = bytes[this.position] ?? 0;
      const kind = KINDS[byte];
      if (kind === SPACE) this.position++;
      else if (kind === DIGIT || kind === SIGN) this.readNumber();
      else if (kind === LETTER) {
        const operator = this.readOperator();
        if (operator) return operator;
      } else if (byte === OPEN) this.readLiteral();
      else if (byte === LESS && bytes[this.position + 1] !== LESS) this.readHex();
      else if (byte === SLASH) {
        this.nameStart = this.position + 1;
        this.position = this.tokenEnd(this.nameStart);
      } else if (byte === PERCENT) {
        while (this.position < bytes.length && bytes[this.position] !== LF && bytes[this.position] !== CR)
          this.position++;
      } else this.position += byte === LESS ? 2 : 1;
    }
    return undefined;
  }

  /** One of the last `count` numbers: stray operands may stand before them. */
  number(index: number, count: number): number {
    return this.numberCount < count ? 0 : (this.numbers[this.numberCount - count + index] ?? 0);
  }

  /** The last name among the operands. */
  name(start = this.nameStart): string {
    if (start < 0) return '';
    const name = this.bytes.toString('latin1', start, this.tokenEnd(start));
    return name.includes('#')
      ? name.replace(/#([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)))
      : name;
  }

  /** The bytes of the string that follows a key in a dictionary operand. */
  stringAfter(key: string): string | undefined {
    for (let i = 0; i < this.stringCount * 3; i += 3) {
      if (this.name(this.strings[i + 2]) !== key) continue;
      return Buffer.from(this.text.subarray(this.strings[i - 3] ?? 0, this.strings[i])).toString('latin1');
    }
    return undefined;
  }

  /** At an ID operator: whether its inline image is a stencil. */
  isImageMask(): boolean {
    const dictionary = this.bytes.toString('latin1', this.bytes.lastIndexOf('BI', this.position), this.position);
    return /\/(?:IM|ImageMask)\s*true/.test(dictionary);
  }

  /** Moves past the pixels of an inline image, after its ID operator. */
  skipImage(): void {
    const { bytes } = this;
    let end = bytes.indexOf('EI', this.position);
    while (end >= 0 && !IMAGE_END.test(bytes.toString('latin1', end - 1, end + 12).replace(/^>/, ' '))) {
      end = bytes.indexOf('EI', end + 1);
    }
    if (end < 0) end = bytes.indexOf('EI', this.position);
    this.position = end < 0 ? bytes.length : end + 2;
  }

  private tokenEnd(start: number): number {
    let end = start;
    for (; end < this.bytes.length; end++) {
      const kind = KINDS[this.bytes[end] ?? 0];
      if (kind === SPACE || kind === DELIMITER) break;
    }
    return end;
  }

  private readNumber(): void {
    const { bytes } = this;
    let { position } = this;
    let digits = 0;
    let divisor = 0;
    let sign = 1;
    for (; position < bytes.length; position++) {
      const byte = bytes[position] ?? 0;
      if (byte >= ZERO && byte <= ZERO + 9) {
        digits = digits * 10 + byte - ZERO;
        divisor *= 10;
      } else if (byte === DOT && divisor === 0) divisor = 1;
      else if (KINDS[byte] !== SIGN || byte === DOT) break;
      else if (byte === MINUS && digits === 0 && divisor === 0) sign = -1;
    }
    this.position = position;
    this.numbers[this.numberCount++] = (sign * digits) / (divisor || 1);
  }

  /** Takes the longest operator that starts here, as some writers run them together ("QQ"). */
  private readOperator(): string | undefined {
    const { bytes, position } = this;
    let length = 0;
    let packed = 0;
    for (; length < 3 && KINDS[bytes[position + length] ?? 0] === LETTER; length++) {
      packed = packed * 256 + (bytes[position + length] ?? 0);
    }
    const isWord = length === 3 && /^(true|false|null)/.test(bytes.toString('latin1', position, position + 5));
    for (; length > 0 && !isWord; length--, packed >>= 8) {
      const operator = OPERATORS.get(packed);
      if (!operator) continue;
      this.position += length;
      return operator;
    }
    this.position = this.tokenEnd(position);
    return undefined;
  }

  private append(byte: number): void {
    if (this.textLength === this.text.length) {
      const larger = new Uint8Array(this.textLength * 2);
      larger.set(this.text);
      this.text = larger;
    }
    this.text[this.textLength++] = byte;
  }

  private endString(position: number): void {
    const at = this.stringCount++ * 3;
    this.strings[at] = this.textLength;
    this.strings[at + 1] = this.numberCount;
    this.strings[at + 2] = this.nameStart;
    this.position = position + 1;
  }

  private readHex(): void {
    const { bytes } = this;
    let position = this.position + 1;
    let high = -1;
    for (; position < bytes.length && bytes[position] !== GREATER; position++) {
      const digit = HEX[bytes[position] ?? 0] ?? -1;
      if (digit < 0) continue;
      if (high >= 0) this.append(high * 16 + digit);
      high = high < 0 ? digit : -1;
    }
    if (high >= 0) this.append(high * 16);
    this.endString(position);
  }

  private readLiteral(): void {
    const { bytes } = this;
    const octalAt = (at: number): boolean => ((bytes[at] ?? 0) & ~7) === ZERO;
    let position = this.position + 1;
    for (let depth = 1; position < bytes.length; position++) {
      let byte = bytes[position] ?? 0;
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth === 0) break;
      else if (byte === BACKSLASH) {
        byte = bytes[++position] ?? 0;
        if (byte === CR && bytes[position + 1] === LF) position++;
        if (byte === CR || byte === LF) continue;
        if (octalAt(position)) {
          byte -= ZERO;
          for (let n = 1; n < 3 && octalAt(position + 1); n++) byte = byte * 8 + (bytes[++position] ?? 0) - ZERO;
        } else byte = ESCAPES.get(byte) ?? byte;
      }
      this.append(byte);
    }
    this.endString(position);
  }
}
