import { Hono } from 'hono';
import { z } from 'zod';
import type { ParsedDocument } from '../../core/document/parsed.ts';
import { fileNameOf } from '../../core/document/source.ts';
import type { Sheet } from '../../core/parse/frame.ts';
import { paintPage } from '../../core/parse/page-painter.ts';
import { readBronze } from '../../core/store/stages.ts';
import { asyncCache } from '../../core/util/cache.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import type { Desk } from '../desk.ts';
import { checked, Refusal } from '../problems.ts';
import { pageToWords } from '../review/words.ts';
import type { Row } from '../rows.ts';

/** A strip or a poster is drawn smaller than asked. */
const MOST_PIXELS = 16e6;

const pictureSchema = z.object({ width: z.coerce.number().int().min(50).max(3000).default(1200) });
const searchSchema = z.object({ q: z.string().trim().min(1).max(500) });

/** What the viewer needs of a document's pages. */
export function pageRoutes({ backend, parses, row: rowOf }: Desk): Hono {
  const lastFile = asyncCache<Uint8Array>(1);

  async function findPage(id: string, number: string): Promise<{ row: Row; document: ParsedDocument; page: Sheet }> {
    const row = await rowOf(id);
    const document = await parses.document(row);
    const page = document.pages.find((each) => String(each.number) === number);
    if (page) return { row, document, page };
    throw new Refusal(404, 'page_unknown', `"${row.record.path}" has pages 1 to ${document.pages.length}`);
  }

  return new Hono()
    .get('/documents/:id/pages/:number', async (context) => {
      const { width } = checked(pictureSchema, context.req.query());
      const { row, page } = await findPage(context.req.param('id'), context.req.param('number'));
      const { sha256 = '', source } = row.entry;
      const name = fileNameOf(source.uri);
      const bytes = await lastFile(sha256, () => readBronze(backend.runtime.store, sha256, name));
      const pixelsPerPoint = Math.min(width / page.width, Math.sqrt(MOST_PIXELS / (page.width * page.height)));
      const job = { file: { sha256, name, bytes }, page: page.number, pixelsPerPoint };
      const picture = await paintPage(job, row.version.pipeline.parse, context.req.raw.signal).catch(
        (error: unknown) => {
          throw error instanceof GoldleafError ? new Refusal(422, error.code, error.message) : error;
        },
      );
      // Only an address that names the file's version goes on meaning the same picture.
      if (context.req.query('v') === sha256) context.header('Cache-Control', 'private, max-age=600');
      return context.body(picture as Uint8Array<ArrayBuffer>, 200, { 'Content-Type': 'image/jpeg' });
    })
    .get('/documents/:id/pages/:number/words', async (context) => {
      const { document, page } = await findPage(context.req.param('id'), context.req.param('number'));
      return context.json(pageToWords(document, page.number));
    })
    .get('/documents/:id/matches', async (context) => {
      const { q } = checked(searchSchema, context.req.query());
      return context.json((await parses.evidence(await rowOf(context.req.param('id')))).search(q));
    });
}
