import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

/** A webhook receiver on loopback. Set `status` to make it fail. */
export async function startReceiver() {
  const receiver = {
    url: '',
    status: 204,
    body: '',
    headers: {} as Record<string, string>,
    received: [] as { body: string; headers: Record<string, string> }[],
    types: () => receiver.received.map(({ body }) => JSON.parse(body).type),
    close: () => server.close().closeAllConnections(),
  };
  const server = createServer(async (request, response) => {
    const body = await text(request);
    if (receiver.status < 300)
      receiver.received.push({ body, headers: request.headers as Record<string, string> });
    response.writeHead(receiver.status, receiver.headers).end(receiver.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  receiver.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/hooks`;
  return receiver;
}

/** With this secret and no other. The library's `verify` would refuse the time of a clock that a test has moved. */
export function expectSignedWith(
  secret: string,
  { body, headers }: { body: string; headers: Record<string, string> },
) {
  const sentAt = new Date(Number(headers['webhook-timestamp']) * 1000);
  expect(headers['webhook-signature']).toBe(new Webhook(secret).sign(headers['webhook-id'], sentAt, body));
}
