import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';

function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** A user's text file, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = new TextDecoder(utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252'));
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1, losing € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const LINE_FEED = 0x0a;
const LINE_ENDS = /(?<=\n)/;
const UTF8_MARK = /^\ufeff/;

/** Each line is UTF-8 if it can be, else Windows-1252: a stream cannot be read twice, and files get joined. */
function decodeLines(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const windows = new TextDecoder('windows-1252');
  return bytes
    .toString('latin1')
    .split(LINE_ENDS)
    .map((line) => Buffer.from(line, 'latin1'))
    .map((line) => (isUtf8(line) ? line.toString() : windows.decode(line, { stream: true })))
    .join('');
}

interface StreamDecoder {
  /** Without a chunk: the stream has ended. */
  decode(chunk?: Buffer): string;
}

function lineDecoder(): StreamDecoder {
  let unfinished: Buffer[] = [];
  let atStart = true;
  return {
    decode(chunk) {
      const end = (chunk?.lastIndexOf(LINE_FEED) ?? 0) + 1;
      if (chunk && end === 0) {
        unfinished.push(chunk);
        return '';
      }
      const text = decodeLines(Buffer.concat(chunk ? [...unfinished, chunk.subarray(0, end)] : unfinished));
      unfinished = chunk ? [chunk.subarray(end)] : [];
      const result = atStart ? text.replace(UTF8_MARK, '') : text;
      atStart = false;
      return result;
    },
  };
}

function decoderFor(firstChunk: Buffer): StreamDecoder {
  const utf16 = utf16Of(firstChunk);
  if (!utf16) return lineDecoder();
  const decoder = new TextDecoder(utf16);
  return { decode: (chunk) => decoder.decode(chunk, { stream: chunk !== undefined }) };
}

/** A user's text in pieces, without its byte-order mark. A line is given as soon as it has ended. */
export async function* decodeStream(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: StreamDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= decoderFor(chunk);
    const text = decoder.decode(chunk);
    if (text) yield text;
  }
  const rest = decoder?.decode();
  if (rest) yield rest;
}

export const streamText = (path: string): AsyncGenerator<string> => decodeStream(createReadStream(path));
