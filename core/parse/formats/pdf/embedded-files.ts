import { asDict, asStream, core, nameOf } from './internals.ts';
import type { CoreDocument, CorePage, Dict, Stream } from './internals.types.ts';

export interface EmbeddedFile {
  /** As the file gives it, without any folders. It may be empty, and need not be unique. */
  name: string;
  stream: Stream;
}

function toFile(specification: Dict | undefined): EmbeddedFile[] {
  const streams = asDict(specification?.get('EF'));
  const stream = asStream(streams?.get('UF') ?? streams?.get('F'));
  const path = specification?.get('UF') ?? specification?.get('F');
  const name = typeof path === 'string' ? core.stringToPDFString(path).replace(/^.*[\\/]/s, '') : '';
  return stream ? [{ name, stream }] : [];
}

/** A document's attachments and the members of a portfolio. */
export function filesOfDocument({ xref }: CoreDocument): EmbeddedFile[] {
  const dicts = (list: unknown): Dict[] => [list].flat().flatMap((item) => asDict(xref.fetchIfRef(item)) ?? []);
  const catalog = xref.getCatalogObj();
  // A set visits what is added while it is walked, and each node once.
  const nodes = new Set(dicts(asDict(catalog.get('Names'))?.get('EmbeddedFiles')));
  for (const node of nodes) for (const kid of dicts(node.get('Kids'))) nodes.add(kid);
  const specifications = [...[...nodes].flatMap((node) => dicts(node.get('Names'))), ...dicts(catalog.get('AF'))];
  return [...new Set(specifications)].flatMap(toFile);
}

/** The files that are pinned to a page. */
export const filesOfPage = ({ annotations, xref }: CorePage): EmbeddedFile[] =>
  annotations.flatMap((reference) => {
    const annotation = asDict(xref.fetchIfRef(reference));
    return nameOf(annotation?.get('Subtype')) === 'FileAttachment' ? toFile(asDict(annotation?.get('FS'))) : [];
  });
