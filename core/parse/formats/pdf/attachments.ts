interface PdfAttachments {
  /** The PDF is only the cover of its files. */
  portfolio: boolean;
  /** A name has no folders; it may be empty, and need not be unique. `read` throws for a file that is damaged or huge. */
  files: { name: string; read(): Uint8Array }[];
}

/** A file's bytes lie in a stream, whose dictionary is never compressed or encrypted, and has one of these keys. */
const SIGNS = ['/EmbeddedFile', '/Params', '/FileAttachment'];

/**
 * The files that are attached to a PDF or to its pages, and the members of a portfolio. For a PDF with no sign of any,
 * this is a search of its bytes, and pdf.js is not loaded. Throws as parsing does for a locked or damaged PDF.
 */
export async function listPdfAttachments(
  bytes: Uint8Array,
  fileName: string,
  passwords: string[],
): Promise<PdfAttachments> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!SIGNS.some((sign) => buffer.includes(sign))) return { portfolio: false, files: [] };
  const [{ openPdf }, { filesOfDocument, filesOfPage }, { unpack }] = await Promise.all([
    import('./open.ts'),
    import('./embedded-files.ts'),
    import('./streams.ts'),
  ]);
  const { document } = await openPdf(bytes, fileName, passwords);
  const found = filesOfDocument(document);
  for (let index = 0; index < document.numPages; index++) {
    // Parsing reports a damaged page.
    found.push(
      ...(await document
        .getPage(index)
        .then(filesOfPage)
        .catch(() => [])),
    );
  }
  const distinct = new Map(found.map((file) => [file.stream.dict.objId, file]));
  const files = [...distinct.values()].map(({ name, stream }) => ({
    name,
    read(): Uint8Array {
      const unpacked = unpack(stream);
      if (unpacked.damaged) throw new Error('its bytes are damaged or cut short');
      return unpacked.bytes;
    },
  }));
  return { portfolio: Boolean(document.catalog.collection), files };
}
