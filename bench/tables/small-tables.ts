// Made-up pages with one small table each, as HTML: every content in every style. They find faults; they do not
// measure accuracy.

/** Rows of cells parted by "|". "<" is covered by the cell on its left, and "^" by the one above. */
const CONTENTS: Record<string, string[]> = {
  terms: [
    'Term|Meaning',
    'Berth|A place at the quay where one boat may lie for the season, with water and power laid on to it',
    'Slip|The ramp down which boats are launched',
    'Hard standing|Ground above the tide line. Boats are kept there in winter on cradles that the yard lends out',
  ],
  pairs: ['Colour|Code', 'Harbour blue|HB', 'Moss green|MG', 'Chalk|CK'],
  figures: ['Year|Visitors', '2021|1,204', '2022|3,310', '2023|4,712'],
  oneRow: ['Length|Beam|Draught|Weight', '7.2 m|2.4 m|1.1 m|1,900 kg'],
  blankValues: ['Sample|Mass (g)', 'Sand|', 'Gravel|', 'Clay|', 'Chalk|'],
  worksheet: ['Trial|Start time|End time|Volume used|Remarks', '1||||', '2||||', '3||||'],
  sparse: ['Task|Mon|Tue|Wed|Thu', 'Sweep the yard|X|||', 'Check the pumps||X||X', 'Order fuel|||X|', 'Pay wages||||'],
  oneColumn: ['Things to bring', 'Life jacket', 'Dry clothes', 'Packed lunch', 'Sun hat'],
  spanning: ['Site|Spring|<|Autumn|<', '^|Adults|Young|Adults|Young', 'North marsh|14|3|22|9', 'Mill pond|8|0|11|4'],
  groups: ['Group|Model|Score', 'Small|Wren|61.2', '^|Finch|63.0', 'Large|Heron|70.4', '^|Crane|72.9', '^|Stork|71.5'],
  titled: ['Opening hours|<|<', 'Day|Opens|Closes', 'Monday|9:00|17:00', 'Saturday|10:00|14:00'],
  tall: [
    'Stage|What happens|Who does it',
    'Survey|The hull is sounded and the rigging is checked. Faults are written down. The owner gets a copy within a week|Yard surveyor',
    'Repair|Work starts once the owner agrees. Parts are charged at cost. Labour is charged by the hour|Shipwright and two apprentices from the college',
  ],
  bullets: [
    'Strengths|Weaknesses',
    '• Sheltered water\n• Deep at all tides\n• Close to the town|• Few parking places\n• No crane\n• Narrow entrance',
  ],
  lists: [
    'Area|Skills|Level',
    'Navigation|1. Reading charts\n2. Plotting a course\n3. Using tide tables\n4. Keeping a log|Basic',
    'Safety|1. First aid\n2. Fire drill|Advanced',
  ],
  numbered: ['No.|Measure', '1|Dredge the channel', '2|Replace the north pontoon', '3|Light the entrance'],
  wrappedHeads: [
    'District|Number of boats registered|Share of all boats in the county (%)|Change since last year',
    'Eastwick|412|31.0|+12',
    'Lower Sallow and the islands|96|7.2|-3',
    'Total|508|38.2|+9',
  ],
  words: ['Bird|Habitat|Season', 'Curlew|Mudflat|Winter', 'Tern|Shingle|Summer'],
  form: ['Name of boat:|Marigold', 'Home port:|Eastwick', 'Owner:|', 'Hull colour:|White'],
  stacked: ['Dose|Group A|Group B', 'Low|12.1\n(0.4)|13.0\n(0.6)', 'High|18.7\n(0.9)|21.2\n(1.1)'],
  symbols: [
    'Symbol|Quantity|Unit',
    'v|speed through water|knot',
    'd|depth under the keel|metre',
    't|time to high water|hour',
  ],
};

interface Style {
  table?: string;
  cell?: string;
  head?: string;
  last?: string;
  odd?: string;
  even?: string;
}

const LINE = '1px solid #333';
const STYLES: Record<string, Style> = {
  grid: { cell: `border:${LINE};vertical-align:top` },
  centredGrid: { cell: `border:${LINE};text-align:center;padding:10px`, head: 'background:#ddd' },
  spacedGrid: { table: 'border-collapse:separate;border-spacing:5px', cell: `border:${LINE}` },
  rowRules: { cell: `border-top:${LINE};border-bottom:${LINE};padding:7px` },
  threeRules: {
    cell: 'vertical-align:top',
    head: `border-top:${LINE};border-bottom:${LINE}`,
    last: `border-bottom:${LINE}`,
  },
  headerRule: { cell: 'vertical-align:top', head: `border-bottom:${LINE}` },
  stripes: { cell: 'padding:7px', head: 'background:#246;color:#fff', even: 'background:#e4ecf4' },
  tiles: {
    cell: 'border:2px solid #fff;padding:8px',
    head: 'background:#47b;color:#fff',
    odd: 'background:#cdd8ea',
    even: 'background:#e8edf5',
  },
  plain: { cell: 'vertical-align:top' },
};

const PROSE =
  'The harbour office keeps these records for the use of berth holders and visitors, and brings them up to date at the end of each season. Anyone may ask to see them during opening hours.';

function tableToHtml(rows: string[][], style: Style, isWide: boolean): string {
  const runOf = (cells: (string | undefined)[], mark: string): number =>
    1 + [...cells, ''].findIndex((c) => c !== mark);
  const body = rows.map((row, y) => {
    const place = y === 0 ? `font-weight:bold;${style.head ?? ''}` : ((y % 2 === 1 ? style.odd : style.even) ?? '');
    const cells = row.map((text, x) => {
      if (text === '<' || text === '^') return '';
      const under = rows.slice(y + 1).map((other) => other[x]);
      const [across, down] = [runOf(row.slice(x + 1), '<'), runOf(under, '^')];
      const css = ['padding:3px 10px', style.cell, place, y + down === rows.length && style.last];
      if (across > 1) css.push('text-align:center');
      const content = text.replaceAll('\n', '<br>') || '&nbsp;';
      return `<td colspan="${across}" rowspan="${down}" style="${css.filter(Boolean).join(';')}">${content}</td>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  });
  return `<table cellpadding="7" ${isWide ? 'width="100%"' : ''} style="border-collapse:collapse;${style.table ?? ''}">${body.join('')}</table>`;
}

/** One HTML document, and the name and true cells of the table on each of its pages. `names` picks the pages. */
export function makeSmallTables(names = /./): { html: string; pages: { name: string; rows: string[][] }[] } {
  const cases = Object.entries(STYLES)
    .flatMap(([styleName, style], s) =>
      Object.entries(CONTENTS).map(([contentName, lines], c) => {
        const cells = lines.map((line) => line.split('|'));
        const caption = (s + c) % 3 === 0 ? '<p><b>Table 4. From the harbour records</b></p>' : '';
        const font = ['11pt serif', '10pt sans-serif', '12pt sans-serif'][(s + 2 * c) % 3];
        const table = tableToHtml(cells, style, (s + c) % 2 === 0);
        return {
          name: `${styleName}-${contentName}`,
          rows: cells.map((row) => row.map((text) => text.replace(/^[<^]$/, '').replaceAll('\n', ' '))),
          html: `<div style="font:${font}"><p style="page-break-before:always;margin-top:0">${PROSE}</p>${caption}${table}<p style="margin-top:1em">${PROSE}</p></div>`,
        };
      }),
    )
    .filter(({ name }) => names.test(name));
  const html = `<!doctype html><meta charset="utf-8"><body>${cases.map((each) => each.html).join('\n')}</body>`;
  return { html, pages: cases.map(({ name, rows }) => ({ name, rows })) };
}
