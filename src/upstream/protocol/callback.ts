import { ProviderFailure } from '../kit/provider-failure.js';
import type { Conversation } from './conversation.js';
import { refusalProblem } from './diagnosis.js';
import { isIssuerOf, type Server } from './server.js';

/** Every check on a callback, in order. Unknown parameters are ignored. Gives the code. */
export function readCallback(
  conversation: Conversation,
  server: Server,
  callback: URLSearchParams,
  expectedState: string,
): string {
  const { provider } = conversation;

  // RFC 6749 §3.1
  const repeated = ['code', 'state', 'iss', 'error'].find((name) => callback.getAll(name).length > 1);
  if (repeated)
    throw new ProviderFailure('invalid_answer', `The callback has more than one ${repeated} parameter.`);

  // RFC 6749 §10.12
  if (callback.get('state') !== expectedState) {
    throw new ProviderFailure(
      'invalid_answer',
      "The callback's state does not match the state that Postern sent.",
    );
  }

  // RFC 9207 §2.4
  const issuer = callback.get('iss');
  if (issuer && !isIssuerOf(conversation, server, issuer)) {
    throw new ProviderFailure('invalid_answer', 'The callback comes from another issuer.', {
      said: `iss: ${issuer}`,
    });
  }

  const errorCode = callback.get('error') || callback.get('error_code');
  if (errorCode) {
    const description = callback.get('error_description') ?? callback.get('error_message') ?? '';
    const error = { status: null, code: errorCode, description };
    throw refusalProblem(conversation, error, { what: 'the login', sentCredentials: false });
  }

  if (!issuer && server.metadata?.authorization_response_iss_parameter_supported) {
    throw new ProviderFailure(
      'invalid_answer',
      'The callback has no iss parameter, although the discovery document says that the provider sends one.',
    );
  }

  const code = callback.get('code');
  if (code) return code;
  if (provider.cancelsSilently)
    throw new ProviderFailure('cancelled', `The login was cancelled at ${provider.name}.`);
  throw new ProviderFailure('invalid_answer', 'The callback has neither a code nor an error.');
}
