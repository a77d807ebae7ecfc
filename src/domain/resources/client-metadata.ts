// What an outside client says of itself, in a registration or a document (RFC 7591 §2). Other fields are ignored.
import type { ClientMetadata } from '../../model/applications/client-registration.js';
import { MAX_REDIRECT_URI_LENGTH, redirectUriMistake } from '../applications/redirect-uris.js';
import { OAuthError } from '../tokens/requests/errors.js';

const MAX_REDIRECT_URIS = 20;
const MAX_NAME_LENGTH = 80;
/** These open a web site, where the consent page would speak of a program on the device. */
const WEB_SCHEMES =
  /^(web\+|ext\+|(googlechromes?|microsoft-edge|firefox(-\w+)?|brave|opera|[\w.+-]+-https?):)/i;

/** One line, with nothing that could hide or reorder the words around it. */
function readName(given: unknown, fallback: string): string {
  const line = (typeof given === 'string' ? given : '')
    .replace(/[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]+/gu, ' ')
    .replace(/(\p{M}{4})\p{M}+/gu, '$1');
  return [...line.trim()].slice(0, MAX_NAME_LENGTH).join('').trim() || fallback;
}

export function uriMistake(uri: unknown): string | null {
  if (typeof uri !== 'string' || uri.length > MAX_REDIRECT_URI_LENGTH)
    return `must be text of at most ${MAX_REDIRECT_URI_LENGTH} characters`;
  if (WEB_SCHEMES.test(uri)) return 'must not use a scheme that opens a web site';
  return uri.includes('*') ? 'must not have a wildcard' : redirectUriMistake(uri);
}

function readRedirectUris(given: unknown): string[] {
  if (!Array.isArray(given) || given.length === 0 || given.length > MAX_REDIRECT_URIS)
    throw new OAuthError(
      'invalid_redirect_uri',
      `The redirect_uris must be a list of 1 to ${MAX_REDIRECT_URIS} URIs.`,
    );
  given.forEach((uri, at) => {
    const mistake = uriMistake(uri);
    if (mistake) throw new OAuthError('invalid_redirect_uri', `Redirect URI ${at + 1} ${mistake}.`);
  });
  return [...new Set(given as string[])];
}

/** Clients list grants that we lack beside the one that they need. */
function requireListed(fields: Record<string, unknown>, name: string, value: string): void {
  const listed = fields[name] ?? [value];
  if (!Array.isArray(listed) || !listed.includes(value))
    throw new OAuthError('invalid_client_metadata', `The ${name} must be a list that includes ${value}.`);
}

export function readClientMetadata(fields: Record<string, unknown>, fallbackName: string): ClientMetadata {
  requireListed(fields, 'grant_types', 'authorization_code');
  requireListed(fields, 'response_types', 'code');
  return {
    name: readName(fields.client_name, fallbackName),
    redirectUris: readRedirectUris(fields.redirect_uris),
  };
}
