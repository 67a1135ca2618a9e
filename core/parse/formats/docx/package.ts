import { posix } from 'node:path';
import { decodeText } from '../../../util/text-encoding.ts';
import { refuseLongText } from '../flow/source.ts';
import type { InputFile } from '../format.ts';
import { openArchive } from '../office/archive.ts';
import { parseXml, type XmlElement } from './xml.ts';

export interface WordPart {
  /** What it is to the part that refers to it: `header`, `styles`, `image`. */
  role: string;
  bytes: Buffer;
  xml: XmlElement | undefined;
  /** The parts that it refers to, by id. Those outside the file are left out. */
  related: Map<string, WordPart>;
}

const XML_ROLES = ['officeDocument', 'styles', 'numbering', 'header', 'footer', 'footnotes', 'endnotes'];
const OTHER_ROLES = ['image', 'aFChunk'];

/** The main part of a Word file, with all that its text needs. Comments and macros are not unpacked. */
export async function readWordPackage(file: InputFile): Promise<WordPart> {
  const archive = await openArchive(file);
  const parts = new Map<string, WordPart>();

  async function readXml(path: string): Promise<XmlElement | undefined> {
    refuseLongText(archive.sizes.get(path.toLowerCase()) ?? 0, file.fileName);
    const bytes = await archive.read(path);
    return bytes && parseXml(decodeText(bytes));
  }

  async function readRelated(path: string, related: WordPart['related']): Promise<void> {
    const { dir, base } = posix.parse(path);
    for (const { attributes } of (await readXml(posix.join(dir, '_rels', `${base}.rels`)))?.children ?? []) {
      const { Id = '', Type = '', Target = '', TargetMode } = attributes;
      const target = posix.join('/', Target.startsWith('/') ? '' : dir, Target).slice(1);
      const part = TargetMode === 'External' ? undefined : await readPart(target, posix.basename(Type));
      if (part) related.set(Id, part);
    }
  }

  async function readPart(path: string, role: string): Promise<WordPart | undefined> {
    if (parts.has(path) || !archive.sizes.has(path.toLowerCase())) return parts.get(path);
    const xml = XML_ROLES.includes(role) ? await readXml(path) : undefined;
    const bytes = OTHER_ROLES.includes(role) ? await archive.read(path) : undefined;
    if (!xml && !bytes) return undefined;
    const part = { role, xml, bytes: bytes ?? Buffer.alloc(0), related: new Map() };
    parts.set(path, part);
    if (xml) await readRelated(path, part.related);
    return part;
  }

  const roots: WordPart['related'] = new Map();
  await readRelated('', roots);
  const main =
    [...roots.values()].find(({ role }) => role === 'officeDocument') ??
    (await readPart('word/document.xml', 'officeDocument'));
  if (!main) throw new Error('it holds no text');
  return main;
}
