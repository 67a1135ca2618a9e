import type { OpenContainer } from '../../ingest/containers/container.ts';
import { listEml, listMsg } from '../../ingest/containers/mail.ts';
import { listZip } from '../../ingest/containers/zip.ts';
import { type Unpacked, unpack } from '../../ingest/unpack.ts';
import { keys } from '../../store/keys.ts';
import { connectStore } from '../../store/open.ts';
import { findBronze, readBronze } from '../../store/stages.ts';
import { GoldleafError } from '../../util/errors.ts';
import { sha256 } from '../../util/hash.ts';

interface UnpackJob {
  storeLocation: string;
  sha256: string;
  fileName: string;
  maxFileBytes: number;
  passwords: string[];
}

/** A PDF that cannot be opened is left to the parser, which says why. */
const pdfOpener =
  (passwords: string[]): OpenContainer =>
  async (bytes, fileName) => {
    const { listPdfAttachments } = await import('../../parse/formats/pdf/attachments.ts');
    const listed = await listPdfAttachments(bytes, fileName, passwords).catch(() => ({ portfolio: false, files: [] }));
    const files = listed.files.map(({ name, read }) => ({ name, read: async () => read() }));
    return { files, notDocument: listed.portfolio ? null : undefined };
  };

/** Unpacks a stored file, and stores its members. A file that is refused leaves none behind. */
export async function unpackStored(job: UnpackJob): Promise<Unpacked> {
  const store = await connectStore(job.storeLocation);
  const added: string[] = [];
  async function keep(bytes: Uint8Array): Promise<string> {
    const hash = sha256(bytes);
    if (await findBronze(store, hash)) return hash;
    added.push(keys.bronze(hash));
    await store.put(keys.bronze(hash), bytes);
    return hash;
  }
  const openers = { zip: listZip, eml: listEml, msg: listMsg, pdf: pdfOpener(job.passwords) };
  try {
    const bytes = await readBronze(store, job.sha256, job.fileName);
    return await unpack(bytes, job.fileName, { openers, keep, maxFileBytes: job.maxFileBytes });
  } catch (error) {
    if (error instanceof GoldleafError && error.kind === 'input') await store.delete(added);
    throw error;
  }
}
