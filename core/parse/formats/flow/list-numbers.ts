// biome-ignore format: a table
const NUMERALS: [number, string][] = [
  [1000, 'm'], [900, 'cm'], [500, 'd'], [400, 'cd'], [100, 'c'], [90, 'xc'], [50, 'l'], [40, 'xl'],
  [10, 'x'], [9, 'ix'], [5, 'v'], [4, 'iv'], [1, 'i'],
];
/** Beyond this, letters and Roman numerals grow too long, and digits stand in. */
const MAX_SPELLED = 4000;

function toRoman(number: number): string {
  const [value, numeral] = NUMERALS.find(([one]) => one <= number) ?? [];
  return value ? numeral + toRoman(number - value) : '';
}

/** After z come aa and bb. */
const toLetters = (number: number): string =>
  String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));

/** `format` is named as in Word: `decimal`, `lowerLetter`, `upperRoman`. */
export function formatListNumber(number: number, format: string): string {
  if (format === 'none') return '';
  if (format === 'decimalZero') return String(number).padStart(2, '0');
  const spell = format.endsWith('Roman') ? toRoman : format.endsWith('Letter') ? toLetters : String;
  const text = number >= 1 && number < MAX_SPELLED ? spell(number) : String(number);
  return format.startsWith('upper') ? text.toUpperCase() : text;
}
