import { z } from 'zod';

// The actions of a Delta table's log that Goldleaf reads and writes, as Delta's PROTOCOL.md defines them.

/** A checkpoint gives a bigint, and a commit a number. */
const long = z.coerce.number();
const textMap = z.record(z.string(), z.string().nullish());

const protocolSchema = z.object({ minReaderVersion: z.int(), minWriterVersion: z.int() });

const metadataSchema = z.object({
  id: z.string(),
  name: z.string().nullish(),
  description: z.string().nullish(),
  format: z.object({ provider: z.string(), options: textMap.nullish() }),
  schemaString: z.string(),
  partitionColumns: z.array(z.string()),
  configuration: textMap.nullish(),
  createdTime: long.nullish(),
});
export type DeltaMetadata = z.infer<typeof metadataSchema>;

const addSchema = z.object({
  path: z.string(),
  partitionValues: textMap.nullish().transform((values) => values ?? {}),
  size: long,
  modificationTime: long,
  dataChange: z.boolean(),
  stats: z.string().nullish(),
  tags: textMap.nullish(),
});
export type DeltaFile = z.infer<typeof addSchema>;

const removeSchema = z.object({ path: z.string(), deletionTimestamp: long.nullish(), dataChange: z.boolean() });

export const actionSchema = z.object({
  protocol: protocolSchema.nullish(),
  metaData: metadataSchema.nullish(),
  add: addSchema.nullish(),
  remove: removeSchema.nullish(),
  txn: z.object({ appId: z.string(), version: long, lastUpdated: long.nullish() }).nullish(),
  commitInfo: z.looseObject({ timestamp: long.nullish() }).nullish(),
});
export type DeltaAction = z.infer<typeof actionSchema>;

/** No table feature is used, so every Delta reader can read these tables. */
export const PROTOCOL = { minReaderVersion: 1, minWriterVersion: 2 };
