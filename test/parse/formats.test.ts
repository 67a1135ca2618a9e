import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { cite, type ParsedDocument } from '../../core/document/parsed.ts';
import { withoutStruckText } from '../../core/document/struck.ts';
import { openSource } from '../../core/parse/open-source.ts';
import { docx, msg, paragraph, run, tableRow } from './office-files.ts';
import { outline, texts, useParser, wordsOf } from './read.ts';
import { HEIGHT, scanOf, WIDTH } from './scans.ts';

const parser = useParser();
const parse = (content: Uint8Array | string, fileName = 'lease') =>
  parser(typeof content === 'string' ? strToU8(content) : content, {}, { fileName });
const allText = (document: ParsedDocument) => wordsOf(document).join(' ');
const tablesOf = ({ elements }: ParsedDocument) => elements.flatMap(({ rows }) => (rows ? [rows] : []));

const CLAUSE =
  'The tenant shall pay the rent of $950 on the first day of every month, and shall keep the whole yard clean, dry and free of anything that could catch fire.';
const ROWS = [
  ['Item', 'Qty', 'Amount'],
  ['Cedar planter box', '4', '154.00'],
  ['Drip hose', '2', '42.50'],
];

describe('a Word file', () => {
  test('gives its title, clause numbers, tables, notes and running lines', async () => {
    const level = (depth: number, format: string, text: string) =>
      `<w:lvl w:ilvl="${depth}"><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
    const item = (depth: number) => `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="1"/></w:numPr>`;
    const body = [
      paragraph('Yard Lease', '<w:pStyle w:val="Title"/>'),
      paragraph(CLAUSE, item(0)),
      paragraph(`${run('Rent is paid by transfer.')}<w:r><w:footnoteReference w:id="2"/></w:r>`, item(1)),
      paragraph('The landlord mends the fence.', item(0)),
      `<w:tbl>${ROWS.map((row) => tableRow(row)).join('')}</w:tbl>`,
      paragraph('Signed by both parties.', '<w:pageBreakBefore/>'),
      '<w:sectPr><w:footerReference w:type="default" r:id="footer"/></w:sectPr>',
    ];
    const document = await parse(
      docx(body.join(''), {
        styles: '<w:style w:styleId="Title"><w:rPr><w:b/><w:sz w:val="40"/></w:rPr></w:style>',
        numbering: `<w:abstractNum w:abstractNumId="0">${level(0, 'decimal', '%1.')}${level(1, 'lowerLetter', '(%2)')}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`,
        footnotes: `<w:footnote w:id="2">${paragraph('Cash is refused.')}</w:footnote>`,
        footer: paragraph(`${run('Page ')}<w:fldSimple w:instr="PAGE">${run('7')}</w:fldSimple>`),
      }),
    );
    expect(outline(document)[0]).toEqual(['title', 'Yard Lease']);
    expect(texts(document).slice(1)).toEqual([
      `1. ${CLAUSE}`,
      '(a) Rent is paid by transfer. [1]',
      '2. The landlord mends the fence.',
      ROWS.map((row) => row.join('\t')).join('\n'),
      'Page 1',
      'Signed by both parties.',
      '[1] Cash is refused.',
      'Page 2',
    ]);
  });

  test('has no deleted, moved, hidden or struck text, and no field codes', async () => {
    const mark = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
    const box = `<w:txbxContent>${paragraph('Boxed once.')}</w:txbxContent>`;
    const body = [
      paragraph(
        `${run('The rent is ')}<w:del><w:r><w:delText>$800</w:delText></w:r></w:del><w:ins>${run('$950')}</w:ins>${run(' or less', '<w:vanish/>')}${run('.')}`,
      ),
      paragraph(`<w:moveFrom>${run('Moved away.')}</w:moveFrom>${run('Secret.', '<w:rStyle w:val="Unseen"/>')}`),
      paragraph(
        `${run('Due on ')}${mark('begin')}<w:r><w:instrText>DATE</w:instrText></w:r>${mark('separate')}${run('1 May')}${mark('end')}${run(' 9 April', '<w:strike/>')}`,
      ),
      paragraph(
        `<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`,
      ),
      `<w:tbl>${tableRow(['Dropped', 'row'], '<w:del/>')}</w:tbl>`,
    ];
    const styles = '<w:style w:styleId="Unseen"><w:rPr><w:vanish/></w:rPr></w:style>';
    const document = await parse(docx(body.join(''), { styles }));
    expect(allText(withoutStruckText(document))).toBe('The rent is $950. Due on 1 May Boxed once.');
  });

  test('has the scan that is pasted in it read', async () => {
    const image = (await scanOf(['Signed by both parties.'])).toBuffer('image/png');
    const drawing = `<w:r><w:drawing><extent cx="${1.5 * WIDTH * 12_700}" cy="${1.5 * HEIGHT * 12_700}"/><blip r:embed="image"/></w:drawing></w:r>`;
    const document = await parse(docx(paragraph('See the slip below.') + paragraph(drawing), { image }));
    expect(allText(document)).toBe('See the slip below. Signed by both parties.');
  });

  const filled = docx(paragraph('Rent.'), { image: new Uint8Array(40 * 2 ** 20) });
  const understated = Buffer.from(filled);
  understated.writeUInt32LE(100, understated.lastIndexOf('PK\x01\x02') + 24);
  test.each([
    ['a zip bomb', filled, 'file_too_large', /unpacks to 41 MB/],
    ['a zip bomb that hides its size', understated, 'file_damaged', /too many bytes/],
    ['cut short', docx(paragraph(CLAUSE)).subarray(0, 500), 'file_damaged', /cut short.*save it again/],
    [
      'using entities',
      zipSync({ 'word/document.xml': strToU8('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>') }),
      'file_damaged',
      /entity/,
    ],
    ['locked', Buffer.concat([msg({}), Buffer.from('EncryptedPackage', 'utf16le')]), 'file_encrypted', /password/],
  ])('that is %s is refused', async (_, bytes, code, cause) => {
    await expect(parse(bytes, 'a.docx')).rejects.toMatchObject({
      kind: 'input',
      code,
      message: expect.stringMatching(cause),
    });
  });
});

test('a web page gives what a browser shows', async () => {
  const document =
    await parse(`<!DOCTYPE html><title>Tab</title><style>.note { display: none } @media print { p { display: none } }</style>
    <h1>Yard Lease</h1><script>document.write('Script')</script><p class=note>Unseen<p hidden>Unseen<p style="font-size:0">Unseen
    <p>The rent is <del>&euro;800</del> <b>&euro;950</b>.<ol type=a start=2><li>Pay on time.</ol>
    <table><tr><td><table><tr><th>Item<th><th>Qty<th>Amount<tr><td>Cedar planter box<td><td rowspan=2>4<td>154.00<tr><td>Drip hose<td><td>42.50</table></table>`);
  expect(texts(withoutStruckText(document)).slice(0, 3)).toEqual([
    'Yard Lease',
    'The rent is €950.',
    'b. Pay on time.',
  ]);
  expect(tablesOf(document)).toEqual([[ROWS[0], ROWS[1], ['Drip hose', '', '42.50']]]);
  expect(texts(document)).toHaveLength(4);
});

test('tables that are very wide or very deep keep their words', async () => {
  const words = Array.from({ length: 60 }, (_, i) => `word${i}`);
  const wide = await parse(`<table>${`<tr><td>${words.join('<td>')}`.repeat(2)}</table>`);
  expect(wordsOf(wide).toSorted()).toEqual([...words, ...words].toSorted());
  expect(allText(await parse(`${'<table><tr><td>'.repeat(3000)}Deep`))).toBe('Deep');
});

test("a terminal's colour codes and a stray control character are not text", async () => {
  expect(allText(await parse(`\x1b[31m${CLAUSE}\x1b[0m\0`, 'lease.txt'))).toBe(CLAUSE);
});

test('a web page is read in the encoding that it declares', async () => {
  const bytes = Buffer.from('<meta charset="windows-1251"><p>\xc0\xf0\xe5\xed\xe4\xe0', 'latin1');
  expect(texts(await parse(bytes))).toEqual(['Аренда']);
});

test('plain text keeps its columns, and a form feed begins a page', async () => {
  const table = ROWS.map(([item, ...rest]) => item.padEnd(24) + rest.map((cell) => cell.padStart(10)).join(''));
  const document = await parse(`${CLAUSE}\r\n\r\n${table.join('\r\n')}\r\n\fSigned by both parties.`, 'lease.txt');
  expect([texts(document)[0], tablesOf(document)]).toEqual([CLAUSE, [ROWS]]);
  expect(document.elements.at(-1)).toMatchObject({ page: 2, text: 'Signed by both parties.' });
});

test.each([
  '賃料は月額十二万円とし毎月末日までに支払う。'.repeat(5),
  'Арендатор платит 950 рублей в месяц.',
  'मासिक किराया 12,500 रुपये है',
  'השוכר ישלם 950 שקלים בכל חודש',
  'رقم الفاتورة INV-2291 لهذا الشهر فقط',
])('text in another script survives: %s', async (text) => {
  expect(texts(await parse(docx(paragraph(text))))).toEqual([text]);
});

test('a mail gives its headers and its body, and not its attachments', async () => {
  const eml = [
    'From: Ada Quill <ada@example.com>\nSubject: =?utf-8?Q?Rent_f=C3=BCr_May?=\nMIME-Version: 1.0',
    'Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: text/html\n\n<p>The rent is <b>due</b>.</p>',
    '--b\nContent-Type: text/plain\nContent-Disposition: attachment; filename=a.txt\n\nAttached.\n--b--',
  ].join('\n');
  const outlook = msg({
    '0C1A': 'Ada Quill',
    '0C1F': 'ada@example.com',
    '0037': 'Rent für May',
    '1000': 'The rent is due.',
  });
  for (const mail of [eml, eml.replaceAll('\n', '\r'), outlook])
    expect(allText(await parse(mail, 'rent.eml'))).toBe(
      'From: Ada Quill <ada@example.com> Subject: Rent für May The rent is due.',
    );
});

test("a citation's box lies on its words in the drawn page", async () => {
  const bytes = docx(paragraph('Cover.') + paragraph('Rent   $950   monthly', '<w:pageBreakBefore/>'));
  const element = (await parse(bytes)).elements.find(({ text }) => text.includes('$950'));
  const [{ page, box }] = cite(element, element.text.indexOf('$'), element.text.indexOf('$') + 4);
  const context = (await (await openSource(bytes, 'lease', [])).draw(page, 2)).getContext('2d');
  const hasInk = (x: number) =>
    context.getImageData(2 * x, 2 * box[1], 4, 2 * (box[3] - box[1])).data.some((shade) => shade < 128);
  expect([page, ...[box[0] - 4, box[0], box[2] - 2, box[2] + 2].map(hasInk)]).toEqual([2, false, true, true, false]);
});
