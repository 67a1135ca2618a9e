import { dirname } from 'node:path';
import { canonicalUri, isLocal, type SourceVersion } from '../../core/document/source.ts';
import { scanSources } from '../../core/ingest/scan.ts';
import { passwordsFromEnv } from '../../core/parse/passwords.ts';
import { outputFolders } from '../../core/pipeline/outputs.ts';
import type { Request } from '../../core/plan/select.ts';
import { type ScanResult, settleVanished } from '../../core/plan/vanished.ts';
import { type GoldleafError, messageOf } from '../../core/util/errors.ts';
import { startLoop } from '../loop.ts';
import type { Service } from '../service.ts';
import { folderEvents } from './folder-events.ts';
import { settling } from './settling.ts';

/** Events can be lost, so a folder that gives them is still scanned now and then. */
const RESCAN_MS = 30_000;
const POLL_MS = 2000;
const PIPELINE_CHECK_MS = 250;
const RETRY_MS = 10_000;

interface WatchOptions {
  sources: string[];
  out: string;
  /** Scan this often, and do not rely on events. */
  pollMs?: number;
  settleMs: number;
  signal: AbortSignal;
  say(message: string): void;
  /** A batch was stopped by something that waiting will not mend, such as a wrong key or a spent budget. */
  onFatal(error: GoldleafError): void;
}

/** Processes what is in the sources and what arrives there, and every stored row when the pipeline changes. */
export async function watchSources(service: Service, options: WatchOptions): Promise<void> {
  const { sources, pollMs, signal, say } = options;
  const places = sources.map(canonicalUri);
  const skip = [service.runtime.store.location, options.out];
  const pickSettled = settling(options.settleMs);
  /** The stamp of each file that has been handed over, or needs nothing. */
  let handled = new Map<string, string>();
  let deployed: string | undefined;
  let pausedUntil = 0;
  /** Files that have left the sources since the rows were last compared with them. At the start, all rows are compared. */
  const gone: string[] = [];
  let comparedAll = false;
  const hasPasswords = passwordsFromEnv().length > 0;
  const reported = new Set<string>();
  /** Files whose batch a fatal error stopped. They wait for a sign that its cause is gone. */
  const stopped: SourceVersion[] = [];

  function retry(files: SourceVersion[]): void {
    for (const { uri } of files) handled.delete(uri);
    scans.wake();
  }

  async function noteVanished(scan: ScanResult): Promise<void> {
    const { name } = service.version().pipeline;
    await settleVanished(service.runtime.store, name, await service.reader(), scan);
    service.changed();
  }

  async function submit(request: Request): Promise<void> {
    const { hash } = service.version();
    const error = await service.process('watch', request);
    // The pipeline changed meanwhile, so these rows were out of date when they arrived.
    if (service.version().hash !== hash) deployed = undefined;
    if (!error) {
      const arrived = request.files ?? [];
      await noteVanished({ places: [], files: arrived, arrived }).catch((cause: unknown) => say(messageOf(cause)));
      if (stopped.length > 0) retry(stopped.splice(0));
    } else if (error.kind === 'settings' && !error.code.startsWith('store_')) {
      for (const file of request.files ?? []) stopped.push(file);
      options.onFatal(error);
    } else {
      pausedUntil = Date.now() + RETRY_MS;
      if (request.stored) deployed = undefined;
      retry(request.files ?? []);
    }
  }

  async function scan(): Promise<number | undefined> {
    if (Date.now() < pausedUntil) return pausedUntil - Date.now();
    const { files, folders, problems } = await scanSources(places, [
      ...skip,
      ...outputFolders(service.version().pipeline),
    ]);
    for (const problem of problems.filter((text) => !reported.has(text))) {
      reported.add(problem);
      say(`source_unreadable: ${problem}`);
    }
    const namedFiles = files.filter(({ uri }) => isLocal(uri) && places.includes(uri));
    const getsAllEvents =
      pollMs === undefined && events.listenTo([...folders, ...namedFiles.map(({ uri }) => dirname(uri))]);

    const isHandled = ({ uri, stamp }: SourceVersion): boolean => handled.get(uri) === stamp;
    const present = new Set(files.map(({ uri }) => uri));
    for (const uri of handled.keys()) if (!present.has(uri)) gone.push(uri);
    handled = new Map(files.filter(isHandled).map(({ uri, stamp }) => [uri, stamp]));
    const { ready, againInMs } = await pickSettled(files.filter((file) => !isHandled(file)));
    for (const { uri, stamp } of ready) handled.set(uri, stamp);
    if (ready.length > 0) void submit({ files: ready, hasPasswords });
    // A renamed file is first missing, and its row moves once the new name has one.
    if (gone.length > 0 || !comparedAll)
      await noteVanished({ places: comparedAll ? gone : places, files, arrived: [] });
    [gone.length, comparedAll] = [0, true];
    const everyMs = pollMs ?? (getsAllEvents && places.every(isLocal) ? RESCAN_MS : POLL_MS);
    return Math.min(againInMs ?? everyMs, everyMs);
  }

  async function followPipeline(): Promise<void> {
    const { hash } = service.version();
    if (hash === deployed || Date.now() < pausedUntil) return;
    deployed = hash;
    void submit({ stored: () => true });
  }

  const events = folderEvents(() => scans.wake());
  const scans = startLoop(scan, pollMs ?? POLL_MS, signal, say);
  await Promise.all([scans.ended, startLoop(followPipeline, PIPELINE_CHECK_MS, signal, say).ended]);
  events.listenTo([]);
}
