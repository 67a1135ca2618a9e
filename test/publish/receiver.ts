import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { onTestFinished } from 'vitest';

const SECRET = `whsec_${Buffer.from('a key that only these tests use!').toString('base64')}`;

/** Receives webhooks on loopback, and verifies each with the specification's own library. */
export async function startReceiver() {
  const receiver = { env: {}, tries: [], received: [], answer: (_event) => 204 };
  const server = createServer(async (request, response) => {
    const event = {
      id: request.headers['webhook-id'],
      ...new Webhook(SECRET).verify(await text(request), request.headers),
    };
    receiver.tries.push(event);
    const status = await receiver.answer(event);
    if (status < 300) receiver.received.push(event);
    response.writeHead(status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  receiver.env = { HOOK_URL: `http://127.0.0.1:${server.address().port}/private-token`, HOOK_SECRET: SECRET };
  return receiver;
}
