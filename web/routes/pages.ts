import { Hono } from 'hono';
import type { ParsedDocument } from '../../core/document/parsed.ts';
import { fileNameOf } from '../../core/document/source.ts';
import { paintPage } from '../../core/parse/page-painter.ts';
import { readBronze } from '../../core/store/stages.ts';
import { asyncCache } from '../../core/util/cache.ts';
import { GoldleafError } from '../../core/util/errors.ts';
import { matchesQuerySchema, pictureQuerySchema } from '../api/requests.ts';
import type { AppContext } from '../context.ts';
import { checked, RequestError } from '../problems.ts';
import { pageToWords } from '../review/words.ts';
import type { AssessedRow } from '../rows/row.ts';

/** A strip or a poster is drawn smaller than asked. */
const MAX_PIXELS = 16e6;

type PageSize = ParsedDocument['pages'][number];

/** What the viewer needs of a document's pages. */
export function pageRoutes({ service, parses, lookup }: AppContext): Hono {
  const lastFile = asyncCache<Uint8Array>(1);

  async function findPage(
    id: string,
    number: string,
  ): Promise<{ row: AssessedRow; document: ParsedDocument; page: PageSize }> {
    const row = await lookup.row(id);
    const document = await parses.document(row);
    const page = document.pages.find((each) => String(each.number) === number);
    if (page) return { row, document, page };
    const range = `${document.pages[0]?.number} to ${document.pages.at(-1)?.number}`;
    throw new RequestError(404, 'page_unknown', `this document is pages ${range} of "${row.record.path}"`);
  }

  return new Hono()
    .get('/documents/:id/pages/:number', async (context) => {
      const { width } = checked(pictureQuerySchema, context.req.query());
      const { row, page } = await findPage(context.req.param('id'), context.req.param('number'));
      const { sha256 = '', source } = row.entry;
      const name = fileNameOf(source.uri);
      const bytes = await lastFile(sha256, () => readBronze(service.runtime.store, sha256, name));
      const pixelsPerPoint = Math.min(width / page.width, Math.sqrt(MAX_PIXELS / (page.width * page.height)));
      const job = { file: { sha256, name, bytes }, page: page.number, pixelsPerPoint };
      const picture = await paintPage(job, row.version.pipeline.parse, context.req.raw.signal).catch(
        (error: unknown) => {
          throw error instanceof GoldleafError ? new RequestError(422, error.code, error.message) : error;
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
      const { q } = checked(matchesQuerySchema, context.req.query());
      return context.json((await parses.text(await lookup.row(context.req.param('id')))).search(q));
    });
}
