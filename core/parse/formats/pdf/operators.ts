const pack = (name: string): number => [...name].reduce((code, letter) => code * 256 + letter.charCodeAt(0), 0);

// Literals, which a `switch` compares by address; the pieces of a split string would be compared letter by letter.
// biome-ignore format: a table
const NAMES = [
  'b', 'B', 'b*', 'B*', 'BDC', 'BI', 'BMC', 'BT', 'BX', 'c', 'cm', 'CS', 'cs', 'd', 'Do', 'DP', 'EI', 'EMC', 'ET',
  'EX', 'f', 'F', 'f*', 'G', 'g', 'gs', 'h', 'i', 'ID', 'j', 'J', 'K', 'k', 'l', 'm', 'M', 'MP', 'n',
  'q', 'Q', 're', 'RG', 'rg', 'ri', 's', 'S', 'SC', 'sc', 'SCN', 'scn', 'sh', 'T*', 'Tc', 'Td', 'TD', 'Tf', 'Tj',
  'TJ', 'TL', 'Tm', 'Tr', 'Ts', 'Tw', 'Tz', 'v', 'w', 'W', 'W*', 'y', "'", '"',
];

/** Every operator of a content stream, by its letters read as a number in base 256. */
export const OPERATORS: ReadonlyMap<number, string> = new Map(NAMES.map((name) => [pack(name), name]));
