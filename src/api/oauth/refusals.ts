// How a refusal looks in HTTP.
import { OAuthError, type OAuthErrorCode } from '../../domain/tokens/requests/errors.js';

/** Any other is 400. */
const STATUS: Partial<Record<OAuthErrorCode, number>> = {
  invalid_client: 401,
  invalid_token: 401,
  insufficient_user_authentication: 401,
  insufficient_scope: 403,
  already_linked: 409,
  server_error: 500,
  temporarily_unavailable: 503,
};

const BEARER_CODES: OAuthErrorCode[] = [
  'invalid_token',
  'insufficient_scope',
  'insufficient_user_authentication',
];

interface Framing {
  status: number;
  headers: Record<string, string>;
}

/** A refusal of the route's own, whose status or headers do not follow from its code. */
export class RouteError extends OAuthError {
  constructor(
    code: OAuthErrorCode,
    description: string,
    readonly framing: Partial<Framing>,
  ) {
    super(code, description);
  }
}

function headersOf({ code, message, more }: OAuthError): Framing['headers'] {
  // RFC 6749 §5.2
  if (code === 'invalid_client') return { 'WWW-Authenticate': 'Basic realm="postern"' };
  if (code === 'temporarily_unavailable') return { 'Retry-After': '5' };
  if (!BEARER_CODES.includes(code)) return {};
  // RFC 6750 §3
  const parameters = Object.entries({
    realm: 'postern',
    error: code,
    error_description: message,
    ...more.needs,
  });
  return {
    'WWW-Authenticate': `Bearer ${parameters.map(([name, value]) => `${name}="${value}"`).join(', ')}`,
  };
}

export function framingOf(error: OAuthError): Framing {
  return {
    status: STATUS[error.code] ?? 400,
    headers: headersOf(error),
    ...(error instanceof RouteError && error.framing),
  };
}
