// Office files are packages of named parts: the newer ones zip archives, the older ones Microsoft's compound files.

type ZipKind = 'docx' | 'pptx' | 'xlsx' | 'odt' | 'odp' | 'ods' | 'zip';
type CompoundKind = 'doc' | 'ppt' | 'xls' | 'msg';

const MAIN_PARTS: [ZipKind, RegExp][] = [
  ['docx', /^word\/document\d*\.xml$/],
  ['pptx', /^ppt\/presentation\.xml$/],
  ['xlsx', /^xl\/workbook\.(xml|bin)$/],
];
const OPEN_DOCUMENT_TYPES: Record<string, ZipKind> = { text: 'odt', presentation: 'odp', spreadsheet: 'ods' };
const EXTENSIONS: [ZipKind, RegExp][] = [
  ['docx', /^do[ct][xm]$/],
  ['pptx', /^p(pt|ps|ot)[xm]$/],
  ['xlsx', /^xl[st][xmb]$/],
  ['odt', /^odt$/],
  ['odp', /^odp$/],
  ['ods', /^ods$/],
];
const MAX_NAMES = 5000;
/** The index ends the file, but for a comment of up to this many bytes. */
const MAX_TRAILER_BYTES = 65_557;

const kindByExtension = (extension: string): ZipKind | undefined =>
  EXTENSIONS.find(([, pattern]) => pattern.test(extension))?.[0];

/** The names in a zip archive's index. Undefined where the index is missing, or too large for the classic form. */
function indexedNames(file: Buffer): string[] | undefined {
  const trailer = file.subarray(-MAX_TRAILER_BYTES);
  const end = trailer.lastIndexOf('PK\x05\x06', -22, 'latin1');
  if (end < 0) return undefined;
  const names: string[] = [];
  let at = trailer.readUInt32LE(end + 16);
  while (at + 46 <= file.length && file.toString('latin1', at, at + 4) === 'PK\x01\x02' && names.length < MAX_NAMES) {
    const nameEnd = at + 46 + file.readUInt16LE(at + 28);
    names.push(file.toString('latin1', at + 46, nameEnd));
    at = nameEnd + file.readUInt16LE(at + 30) + file.readUInt16LE(at + 32);
  }
  return names.length > 0 ? names : undefined;
}

export function zipKind(file: Buffer, extension: string): ZipKind {
  const start = file.toString('latin1', 30, 8192);
  const openDocument = /^mimetype.{0,64}application\/vnd\.oasis\.opendocument\.([a-z]+)/s.exec(start)?.[1] ?? '';
  if (Object.hasOwn(OPEN_DOCUMENT_TYPES, openDocument)) return OPEN_DOCUMENT_TYPES[openDocument] ?? 'zip';
  const names = indexedNames(file);
  if (names) {
    const byPart = MAIN_PARTS.find(([, part]) => names.some((name) => part.test(name)))?.[0];
    const isPackage = names.includes('[Content_Types].xml') || names.includes('mimetype');
    return byPart ?? (isPackage ? kindByExtension(extension) : undefined) ?? 'zip';
  }
  // Only the start of the file is here, so the first parts' names must do.
  const isPackage = /^(\[Content_Types\]|_rels\/|docProps\/|word\/|ppt\/|xl\/)/.test(start);
  const folder = isPackage ? /(word|ppt|xl)\//.exec(start)?.[1] : undefined;
  return (
    MAIN_PARTS.find(([, part]) => part.source.startsWith(`^${folder}`))?.[0] ?? kindByExtension(extension) ?? 'zip'
  );
}

const MAIN_STREAMS: [CompoundKind, string][] = [
  ['msg', '__substg1.0_'],
  ['msg', '__nameid_version1.0'],
  ['doc', 'WordDocument\0'],
  ['ppt', 'PowerPoint Document\0'],
  ['xls', 'Workbook\0'],
];

export function compoundFileKind(file: Buffer, extension: string): CompoundKind | ZipKind | 'unknown' {
  // The directory lists the file's own streams before those of what is embedded in it.
  const directory = file.length < 52 ? 0 : (file.readUInt32LE(48) + 1) * 2 ** Math.min(12, file.readUInt16LE(30));
  const [first] = MAIN_STREAMS.map(([kind, name]) => ({
    kind,
    at: file.indexOf(Buffer.from(name, 'utf16le'), directory),
  }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  // A newer Office file that has a password is wrapped in a compound file.
  return (
    first?.kind ?? MAIN_STREAMS.find(([kind]) => kind === extension)?.[0] ?? kindByExtension(extension) ?? 'unknown'
  );
}
