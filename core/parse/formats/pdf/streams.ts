import { constants, inflateRawSync, inflateSync } from 'node:zlib';
import { codeOf, GoldleafError } from '../../../util/errors.ts';
import { core } from './internals.ts';
import type { DecodeStream, Stream } from './internals.types.ts';

/** Buffers lie outside the heap, where a thread's memory limit does not reach: each is capped on its own. */
const MAX_STREAM_BYTES = 256 * 1024 * 1024;

function tooLarge(): GoldleafError {
  const message = `its content unpacks to more than ${MAX_STREAM_BYTES / 2 ** 20} MB; print the file to a new PDF`;
  return new GoldleafError('input', 'page_too_large', message);
}

export function checkUnpacked(bytes: number): void {
  if (bytes > MAX_STREAM_BYTES) throw tooLarge();
}

function packedBytes({ stream }: DecodeStream): Uint8Array {
  stream.reset();
  return stream.getBytes();
}

/** Undefined for data that zlib rejects. */
function attempt(inflate: typeof inflateSync, bytes: Uint8Array, finishFlush: number): Uint8Array | undefined {
  try {
    const { buffer, byteOffset, length } = inflate(bytes, { maxOutputLength: MAX_STREAM_BYTES, finishFlush });
    return new Uint8Array(buffer, byteOffset, length);
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    return undefined;
  }
}

/** Puts pdf.js's own decoding (fonts, images, object streams) under the same cap, and off the slow web streams. */
export function capStreams(): void {
  const { prototype } = core.DecodeStream;
  const { ensureBuffer } = prototype;
  prototype.ensureBuffer = function (length) {
    checkUnpacked(length);
    return ensureBuffer.call(this, length);
  };
  core.FlateStream.prototype.asyncGetBytesFromDecompressionStream = async function () {
    const compressed = packedBytes(this);
    return { decompressed: attempt(inflateSync, compressed, constants.Z_FINISH)?.slice() ?? null, compressed };
  };
}

/** A content stream's bytes. Of a damaged one, as many as can be saved. */
export function unpack(stream: Stream): { bytes: Uint8Array; damaged: boolean } {
  if (!(stream instanceof core.FlateStream)) {
    // pdf.js puts a stream without a source in the place of one whose filter it cannot start.
    const damaged = stream instanceof core.NullStream && Number(stream.dict.get('Length')) > 2;
    stream.reset();
    return { bytes: stream.getBytes(), damaged };
  }
  const packed = packedBytes(stream);
  const whole = attempt(inflateSync, packed, constants.Z_FINISH);
  if (whole) return { bytes: whole, damaged: false };
  // Some writers never close the stream or leave its checksum off. It is whole if it stops between two operators.
  const open = attempt(inflateSync, packed, constants.Z_SYNC_FLUSH);
  if (open)
    return { bytes: open, damaged: !/(^|\s)(ET|Q|EMC|Do|[fSn]\*?)\s*$/.test(String.fromCharCode(...open.slice(-16))) };
  return {
    bytes: attempt(inflateRawSync, packed.subarray(2), constants.Z_SYNC_FLUSH) ?? new Uint8Array(),
    damaged: true,
  };
}
