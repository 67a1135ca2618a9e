import type { JSX } from 'preact';
import { Card } from '../parts.tsx';
import { useServerState } from '../server-state.ts';
import { whole } from '../words.ts';

/** Without a currency, which is that of the user's prices. */
const money = (cost: number): string => cost.toFixed(cost >= 1 ? 2 : 4);

export function Spend(): JSX.Element {
  const { spend } = useServerState().overview;
  const costs = spend.flatMap(({ cost }) => cost ?? []);
  return (
    <Card title="Spend" aside={costs.length > 0 && <strong>{money(costs.reduce((a, b) => a + b))}</strong>}>
      {spend.length === 0 ? (
        <p class="muted">Nothing: no model has been called.</p>
      ) : (
        <table class="spend">
          <thead>
            <tr>
              {['Stage', 'Calls', 'Tokens in', 'Out', 'Cost'].map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {spend.map(({ stage, model, calls, inputTokens, outputTokens, cost }) => (
              <tr key={`${stage} ${model}`}>
                <td>
                  {stage} <span class="muted">{model}</span>
                </td>
                <td>{whole(calls)}</td>
                <td>{whole(inputTokens)}</td>
                <td>{whole(outputTokens)}</td>
                <td>{cost === null ? 'no prices' : money(cost)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Card>
  );
}
