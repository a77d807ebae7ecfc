import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { afterTest } from '../platform/fixtures.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';

const PAGE = Buffer.alloc(1.1 * 1024 * 1024, 'x');
const postern = usePostern();

function writeForEver(response: ServerResponse) {
  response.write(PAGE, (error) => error ?? writeForEver(response));
}

const BODIES: Record<string, (response: ServerResponse) => unknown> = {
  large: (response) => response.end(PAGE),
  endless: writeForEver,
  'never finished': (response) => response.write('<html>'),
  'badly compressed': (response) => response.setHeader('content-encoding', 'gzip').end('not gzip'),
  'large once unpacked': (response) => response.setHeader('content-encoding', 'gzip').end(gzipSync(PAGE)),
  'cut off': (response) =>
    response.setHeader('content-length', 100).write('<html>', () => response.destroy()),
  'badly chunked': ({ socket, statusCode }) =>
    socket!.end(`HTTP/1.1 ${statusCode} Any\r\ntransfer-encoding: chunked\r\n\r\nnot a size\r\n`),
};

/** Sends one event to a receiver that answers so, and returns the delivery after its first attempt. */
async function deliver(status: number, writeBody: (response: ServerResponse) => unknown) {
  const answers: ServerResponse[] = [];
  const server = createServer((request, response) => {
    answers.push(Object.assign(response, { statusCode: status }));
    request.resume().on('end', () => writeBody(response));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close().closeAllConnections());
  const application = await postern.createApplication({}, []);
  const input = `{ url: "http://127.0.0.1:${(server.address() as AddressInfo).port}", events: ["application.updated"] }`;
  await postern.admin.mutate(`createWebhook(applicationId: "${application.id}", input: ${input})`);
  await postern.admin.data('PUT', application.path, { description: 'Changed' });
  const delivery = await eventually(async () => {
    const { webhooks } = await application.read(
      'webhooks { deliveries { nodes { status attempts responseStatus error } } }',
    );
    expect(webhooks[0].deliveries.nodes[0].attempts).toBeGreaterThan(0);
    return webhooks[0].deliveries.nodes[0];
  });
  return { delivery, answers };
}

describe.each(Object.entries(BODIES))('with a body that is %s', (_name, writeBody) => {
  test('200 is delivered once, and the answer is not left open', async () => {
    const { delivery, answers } = await deliver(200, writeBody);
    expect(delivery).toEqual({ status: 'DELIVERED', attempts: 1, responseStatus: 200, error: null });
    await eventually(() => expect(answers.map(({ closed }) => closed)).toEqual([true]));
  });

  test('500 is to be tried again, and the log names the status', async () => {
    expect((await deliver(500, writeBody)).delivery).toMatchObject({
      status: 'PENDING',
      responseStatus: 500,
      error: 'The webhook endpoint responded with status 500.',
    });
  });
});

test('a webhook says why it is failing and when it is tried next, until its receiver recovers', async () => {
  const receiver = Object.assign(await startReceiver(), { status: 500, headers: { 'retry-after': '600' } });
  afterTest(receiver.close);
  const application = await postern.createApplication({}, []);
  const input = `{ url: "${receiver.url}", events: ["application.updated"] }`;
  await postern.admin.mutate(`createWebhook(applicationId: "${application.id}", input: ${input})`);
  const read = async () =>
    (await application.read('webhooks { lastError nextAttemptAt deliveries { nodes { nextAttemptAt } } }'))
      .webhooks[0];
  expect(await read()).toMatchObject({ lastError: null, nextAttemptAt: null });

  await postern.admin.data('PUT', application.path, { description: 'Changed' });
  const failing = await eventually(async () => {
    const webhook = await read();
    expect(Date.parse(webhook.nextAttemptAt) - Date.now()).toBeGreaterThan(500_000);
    return webhook;
  });
  expect(failing).toMatchObject({
    lastError: 'The webhook endpoint responded with status 500.',
    deliveries: { nodes: [{ nextAttemptAt: failing.nextAttemptAt }] },
  });

  receiver.status = 204;
  await postern.runJobs();
  expect(await read()).toEqual({
    lastError: null,
    nextAttemptAt: null,
    deliveries: { nodes: [{ nextAttemptAt: null }] },
  });
});
