import type { ModelReply, ModelRequest } from '../support/model-server.ts';

interface Asked {
  id: number;
  text: string;
  candidates?: string[];
}

/** The rows that a request asks about. */
export const askedIn = ({ body }: ModelRequest): Asked[] =>
  body.messages[1].content
    .split('\n')
    .slice(1, -1)
    .map((line: string) => JSON.parse(line));

export const textsIn = (requests: ModelRequest[]) => requests.flatMap(askedIn).map(({ text }) => text);

/** A model that gives each row what `choose` says. */
export const answering =
  (choose: (row: Asked) => unknown) =>
  (request: ModelRequest): ModelReply => ({
    json: Object.fromEntries(askedIn(request).map((row) => [row.id, choose(row)])),
  });

export const parity = (text: string) => (Number(/\d+/.exec(text)?.[0]) % 2 === 0 ? 'even' : 'odd');
export const byParity = answering(({ text }) => parity(text));

export const numbered = (count: number, from = 0) => Array.from({ length: count }, (_, i) => `Note ${from + i}`);

const GOODS = 'bicycles pianos cheese shoes carpets tractors candles boats clocks perfume ladders'.split(' ');
const TRADES = 'Making Repairing Renting Importing Insuring Recycling Designing Testing Storing Auctioning'.split(' ');

/** Too many labels for one call. */
export const TAXONOMY = GOODS.flatMap((goods) => TRADES.map((trade) => `${trade} ${goods}`));
