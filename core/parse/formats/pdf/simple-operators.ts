// What the operators that need no resource do.
import { compose, IDENTITY, type Matrix } from '../../frame.ts';
import { type Drawing, WHITE } from './drawing.ts';
import { core } from './internals.ts';
import type { Lexer } from './lexer.ts';
import type { GraphicsState, TextCursor } from './text-cursor.ts';

const matrixOperand = (lexer: Lexer): Matrix => [
  lexer.number(0, 6),
  lexer.number(1, 6),
  lexer.number(2, 6),
  lexer.number(3, 6),
  lexer.number(4, 6),
  lexer.number(5, 6),
];

/** Knows white in grey, RGB and CMYK. A single component of another colour space may be a tint. */
function colourOperand({ numbers, numberCount }: Lexer, operator: string): string {
  const parts = numbers.slice(0, numberCount);
  const isKnown = numberCount >= 3 || operator === 'g';
  return isKnown && parts.every((part) => (numberCount === 4 ? part < 0.01 : part > 0.99))
    ? WHITE
    : `${parts[0]} ${parts[1]} ${parts[2]} ${parts[3]}`;
}

/** False for an operator that has nothing to do with text. */
export function setText(operator: string, lexer: Lexer, state: GraphicsState, cursor: TextCursor): boolean {
  switch (operator) {
    case 'BT':
      cursor.setLine(IDENTITY);
      break;
    case 'Tm':
      cursor.setLine(matrixOperand(lexer));
      break;
    case 'TD':
      state.leading = -lexer.number(1, 2);
      cursor.moveLine(lexer.number(0, 2), lexer.number(1, 2));
      break;
    case 'T*':
      cursor.moveLine(0, -state.leading);
      break;
    case 'Tc':
      state.charSpacing = lexer.number(0, 1);
      break;
    case 'Tw':
      state.wordSpacing = lexer.number(0, 1);
      break;
    case 'Tz':
      state.stretch = lexer.number(0, 1) / 100;
      break;
    case 'TL':
      state.leading = lexer.number(0, 1);
      break;
    case 'Ts':
      state.rise = lexer.number(0, 1);
      break;
    case 'Tr':
      state.renderMode = lexer.number(0, 1);
      break;
    case 'BDC':
    case 'EMC': {
      const text = lexer.stringAfter('ActualText');
      cursor.setActualText(text && core.stringToPDFString(text));
      break;
    }
    default:
      return false;
  }
  return true;
}

export function draw(operator: string, lexer: Lexer, state: GraphicsState, drawing: Drawing): void {
  const { matrix, fill } = state;
  switch (operator) {
    case 'cm':
      state.matrix = compose(matrixOperand(lexer), matrix);
      break;
    case 'g':
    case 'rg':
    case 'k':
    case 'sc':
    case 'scn':
      state.fill = colourOperand(lexer, operator);
      break;
    case 'm':
      drawing.moveTo(lexer.number(0, 2), lexer.number(1, 2), matrix);
      break;
    case 'l':
    case 'c':
    case 'v':
    case 'y':
      drawing.lineTo(lexer.number(0, 2), lexer.number(1, 2), matrix, operator === 'l');
      break;
    case 'h':
      drawing.close();
      break;
    case 're':
      drawing.rectangle(lexer.number(0, 4), lexer.number(1, 4), lexer.number(2, 4), lexer.number(3, 4), matrix);
      break;
    case 'n':
      drawing.paint(false, undefined);
      break;
    case 'f':
    case 'F':
    case 'f*':
      drawing.paint(false, fill);
      break;
    case 's':
    case 'S':
      if (operator === 's') drawing.close();
      drawing.paint(true, undefined);
      break;
    case 'b':
    case 'b*':
    case 'B':
    case 'B*':
      if (operator.startsWith('b')) drawing.close();
      drawing.paint(true, fill);
      break;
    case 'ID':
      lexer.skipImage();
      drawing.image(matrix);
      break;
  }
}
