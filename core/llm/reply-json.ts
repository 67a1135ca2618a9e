import type { JsonValue } from '../document/results.ts';

const THOUGHTS = /^.*<\/think(?:ing)?>/s;
const STRING_OR_BRACE = /"(?:[^"\\]|\\.)*"|[{}]/g;
const STRING_OR_TRAILING_COMMA = /("(?:[^"\\]|\\.)*")|,\s*(?=[}\]])/g;

function objectEnd(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(STRING_OR_BRACE)) {
    if (token === '{') depth += 1;
    else if (token === '}' && --depth === 0) return start + index + 1;
  }
  return undefined;
}

/** Small models leave trailing commas, and copy line breaks and tabs into strings as they are. */
const repaired = (text: string): string =>
  text.replace(STRING_OR_TRAILING_COMMA, (_match, string?: string) => string?.replace(/[\n\r\t]/g, ' ') ?? '');

/** The whole JSON objects in a reply, past any thoughts, prose or fences. One that is cut short ends the search. */
export function* objectsIn(reply: string): Generator<{ text: string; json: JsonValue }> {
  const visible = reply.trimStart().startsWith('{') ? reply : reply.replace(THOUGHTS, '');
  for (let start = visible.indexOf('{'); start >= 0; ) {
    const end = objectEnd(visible, start);
    if (end === undefined) return;
    const text = repaired(visible.slice(start, end));
    try {
      yield { text, json: JSON.parse(text) as JsonValue };
    } catch {
      // Braces in prose.
    }
    start = visible.indexOf('{', end);
  }
}
