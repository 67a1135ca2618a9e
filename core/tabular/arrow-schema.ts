import type { KeyValue } from 'hyparquet';
import type { AddedColumn } from './table.ts';

// Parquet has no time zones and no durations. Arrow, pandas and Polars keep those in a copy of the schema in the file's
// footer: a FlatBuffers `Message` (Arrow's Message.fbs and Schema.fbs) in base64. It counts only while it lists every column.

const KEY = 'ARROW:schema';
const CONTINUATION_MARK = 0xffffffff;
/** The position of each member in its FlatBuffers table. */
const MESSAGE = { version: 0, header: 2 };
const SCHEMA = { fields: 1, metadata: 2 };
const FIELD = { name: 0, typeCode: 2, type: 3 };
const TYPE_CODES = { number: 3, text: 5, list: 12, duration: 18 };
const SCHEMA_HEADER = 1;
const DOUBLE_PRECISION = 2;
const MILLISECONDS = 1;

function readMessage(base64: string) {
  const framed = Buffer.from(base64, 'base64');
  const bytes = framed.subarray(framed.readUInt32LE(0) === CONTINUATION_MARK ? 8 : 4);
  const follow = (at: number): number => at + bytes.readUInt32LE(at);
  /** Where a table's member is, unless it is left out. */
  const member = (table: number, index: number): number | undefined => {
    const vtable = table - bytes.readInt32LE(table);
    const offset = 4 + 2 * index < bytes.readUInt16LE(vtable) ? bytes.readUInt16LE(vtable + 4 + 2 * index) : 0;
    return offset === 0 ? undefined : table + offset;
  };
  const child = (table: number, index: number): number => follow(member(table, index) ?? Number.NaN);
  const short = (table: number, index: number, otherwise: number): number => {
    const at = member(table, index);
    return at === undefined ? otherwise : bytes.readInt16LE(at);
  };
  const schema = child(follow(0), MESSAGE.header);
  const list = child(schema, SCHEMA.fields);
  const metadata = member(schema, SCHEMA.metadata);
  return {
    bytes,
    version: short(follow(0), MESSAGE.version, 0),
    metadata: metadata === undefined ? undefined : follow(metadata),
    fields: Array.from({ length: Math.min(bytes.readUInt32LE(list), bytes.length) }, (_, index) => {
      const at = follow(list + 4 + 4 * index);
      const name = child(at, FIELD.name);
      const isDuration = bytes[member(at, FIELD.typeCode) ?? -1] === TYPE_CODES.duration;
      return {
        at,
        name: bytes.toString('utf8', name + 4, name + 4 + bytes.readUInt32LE(name)),
        durationUnit: isDuration ? short(child(at, FIELD.type), 0, MILLISECONDS) : undefined,
      };
    }),
  };
}
type ArrowMessage = ReturnType<typeof readMessage>;

/** A copy that cannot be read is passed over, as other readers do. */
function findMessage(footer: KeyValue[] = []): ArrowMessage | undefined {
  const value = footer.find(({ key }) => key === KEY)?.value;
  try {
    return value === undefined ? undefined : readMessage(value);
  } catch {
    return undefined;
  }
}

/** The columns that are durations, each with the number of its digits that are fractions of a second. */
export const durationDigits = (footer: KeyValue[] | undefined): Map<string, number> =>
  new Map(
    (findMessage(footer)?.fields ?? []).flatMap(({ name, durationUnit }) =>
      durationUnit === undefined ? [] : [[name, durationUnit * 3]],
    ),
  );

/** A small number, or a reference to an object by its distance from the buffer's end. */
type Member = number | { fromEnd: number } | undefined;

/** FlatBuffers are built back to front, so new objects can stand before the old ones and refer to them. */
function extendMessage({ bytes, version, metadata, fields }: ArrowMessage, added: AddedColumn[]): Buffer {
  let built = Buffer.concat([bytes], Math.ceil(bytes.length / 8) * 8);
  const oldLength = built.length;
  const existing = (at: number): Member => ({ fromEnd: oldLength - at });
  /** Each member takes four bytes. */
  function words(members: Member[]): Member {
    const block = Buffer.alloc(4 * members.length);
    built = Buffer.concat([block, built]);
    for (const [index, member = 0] of members.entries()) {
      built.writeUInt32LE(typeof member === 'number' ? member : built.length - 4 * index - member.fromEnd, 4 * index);
    }
    return { fromEnd: built.length };
  }
  const vector = (items: Member[]): Member => words([items.length, ...items]);
  function text(value: string): Member {
    const length = Buffer.byteLength(value);
    built = Buffer.concat([Buffer.concat([Buffer.from(value)], Math.ceil((length + 1) / 4) * 4), built]);
    return words([length]);
  }
  function table(members: Member[]): Member {
    const vtable = Buffer.alloc(Math.ceil((4 + 2 * members.length) / 4) * 4);
    const offsets = members.map((member, index) => (member === undefined ? 0 : 4 + 4 * index));
    for (const [index, value] of [4 + 2 * members.length, 4 + 4 * members.length, ...offsets].entries())
      vtable.writeUInt16LE(value, 2 * index);
    const reference = words([vtable.length, ...members]);
    built = Buffer.concat([vtable, built]);
    return reference;
  }
  function field({ name, type }: AddedColumn): Member {
    const children = vector(type === 'list' ? [field({ name: 'element', type: 'text' })] : []);
    const nullable = 1;
    return table([
      text(name),
      nullable,
      TYPE_CODES[type],
      table(type === 'number' ? [DOUBLE_PRECISION] : []),
      undefined,
      children,
    ]);
  }

  const allFields = vector([...fields.map(({ at }) => existing(at)), ...added.map(field)]);
  const schema = table([undefined, allFields, metadata === undefined ? undefined : existing(metadata)]);
  const message = table([version, SCHEMA_HEADER, schema]);
  words(built.length % 8 === 0 ? [message, 0] : [message]);
  words([CONTINUATION_MARK, built.length]);
  return built;
}

/** A footer's entries, with the added columns in Arrow's copy of the schema. */
export function withArrowColumns(footer: KeyValue[], added: AddedColumn[]): KeyValue[] {
  const message = findMessage(footer);
  const others = footer.filter(({ key }) => key !== KEY);
  return message ? [...others, { key: KEY, value: extendMessage(message, added).toString('base64') }] : others;
}
