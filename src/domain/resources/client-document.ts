// A client whose id is the URL of its metadata (OAuth Client ID Metadata Document).
import { namesDocument, type ClientMetadata } from '../../model/applications/client-registration.js';
import type { Runtime } from '../../model/runtime.js';
import { OutboundError } from '../../platform/outbound/failures.js';
import { MAX_PUBLIC_DOCUMENT_BYTES } from '../../platform/outbound/public-outbound.js';
import { isObject, parseJson, type JsonObject } from '../../upstream/kit/json.js';
import { OAuthError } from '../tokens/requests/errors.js';
import { usableKeys } from '../tokens/requests/public-keys.js';
import { readClientMetadata, uriMistake } from './client-metadata.js';

const MAX_URL_LENGTH = 1000;
const TOO_LARGE = `The document is larger than ${MAX_PUBLIC_DOCUMENT_BYTES / 1024} KiB.`;

function refused(cause: string): OAuthError {
  return new OAuthError('invalid_client_metadata', cause);
}

/** It must be as a URL parser writes it, which leaves no dot segment and gives each document one id. */
export function isDocumentUrl(clientId: string): boolean {
  if (clientId.length > MAX_URL_LENGTH || !namesDocument(clientId) || !URL.canParse(clientId)) return false;
  const { href, pathname, username, password } = new URL(clientId);
  return href === clientId && pathname !== '/' && !href.includes('#') && !username && !password;
}

interface ClientDocument extends ClientMetadata {
  /** Set if it declares `private_key_jwt`. */
  signing?: { jwks: unknown; jwksUri?: string };
}

/** ChatGPT prefers `private_key_jwt`, and lists `none` among the methods that it can use. */
function readAuthentication(document: JsonObject): Pick<ClientDocument, 'signing' | 'requiresAssertion'> {
  const { token_endpoint_auth_method: method, token_endpoint_auth_methods_supported: supported } = document;
  const methods = [method, supported].flat();
  const requiresAssertion = !methods.includes('none');
  if (!methods.includes('private_key_jwt')) {
    if (method == null || methods.includes('none')) return {};
    throw refused('Its token_endpoint_auth_method must be none or private_key_jwt.');
  }
  const { jwks, jwks_uri: uri } = document;
  const jwksUri = typeof uri === 'string' && URL.canParse(uri) ? uri : undefined;
  // RFC 7591 §2
  if (requiresAssertion && (jwksUri ? jwks != null : !usableKeys(jwks)))
    throw refused('With private_key_jwt, it must have either a jwks_uri or a jwks with a public key.');
  return { requiresAssertion, signing: { jwks, jwksUri } };
}

export function readDocument(url: string, text: string): ClientDocument {
  if (Buffer.byteLength(text) > MAX_PUBLIC_DOCUMENT_BYTES) throw refused(TOO_LARGE);
  const document = parseJson(text);
  if (!isObject(document)) throw refused('The document is not a JSON object.');
  if (document.client_id !== url) throw refused('Its client_id does not match its URL.');
  if (document.client_secret !== undefined) throw refused('The document must not contain a client secret.');
  const authentication = readAuthentication(document);
  // One document serves all servers, and may list addresses that only others take.
  const listed = document.redirect_uris;
  const usable = Array.isArray(listed) ? listed.filter((uri) => !uriMistake(uri)) : [];
  const metadata = readClientMetadata(
    { ...document, redirect_uris: usable.length > 0 ? usable : listed },
    new URL(url).host,
  );
  return { ...metadata, ...authentication };
}

export async function downloadClientDocument(
  { publicOutbound, log }: Runtime,
  url: string,
): Promise<ClientDocument> {
  try {
    const { status, text } = await publicOutbound.fetch(url, { headers: { accept: 'application/json' } });
    if (status !== 200) throw refused(`Its URL responded with HTTP ${status}, and only 200 is accepted.`);
    return readDocument(url, text);
  } catch (error) {
    if (!(error instanceof OutboundError)) throw error;
    if (error.reason === 'too_large') throw refused(TOO_LARGE);
    // The page must not tell a stranger which names exist on our network.
    log.info(
      { host: new URL(url).host, reason: error.reason },
      'A client ID metadata document could not be fetched',
    );
    throw refused('The document could not be fetched. It must be served over https from a public host.');
  }
}

export async function fetchClientDocument(runtime: Runtime, url: string): Promise<ClientMetadata> {
  if (!isDocumentUrl(url))
    throw refused('Its URL must have a path and a lowercase host, and no fragment, password or dot segment.');
  const { clientDocuments } = runtime;
  return clientDocuments.peek(url) ?? clientDocuments.keep(url, downloadClientDocument(runtime, url));
}
