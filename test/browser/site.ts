import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Someone else's server, on 127.0.0.1: another site than Postern's localhost. */
export function useSite() {
  const site = { url: '', answer: ((_request, response) => void response.end()) as RequestListener };
  const server = createServer((request, response) => {
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    if (request.url === '/favicon.ico') response.writeHead(204).end();
    else site.answer(request, response);
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    site.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  afterAll(() => server.close().closeAllConnections());
  return site;
}
