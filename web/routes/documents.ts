import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { displayPath, fileNameOf } from '../../core/document/source.ts';
import { readBronze } from '../../core/store/stages.ts';
import type { ListedRecord, Listing, PendingRecord } from '../api.types.ts';
import { readBody, readJson } from '../body.ts';
import type { Desk } from '../desk.ts';
import { checked, Refusal } from '../problems.ts';
import type { WebSettings } from '../settings.ts';
import { recordsToFile } from '../tables/download.ts';
import { parseQuery, selectRows } from '../tables/query.ts';

const LONGEST_NAME = 1000;
const GIVE_A_NAME = 'give the name of the file, as in ?name=lease.pdf';

const uploadSchema = z.object({
  name: z
    .string(GIVE_A_NAME)
    .max(LONGEST_NAME)
    .regex(/^\P{Cc}*$/u, 'leave out control characters')
    .regex(/[^\s/]\s*$/, GIVE_A_NAME)
    .transform((name) => name.trim().normalize('NFC')),
  wait: z.stringbool().default(false),
});

const reprocessSchema = z.strictObject({ ids: z.array(z.string()).optional(), failed: z.boolean().optional() });

/** Never shown in place, whatever it holds. */
function attachment(context: Context, name: string, bytes: Uint8Array): Response {
  const encoded = Buffer.from(name)
    .toString('latin1')
    .replace(/[^\w.-]/g, percentEncode);
  return context.body(bytes as Uint8Array<ArrayBuffer>, 200, {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': `attachment; filename="${name.replace(/[^\w.-]/g, '_')}"; filename*=UTF-8''${encoded}`,
  });
}

const percentEncode = (byte: string): string => `%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;

async function uploadedBytes(context: Context, name: string, maxBytes: number): Promise<Uint8Array> {
  const remedy = 'send the bytes of the file as the body, as curl does with --data-binary @FILE';
  if (context.req.header('content-type')?.startsWith('multipart/')) {
    throw new Refusal(415, 'bad_request', `the body is a form; ${remedy}`);
  }
  const bytes = await readBody(
    context,
    maxBytes,
    'file_too_large',
    `split "${name}", or start the server with --max-upload`,
  );
  if (bytes.length === 0) throw new Refusal(400, 'file_empty', `"${name}" is empty; ${remedy}`);
  return bytes;
}

export function documentRoutes(desk: Desk, { maxUploadBytes }: WebSettings): Hono {
  const { uploads, backend } = desk;

  /** 202 until the latest upload under this id has its row. */
  async function recordResponse(context: Context, id: string): Promise<Response> {
    const upload = uploads.find(id);
    if (!upload) return context.json((await desk.row(id)).record satisfies ListedRecord);
    const { source, problem = null } = upload;
    const earlier = (await backend.catalog()).entries.get(source.uri)?.source.stamp ?? source.stamp;
    const pending: PendingRecord = {
      id,
      path: displayPath(source.uri),
      sha256: source.stamp,
      status: uploads.isWaiting(id) ? 'processing' : 'stalled',
      error: problem,
      replaces: earlier === source.stamp ? null : earlier,
    };
    return context.json(pending, 202);
  }

  return new Hono()
    .get('/documents', async (context) => {
      const query = parseQuery(context.req.query());
      const rows = await desk.rows();
      const records = selectRows(rows, query).map(({ record }) => record);
      if (query.format) {
        const { name, bytes } = await recordsToFile(rows.version.pipeline, query.type, records, query.format);
        return attachment(context, name, bytes);
      }
      const documents = records.slice(query.offset, query.offset + query.limit);
      return context.json({ total: records.length, documents } satisfies Listing<ListedRecord>);
    })
    .post('/documents', async (context) => {
      const { name, wait } = checked(uploadSchema, context.req.query());
      const { id, ended } = await uploads.add(name, await uploadedBytes(context, name, maxUploadBytes));
      if (wait) await ended;
      context.header('Location', `documents/${id}`);
      return recordResponse(context, id);
    })
    .get('/documents/:id', (context) => recordResponse(context, context.req.param('id')))
    .get('/documents/:id/file', async (context) => {
      const { sha256, source } = (await desk.row(context.req.param('id'))).entry;
      const name = fileNameOf(source.uri);
      if (!sha256) throw new Refusal(404, 'file_unread', `"${name}" could not be read, so there is no copy of it`);
      return attachment(context, name, await readBronze(backend.runtime.store, sha256, name));
    })
    .post('/reprocess', async (context) => {
      const { ids, failed = false } = checked(reprocessSchema, await readJson(context));
      const named = ids ? await Promise.all(ids.map(desk.row)) : (await desk.rows()).all;
      const rows = named.filter(({ record }) => !failed || record.error);
      desk.reprocess(rows, failed || ids !== undefined);
      uploads.resume();
      return context.json({ documents: rows.length }, 202);
    });
}
