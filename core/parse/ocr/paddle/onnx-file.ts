// The little of an ONNX file that is read here. It is a Protocol Buffers message.
const FIELDS = { irVersion: 1, metadata: 14, key: 1, value: 2 };
const [VARINT, BYTES] = [0, 2];
/** The newest that onnxruntime 1.17 accepts. Later ones only add number types, which these models do not use. */
const MAX_IR_VERSION = 9;

/** Each field's number, and its bytes within `message`. */
function* fieldsOf(message: Buffer): Generator<[number, Buffer]> {
  let at = 0;
  const varint = (): number => {
    for (let value = 0, factor = 1; ; factor *= 128) {
      const byte = message.readUInt8(at++);
      value += (byte & 127) * factor;
      if (byte < 128) return value;
    }
  };
  while (at < message.length) {
    const tag = varint();
    if (tag % 8 !== VARINT && tag % 8 !== BYTES) throw new Error('it is not an ONNX file');
    const start = at;
    const value = varint();
    const body = tag % 8 === BYTES ? message.subarray(at, at + value) : message.subarray(start, at);
    if (tag % 8 === BYTES) at += value;
    yield [tag >> 3, body];
  }
}

/** Changes the bytes in memory, so that the runtime does not refuse the model for its header alone. */
export function lowerIrVersion(model: Buffer): void {
  for (const [field, body] of fieldsOf(model))
    if (field === FIELDS.irVersion) body[0] = Math.min(body[0] ?? 0, MAX_IR_VERSION);
}

export function metadataOf(model: Buffer, key: string): string | undefined {
  return [...fieldsOf(model)]
    .flatMap(([field, body]) => (field === FIELDS.metadata ? [new Map(fieldsOf(body))] : []))
    .find((entry) => entry.get(FIELDS.key)?.toString() === key)
    ?.get(FIELDS.value)
    ?.toString();
}
