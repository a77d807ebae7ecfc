// Where a client's public keys come from: its row, its `jwksUri`, or an outside client's document.
import { createLocalJWKSet } from 'jose';
import { namesDocument, type ClientKeys } from '../../model/applications/client-registration.js';
import type { Runtime } from '../../model/runtime.js';
import type { DocumentCache } from '../../platform/outbound/document-cache.js';
import { OutboundError } from '../../platform/outbound/failures.js';
import type { OutboundFetch } from '../../platform/outbound/outbound.js';
import type { KeySet } from '../../platform/signatures.js';
import { sql } from '../../platform/sql.js';
import { parseJson } from '../../upstream/kit/json.js';
import { invalidClient, OAuthError } from '../tokens/requests/errors.js';
import { usableKeys } from '../tokens/requests/public-keys.js';
import { downloadClientDocument, isDocumentUrl } from './client-document.js';

export interface KeySource {
  current: ClientKeys;
  /** For keys that may have rotated. A stranger's forgeries share one download in half a minute. */
  renew?: () => Promise<ClientKeys>;
}

function requireUsable(published: unknown): KeySet {
  const keys = usableKeys(published);
  if (keys) return keys;
  throw invalidClient('The client does not publish a JWK Set with a public key for verifying signatures.');
}

async function downloadKeys({ log }: Runtime, fetch: OutboundFetch, url: string): Promise<KeySet> {
  try {
    const { status, text } = await fetch(url, {
      headers: { accept: 'application/jwk-set+json, application/json' },
    });
    if (status !== 200)
      throw invalidClient(`The client's JWKS URL responded with HTTP ${status}, and only 200 is accepted.`);
    return requireUsable(parseJson(text));
  } catch (error) {
    if (!(error instanceof OutboundError)) throw error;
    // The answer must not tell a stranger which names exist on our network.
    log.info({ host: new URL(url).host, reason: error.reason }, 'A client’s keys could not be fetched');
    throw invalidClient("The client's keys could not be fetched. See the server log for the cause.");
  }
}

async function downloadOutsideKeys(runtime: Runtime, url: string): Promise<ClientKeys> {
  const { signing, requiresAssertion } = await downloadClientDocument(runtime, url).catch(
    (error: unknown) => {
      throw error instanceof OAuthError
        ? invalidClient(`The client ID metadata document was rejected. ${error.message}`)
        : error;
    },
  );
  const isOptional = !requiresAssertion;
  if (!signing) return { keys: null, isOptional };
  const keys = signing.jwksUri
    ? await downloadKeys(runtime, runtime.publicOutbound.fetch, signing.jwksUri)
    : requireUsable(signing.jwks);
  return { keys, isOptional };
}

async function published(
  cache: DocumentCache<ClientKeys>,
  url: string,
  download: () => Promise<ClientKeys>,
): Promise<KeySource> {
  const renew = (): Promise<ClientKeys> => cache.renewRarely(url, download);
  return { current: await (cache.peek(url) ?? renew()), renew };
}

/** Nothing is fetched for a client that no user has allowed, since it has no code or token to present. */
async function outsideKeys(runtime: Runtime, url: string): Promise<KeySource | null> {
  const allowed = sql`clients where outside_id = ${url} and blocked_at is null`;
  if (!isDocumentUrl(url) || !(await runtime.db.read((rows) => rows.exists(allowed)))) return null;
  return published(runtime.clientKeys.outside, url, () => downloadOutsideKeys(runtime, url));
}

/** Null for a public or an unknown client. */
export async function findKeySource(runtime: Runtime, clientId: string): Promise<KeySource | null> {
  if (namesDocument(clientId)) return outsideKeys(runtime, clientId);
  const client = await runtime.findClient(clientId);
  if (client?.type !== 'confidential') return null;
  const { jwks, jwksUri } = client;
  if (jwks) return { current: { keys: createLocalJWKSet(jwks), isOptional: false } };
  if (!jwksUri) throw invalidClient('This client has no jwks or jwksUri, so it must send its secret.');
  return published(runtime.clientKeys.own, jwksUri, async () => ({
    keys: await downloadKeys(runtime, runtime.outbound.fetch, jwksUri),
    isOptional: false,
  }));
}
