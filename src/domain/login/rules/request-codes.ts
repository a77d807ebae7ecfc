// The code with which an authorize request ends.
import { referenceTo, type Client } from '../../../model/applications/client.js';
import type { RowsChange } from '../../../model/change.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { CodeTerms } from '../../../model/users/authorization-code.js';
import { hasNativeScheme, isLoopback } from '../../applications/redirect-uris.js';
import { issueCode } from '../../tokens/grants/codes.js';
import type { Admitted } from './outcomes.js';

export function termsOfRequest({
  redirectUri,
  scope,
  nonce,
  codeChallenge,
  resource,
}: AuthorizeRequest): CodeTerms {
  return { redirectUri, scope, nonce, codeChallenge, resource };
}

/** An installed program or an agent only borrows the browser to sign in, so a logout there must not end its session. */
function outlivesBrowser({ isOutside, application }: Client, redirectUri: string): boolean {
  return (
    isOutside ||
    hasNativeScheme(redirectUri) ||
    (application.environment === 'production' && isLoopback(redirectUri))
  );
}

export function issueLoginCode(
  change: RowsChange,
  client: Client,
  { redirectUri }: AuthorizeRequest,
  { terms, origin }: Admitted<CodeTerms>,
  browserSessionId: string | undefined,
): string {
  if (browserSessionId && !outlivesBrowser(client, redirectUri)) terms.browserSessionId = browserSessionId;
  return issueCode(change, referenceTo(client), terms, origin).code;
}
