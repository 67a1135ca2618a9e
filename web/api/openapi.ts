import { z } from 'zod';
import * as answers from './answers.ts';
import * as requests from './requests.ts';

const BYTES = { 'application/octet-stream': {} };
const COMPONENTS = '#/components/schemas/';

/** A schema of JSON, or the media types of a file. */
type Content = z.ZodType | Record<string, object>;

interface Operation {
  summary: string;
  query?: z.ZodObject;
  body?: Content;
  answers: Record<number, Content>;
}

const recordAnswers = {
  200: answers.listedRecordSchema.or(answers.fileRecordSchema),
  202: answers.pendingRecordSchema,
};

/** By operation id, method and path. */
const OPERATIONS: Record<string, Operation> = {
  'listDocuments get /documents': {
    summary: 'List or download documents. Any other parameter, such as `fields.total`, filters that column',
    query: requests.listQuerySchema,
    answers: { 200: answers.recordListSchema },
  },
  'upload post /documents': {
    summary: 'Submit a file',
    query: requests.uploadQuerySchema,
    body: BYTES,
    answers: recordAnswers,
  },
  'getDocument get /documents/{id}': { summary: 'Fetch a record', answers: recordAnswers },
  'forget delete /documents/{id}': {
    summary: "Erase a document's file, with its parts, members and corrections",
    answers: { 200: answers.forgottenSchema },
  },
  'getFile get /documents/{id}/file': { summary: 'Fetch the original bytes', answers: { 200: BYTES } },
  'getPage get /documents/{id}/pages/{number}': {
    summary: 'Draw a page',
    query: requests.pictureQuerySchema,
    answers: { 200: { 'image/jpeg': {} } },
  },
  'getWords get /documents/{id}/pages/{number}/words': {
    summary: "List a page's words",
    answers: { 200: z.array(answers.pageWordSchema) },
  },
  'findWords get /documents/{id}/matches': {
    summary: 'Find words in a document',
    query: requests.matchesQuerySchema,
    answers: { 200: z.array(answers.pageQuoteSchema) },
  },
  'getReview get /documents/{id}/review': {
    summary: 'Fetch a record with its failed checks, history and revisions',
    answers: { 200: answers.reviewViewSchema },
  },
  'review post /documents/{id}/review': {
    summary: 'Accept, correct, reject or undo. All changes are stored, or none',
    body: requests.reviewBodySchema,
    answers: { 200: answers.reviewViewSchema.extend({ saved: z.array(z.string()) }) },
  },
  'split post /documents/{id}/split': {
    summary: "Say where the documents in this document's file start, and wait for their rows",
    body: requests.splitBodySchema,
    answers: { 200: answers.fileViewSchema },
  },
  'listChanges get /changes': {
    summary: 'List the documents that were added, changed or removed since a cursor',
    query: requests.changesQuerySchema,
    answers: { 200: answers.changesPageSchema },
  },
  'getQueue get /queue': {
    summary: 'List the documents that need review',
    query: requests.queueQuerySchema,
    answers: { 200: answers.queueSchema },
  },
  'reprocess post /reprocess': {
    summary: 'Bring documents up to date, or retry them',
    body: requests.reprocessBodySchema,
    answers: { 202: z.object({ documents: z.int() }) },
  },
  'getLearning get /learning': { summary: 'Fetch what has been learned', answers: { 200: answers.learningViewSchema } },
  'learn post /learning': {
    summary: 'Learn from the reviews, and start to bring the documents up to date',
    answers: { 200: answers.learningViewSchema.extend({ isNew: z.boolean() }) },
  },
  'getOverview get /overview': { summary: 'Fetch counts and problems', answers: { 200: answers.overviewSchema } },
  'getPipeline get /pipeline': { summary: 'Fetch the types and fields', answers: { 200: answers.pipelineViewSchema } },
  'getHealth get /health': { summary: 'Needs no token', answers: { 200: z.object({ ok: z.literal(true) }) } },
};

/** The OpenAPI 3.1 description of the API. */
export function describeApi(): object {
  const schemas: Record<string, unknown> = {};

  /** The only recursive schema, which zod puts in `$defs`, is that of any JSON value. */
  function toJsonSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
    const text = JSON.stringify(z.toJSONSchema(schema, { io })).replaceAll(/#\/\$defs\/\w+/g, `${COMPONENTS}JsonValue`);
    const { $schema: _dialect, $defs = {}, ...rest } = JSON.parse(text);
    schemas.JsonValue ??= Object.values($defs)[0];
    return rest;
  }

  const contentOf = (content: Content, io: 'input' | 'output'): object =>
    content instanceof z.ZodType ? { 'application/json': { schema: toJsonSchema(content, io) } } : content;

  function parametersOf(path: string, query: z.ZodObject = z.object({})): object[] {
    const { properties = {}, required = [] } = toJsonSchema(query, 'input');
    return [
      ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
        name,
        in: 'path',
        required: true,
        schema: { type: 'string' },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: 'query',
        required: required.includes(name),
        schema,
      })),
    ];
  }

  const paths: Record<string, object> = {};
  for (const [name, { summary, query, body, answers: byStatus }] of Object.entries(OPERATIONS)) {
    const [operationId, method = '', path = ''] = name.split(' ');
    const responses = Object.entries(byStatus).map(([status, content]) => [
      status,
      { description: status === '202' ? 'Under way' : 'Done', content: contentOf(content, 'output') },
    ]);
    const operation = {
      operationId,
      summary,
      parameters: parametersOf(path, query),
      requestBody: body && { required: true, content: contentOf(body, 'input') },
      responses: { ...Object.fromEntries(responses), default: { $ref: '#/components/responses/Error' } },
    };
    paths[path] = { ...paths[path], [method]: operation };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Goldleaf', version: '1' },
    // Relative to this description, so that it holds behind a proxy.
    servers: [{ url: '.' }],
    security: [{ token: [] }, {}],
    paths,
    components: {
      schemas,
      responses: { Error: { description: 'An error', content: contentOf(answers.errorSchema, 'output') } },
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}
