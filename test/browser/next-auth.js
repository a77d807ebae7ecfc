// In place of next-auth, which needs all of Next.js. Like it, this hands requests under /api/auth to @auth/core.
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Auth, setEnvDefaults } from '@auth/core';

export default function NextAuth(settings) {
  const config = { ...settings, basePath: '/api/auth' };
  setEnvDefaults(process.env, config, true);
  const site = new URL(process.env.AUTH_URL);
  createServer(async (request, response) => {
    const { url, method, headers } = request;
    if (!url.startsWith(config.basePath)) return response.end('Home');
    const body = method === 'POST' ? await buffer(request) : undefined;
    const answer = await Auth(new Request(new URL(url, site), { method, headers, body }), config);
    response.writeHead(answer.status, [...answer.headers].flat()).end(await answer.text());
  }).listen(site.port, site.hostname);
  return {};
}
