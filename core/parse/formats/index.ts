import { GoldleafError } from '../../util/errors.ts';

export type Format = 'pdf' | 'png' | 'jpeg' | 'tiff';

const IMAGE_STARTS: [Format, string][] = [
  ['png', '\x89PNG\r\n'],
  ['jpeg', '\xff\xd8\xff'],
  ['tiff', 'II*\0'],
  ['tiff', 'MM\0*'],
];

/** A zip archive, as newer Office files are; the container of the older ones; RTF. */
const OFFICE_STARTS = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '{\\rtf'];
const OFFICE_KINDS: [name: RegExp, part: string, kind: string][] = [
  [/\.(doc[xm]?|odt|rtf)$/i, 'word/', 'a Word document'],
  [/\.(pp[ts][xm]?|odp)$/i, 'ppt/', 'a PowerPoint presentation'],
  [/\.xlsx?$/i, 'xl/', 'an Excel workbook'],
];

function whyUnsupported(head: string, fileName: string): string {
  const named = OFFICE_KINDS.find(([name]) => name.test(fileName));
  const isPacked = OFFICE_STARTS.some((start) => head.startsWith(start));
  const kind = (named ?? OFFICE_KINDS.find(([, part]) => isPacked && head.includes(part)))?.[2];
  if (kind) return `is ${kind}; save it as a PDF, or convert it with "soffice --headless --convert-to pdf FILE"`;
  if (/^(GIF8|BM|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif)|II\+|MM.\+)/s.test(head))
    return 'is a kind of image that cannot be read; save it as a PNG or JPEG';
  if (/^\W*<(!doctype html|html)/i.test(head))
    return 'is a web page; download the file again, or print the page to PDF';
  return 'is not a PDF, PNG, JPEG or TIFF file; save it as one of these';
}

/** A file's format, by its first bytes: names are often wrong. */
export function formatOf(bytes: Uint8Array, fileName: string): Format {
  if (bytes.length === 0) throw new GoldleafError('input', 'file_empty', `"${fileName}" is empty; copy it again`);
  const head = Buffer.from(bytes.subarray(0, 8192)).toString('latin1');
  const image = IMAGE_STARTS.find(([, start]) => head.startsWith(start));
  if (image) return image[0];
  // Mail and web servers leave lines of their own before the header.
  if (head.includes('%PDF-') && !OFFICE_STARTS.some((start) => head.startsWith(start))) return 'pdf';
  throw new GoldleafError('input', 'file_unsupported', `"${fileName}" ${whyUnsupported(head, fileName)}`);
}
