// The parts of a workbook of one sheet, other than the sheet's rows (ECMA-376, part 1).

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const FIRST_CUSTOM_FORMAT = 164;

export const SHEET_PART = 'xl/worksheets/sheet1.xml';
export const SHEET_START = `${DECLARATION}<worksheet ${MAIN}><sheetData>`;
export const SHEET_END = '</sheetData></worksheet>';

/** A cell of this style stays text even after it has been edited. */
export const QUOTED_STYLE = 1;
/** The styles from here on are one for each number format. */
export const FIRST_FORMAT_STYLE = 2;

export const escapeXml = (text: string): string => text.replace(/[<>&"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const relationships = (...targets: [kind: string, target: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(([kind, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${kind}" Target="${target}"/>`)
    .join('')}</Relationships>`;

function styles(formats: string[]): string {
  const style = (format: number, extra: string): string =>
    `<xf numFmtId="${format}" fontId="0" fillId="0" borderId="0" xfId="0"${extra}/>`;
  const codes = formats.map(
    (code, i) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + i}" formatCode="${escapeXml(code)}"/>`,
  );
  return [
    `<styleSheet ${MAIN}>`,
    codes.length > 0 ? `<numFmts count="${codes.length}">${codes.join('')}</numFmts>` : '',
    '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${FIRST_FORMAT_STYLE + formats.length}">${style(0, '')}${style(0, ' quotePrefix="1"')}`,
    ...formats.map((_, i) => style(FIRST_CUSTOM_FORMAT + i, ' applyNumberFormat="1"')),
    '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  ].join('');
}

export function packageParts(sheetName: string): [name: string, xml: string][] {
  const contentTypes = [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/>`,
    `<Override PartName="/${SHEET_PART}" ContentType="${CONTENT}.worksheet+xml"/>`,
    `<Override PartName="/xl/styles.xml" ContentType="${CONTENT}.styles+xml"/></Types>`,
  ].join('');
  const sheet = `<sheet name="${escapeXml(sheetName)}" sheetId="1" r:id="rId1"/>`;
  return [
    ['[Content_Types].xml', DECLARATION + contentTypes],
    ['_rels/.rels', DECLARATION + relationships(['officeDocument', 'xl/workbook.xml'])],
    ['xl/workbook.xml', `${DECLARATION}<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${sheet}</sheets></workbook>`],
    [
      'xl/_rels/workbook.xml.rels',
      DECLARATION + relationships(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
    ],
  ];
}

export const stylesPart = (formats: string[]): [name: string, xml: string] => [
  'xl/styles.xml',
  DECLARATION + styles(formats),
];
