import { parquetReadObjects, type SchemaElement } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { actionSchema, type DeltaAction } from './actions.ts';

type Part = (name: string) => SchemaElement[];

const leaf =
  (element: Partial<SchemaElement>): Part =>
  (name) => [{ name, repetition_type: 'OPTIONAL', ...element }];
const STRING = { type: 'BYTE_ARRAY', converted_type: 'UTF8' } as const;
const [text, int, long, flag] = [
  leaf(STRING),
  leaf({ type: 'INT32' }),
  leaf({ type: 'INT64' }),
  leaf({ type: 'BOOLEAN' }),
];
const textList: Part = (name) => [
  { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
  { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
  ...text('element'),
];
const textMap: Part = (name) => [
  { name, repetition_type: 'OPTIONAL', converted_type: 'MAP', num_children: 1 },
  { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
  { name: 'key', repetition_type: 'REQUIRED', ...STRING },
  ...text('value'),
];
const struct =
  (parts: Record<string, Part>): Part =>
  (name) => [
    { name, repetition_type: 'OPTIONAL', num_children: Object.keys(parts).length },
    ...Object.entries(parts).flatMap(([key, part]) => part(key)),
  ];

const COLUMNS = {
  txn: struct({ appId: text, version: long, lastUpdated: long }),
  add: struct({
    path: text,
    partitionValues: textMap,
    size: long,
    modificationTime: long,
    dataChange: flag,
    stats: text,
    tags: textMap,
  }),
  remove: struct({ path: text, deletionTimestamp: long, dataChange: flag }),
  metaData: struct({
    id: text,
    name: text,
    description: text,
    format: struct({ provider: text, options: textMap }),
    schemaString: text,
    partitionColumns: textList,
    configuration: textMap,
    createdTime: long,
  }),
  protocol: struct({ minReaderVersion: int, minWriterVersion: int }),
};
const NAMES = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];

/** Every number of an action but a protocol's is a long. */
const withLongs = (action: object): object =>
  Object.fromEntries(
    Object.entries(action).map(([key, value]) => [key, typeof value === 'number' ? BigInt(value) : value]),
  );

/** A checkpoint is a Parquet file with a row for each action and a column for each kind. */
export function actionsToCheckpoint(actions: DeltaAction[]): Uint8Array {
  const columnData = NAMES.map((name) => ({
    name,
    data: actions.map(({ [name]: action }) => (action && name !== 'protocol' ? withLongs(action) : (action ?? null))),
  }));
  const schema = [{ name: 'root', num_children: NAMES.length }, ...NAMES.flatMap((name) => COLUMNS[name](name))];
  return new Uint8Array(parquetWriteBuffer({ schema, columnData, statistics: false }));
}

export async function checkpointToActions(bytes: Uint8Array): Promise<DeltaAction[]> {
  const rows = await parquetReadObjects({ file: new Uint8Array(bytes).buffer, compressors });
  return rows.map((row) => actionSchema.parse(row));
}
