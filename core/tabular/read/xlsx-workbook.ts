import { posix } from 'node:path';
import { readPart, type XmlVisitor } from './xlsx-archive.ts';
import { type NumberFormat, numberFormat } from './xlsx-numbers.ts';

/** What is needed to read any of a workbook's sheets. */
export interface Workbook {
  /** The visible ones. */
  sheets: { name: string; part: string }[];
  sharedStrings: string[];
  /** The number format of each cell style. */
  formats: NumberFormat[];
  /** Days count from 1904, as on old Macs. */
  date1904: boolean;
}

/** Gathers the runs of a string, leaving out its phonetic guide. `take` gives the string and starts the next. */
export function stringGatherer(): Required<XmlVisitor> & { take(): string } {
  let gathered = '';
  let inGuide = false;
  return {
    open(name) {
      if (name === 'rPh') inGuide = true;
    },
    close(name, text) {
      if (name === 'rPh') inGuide = false;
      else if (name === 't' && !inGuide) gathered += text;
    },
    take() {
      const text = gathered.replace(/_x([0-9a-f]{4})_/gi, (_, hex: string) =>
        String.fromCharCode(Number.parseInt(hex, 16)),
      );
      gathered = '';
      return text;
    },
  };
}

async function readSharedStrings(path: string, part: string): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = stringGatherer();
  await readPart(path, part, {
    open: gatherer.open,
    close: (name, text) => (name === 'si' ? strings.push(gatherer.take()) : gatherer.close(name, text)),
  });
  return strings;
}

async function readFormats(path: string, part: string): Promise<NumberFormat[]> {
  const codes = new Map<number, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await readPart(path, part, {
    open(name, attribute) {
      const id = Number(attribute('numFmtId') ?? 0);
      if (name === 'numFmt') codes.set(id, attribute('formatCode'));
      else if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'xf' && inCellStyles) formats.push(numberFormat(id, codes.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

export async function readWorkbook(path: string): Promise<Workbook> {
  // Each part is listed under its id and under its kind.
  const parts = new Map<string | undefined, string>();
  await readPart(path, 'xl/_rels/workbook.xml.rels', {
    open(_name, attribute) {
      const target = attribute('Target');
      if (target === undefined) return;
      const part = posix.resolve('/xl', target).slice(1);
      parts.set(attribute('Id'), part).set(posix.basename(attribute('Type') ?? ''), part);
    },
  });
  const sheets: Workbook['sheets'] = [];
  let date1904 = false;
  await readPart(path, 'xl/workbook.xml', {
    open(name, attribute) {
      if (name === 'workbookPr') date1904 ||= ['1', 'true'].includes(attribute('date1904') ?? '');
      const part = name === 'sheet' && (attribute('state') ?? 'visible') === 'visible' && parts.get(attribute('id'));
      if (part) sheets.push({ name: attribute('name') ?? '', part });
    },
  });
  if (sheets.length === 0) throw new Error('it is a zip file with no sheet in it');
  return {
    sheets,
    sharedStrings: await readSharedStrings(path, parts.get('sharedStrings') ?? 'xl/sharedStrings.xml'),
    formats: await readFormats(path, parts.get('styles') ?? 'xl/styles.xml'),
    date1904,
  };
}
