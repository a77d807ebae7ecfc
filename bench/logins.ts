import { randomUUID } from 'node:crypto';
import { Client, type Reply } from './client.js';
import type { Contender } from './load.js';
import { REDIRECT_URI, type Postern } from './postern.js';

function redirectOf({ status, head, body }: Reply): URL {
  const location = /\r\nlocation: (\S+)/i.exec(head)?.[1];
  if (!location) throw new Error(`A login stopped with ${status}: ${body.slice(0, 200)}`);
  return new URL(location);
}

const pathOf = ({ pathname, search }: URL): string => pathname + search;

/** Whole first logins, the heaviest kind: authorize, provider, callback with its exchange, and the code grant. */
export function posternLogins(postern: Postern): Contender {
  const { ports, applicationId, credentials } = postern;
  const returnTo = `redirect_uri=${encodeURIComponent(REDIRECT_URI)}`;
  return {
    ...postern,
    createWorker() {
      const [gate, provider, api] = [
        new Client(ports.gate),
        new Client(ports.provider),
        new Client(ports.api),
      ];
      return {
        async step() {
          const who = `login_hint=${randomUUID()}@example.com`;
          const begun = await gate.get(
            `/oauth/authorize?client_id=${applicationId}&${returnTo}&provider=oidc&${who}`,
          );
          const cookie = /\r\nset-cookie: ([^;]+)/i.exec(begun.head)?.[1];
          const approved = await provider.get(pathOf(redirectOf(begun)));
          const code = redirectOf(await gate.get(pathOf(redirectOf(approved)), cookie)).searchParams.get(
            'code',
          );
          const form = `grant_type=authorization_code&code=${code}&${returnTo}&${credentials}`;
          const { status, body } = await api.postForm('/oauth/token', form);
          if (status !== 200 || !body.includes('"id_token"'))
            throw new Error(`A code was answered with ${status}: ${body}`);
        },
        close: () => [gate, provider, api].forEach((client) => client.close()),
      };
    },
  };
}
