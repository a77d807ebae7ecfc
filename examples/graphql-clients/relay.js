import { Environment, Network } from 'relay-runtime';
import { cookieFetch } from './cookie-fetch.js';

/** @param {string} posternUrl */
export function createRelayEnvironment(posternUrl) {
  const send = cookieFetch(posternUrl);
  return new Environment({
    getDataID: (object) => object.nodeId,
    network: Network.create(async ({ text }, variables) => {
      const response = await send(`${posternUrl}/graphql`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ query: text, variables }),
      });
      return response.json();
    }),
  });
}
