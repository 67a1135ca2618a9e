import { openSource } from '../../core/parse/open-source.ts';
import { passwordsFromEnv } from '../../core/parse/passwords.ts';
import type { PageSource } from '../../core/parse/source.ts';
import { serveJobs } from '../../core/util/workers/serve.ts';
import type { PaintJob } from './painter.ts';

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
