import { readCatalog } from '../../core/catalog/catalog.ts';
import { readAllVersions } from '../../core/catalog/history.ts';
import { recordOf } from '../../core/catalog/record.ts';
import { displayPath } from '../../core/document/source.ts';
import { recordedPipeline } from '../../core/pipeline/choose.ts';
import { pinPipeline } from '../../core/plan/pin.ts';
import { bronzeTable, silverTable } from '../../core/publish/layers.ts';
import { DEFAULT_FORMATS, publishGold, writeTable } from '../../core/publish/publish.ts';
import { connectStore, openExistingStore } from '../../core/store/open.ts';
import type { ExportFlags } from '../commands/export.ts';
import { count, print, printJson } from '../output.ts';

export async function exportTables(flags: ExportFlags): Promise<void> {
  const store = await openExistingStore(flags.store);
  const out = await connectStore(flags.out);
  const pipeline = await recordedPipeline(store, flags);
  const version = await pinPipeline(store, pipeline);
  const catalog = await readCatalog(store, pipeline.name);
  const entries = flags.allVersions
    ? await readAllVersions(store, pipeline.name, catalog.entries)
    : [...catalog.entries.values()];
  const formats = flags.format ? [flags.format] : DEFAULT_FORMATS;

  async function write(): Promise<string[]> {
    if (flags.layer === 'bronze') return writeTable(out, bronzeTable(store, catalog, entries), formats);
    if (flags.layer === 'silver') return writeTable(out, await silverTable(store, catalog, entries, version), formats);
    const records = entries.map((entry) => ({
      ...recordOf(catalog, entry, version),
      ...(flags.allVersions && { current: catalog.entries.get(entry.source.uri) === entry }),
    }));
    return publishGold(store, out, pipeline, records, formats);
  }

  const files = await write();
  if (flags.json) printJson({ documents: entries.length, out: out.location, files });
  else print([`Wrote ${count(entries.length, 'document')} to ${displayPath(out.location)}/`, ...files].join('\n  '));
}
