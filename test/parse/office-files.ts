// Word files and Outlook mails, written part by part.
import { createRequire } from 'node:module';
import { strToU8, zipSync } from 'fflate';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONS}" xmlns:mc="${SCHEMAS}/markup-compatibility/2006"`;
const ROOTS = { header: 'hdr', footer: 'ftr' };

export const run = (text: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

/** `content` is plain text, or runs. */
export const paragraph = (content: string, properties = '') =>
  `<w:p><w:pPr>${properties}<w:spacing w:after="160"/></w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;

export const tableRow = (cells: string[], properties = '') =>
  `<w:tr><w:trPr>${properties}</w:trPr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`;

const relations = (targets: [role: string, path: string][]) =>
  strToU8(
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
      .map(([role, path]) => `<Relationship Id="${role}" Type="${RELATIONS}/${role}" Target="${path}"/>`)
      .join('')}</Relationships>`,
  );

/** `parts` go by their role, which is also their id: `styles`, `header`, `image`. */
export function docx(body: string, parts: Record<string, string | Uint8Array> = {}) {
  const wrap = (root: string, xml: string) => strToU8(`<w:${root} ${NAMESPACES}>${xml}</w:${root}>`);
  return zipSync({
    '[Content_Types].xml': strToU8(`<Types xmlns="${SCHEMAS}/package/2006/content-types"/>`),
    '_rels/.rels': relations([['officeDocument', 'word/document.xml']]),
    'word/document.xml': wrap('document', `<w:body>${body}</w:body>`),
    'word/_rels/document.xml.rels': relations(Object.keys(parts).map((role) => [role, `${role}.xml`])),
    ...Object.fromEntries(
      Object.entries(parts).map(([role, part]) => [
        `word/${role}.xml`,
        typeof part === 'string' ? wrap(ROOTS[role] ?? role, part) : part,
      ]),
    ),
  });
}

/** `properties` go by their MAPI number, in hexadecimal. */
export function msg(properties: Record<string, string>): Uint8Array {
  const { burn } = createRequire(import.meta.url)('@kenjiuno/msgreader/lib/Burner');
  const streams = Object.entries(properties).map(([id, text]) => {
    const bytes = new Uint8Array(Buffer.from(text, 'utf16le'));
    return { name: `__substg1.0_${id}001F`, type: 2, length: bytes.length, binaryProvider: () => bytes };
  });
  return burn([{ name: 'Root Entry', type: 5, length: 0, children: streams.map((_, i) => i + 1) }, ...streams]);
}
