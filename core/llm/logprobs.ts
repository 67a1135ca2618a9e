import type { Answer } from './chat.ts';

export interface TokenLogprob {
  token: string;
  logprob: number;
}

type Path = (string | number)[];

const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

/** Where each string, number, boolean and null stands in a valid JSON text. */
function* scalarSpans(json: string): Generator<{ path: Path; start: number; end: number }> {
  const path: Path = [];
  let previous = '';
  for (const { 0: token, index } of json.matchAll(JSON_TOKEN)) {
    const place = path.at(-1);
    if (token === '{') path.push('');
    else if (token === '[') path.push(0);
    else if (token === '}' || token === ']') path.pop();
    else if (token === ',') path[path.length - 1] = typeof place === 'number' ? place + 1 : '';
    else if (typeof place === 'string' && (previous === '{' || previous === ',')) {
      path[path.length - 1] = JSON.parse(token) as string;
    } else if (token !== ':') yield { path: [...path], start: index, end: index + token.length };
    previous = token;
  }
}

/** For each scalar of `json`, which is part of what `tokens` spell, the probability of its least likely token. */
export function tokensToProbabilities(tokens: TokenLogprob[], json: string): Record<string, number> {
  const offset = tokens
    .map(({ token }) => token)
    .join('')
    .lastIndexOf(json);
  if (offset < 0) return {};
  const logprobAt = tokens.flatMap(({ token, logprob }) => new Array<number>(token.length).fill(logprob));
  const probabilities = [...scalarSpans(json)].map(({ path, start, end }) => {
    const lowest = logprobAt.slice(offset + start, offset + end).reduce((a, b) => Math.min(a, b), 0);
    return [JSON.stringify(path), Number(Math.exp(lowest).toFixed(3))] as const;
  });
  return Object.fromEntries(probabilities);
}

/** How sure the model was of the scalar at this path of its reply, as in `probabilityAt(answer, 'rows', 3, 'label')`. */
export const probabilityAt = (answer: Answer<unknown>, ...path: Path): number | undefined =>
  answer.probabilities[JSON.stringify(path)];
