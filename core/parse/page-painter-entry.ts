import { serveJobs } from '../util/workers/serve.ts';
import { openSource } from './open-source.ts';
import type { PaintJob } from './page-painter.ts';
import { passwordsFromEnv } from './passwords.ts';
import type { PageSource } from './source.ts';

const JPEG_QUALITY = 90;

/** The next page that is asked for is most likely of the same file. */
let open: { sha256: string; source: PageSource } | undefined;

async function paint({ file: { sha256, name, bytes }, page, pixelsPerPoint }: PaintJob): Promise<Uint8Array> {
  if (open?.sha256 !== sha256) {
    const source = await openSource(bytes, name, passwordsFromEnv());
    await open?.source.close();
    open = { sha256, source };
  }
  return (await open.source.draw(page, pixelsPerPoint)).encode('jpeg', JPEG_QUALITY);
}

serveJobs(paint);
