import { errorCode } from '../errors/error-code.js';

/** Its message may be shown to an admin: it names the host, never a path or query. */
export class OutboundError extends Error {
  override readonly name = 'OutboundError';

  constructor(
    readonly reason: 'blocked' | 'unreachable' | 'untrusted' | 'timeout' | 'too_large' | 'proxy',
    message: string,
  ) {
    super(message);
  }
}

export function timedOut(host: string): OutboundError {
  return new OutboundError('timeout', `${host} did not respond in time.`);
}

/** The original error is dropped, because a parser's error quotes the bytes it received. */
export function explain(error: unknown, host: string): OutboundError {
  if (error instanceof OutboundError) return error;
  const code = errorCode(error);
  switch (code) {
    case 'UND_ERR_RES_EXCEEDED_MAX_SIZE':
    case 'ERR_BUFFER_TOO_LARGE':
      return new OutboundError('too_large', `${host} sent more than the limit of 1 MiB.`);
    case 'UND_ERR_CONNECT_TIMEOUT':
      return timedOut(host);
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new OutboundError('unreachable', `${host} was not found in DNS.`);
    case 'ECONNREFUSED':
      return new OutboundError('unreachable', `${host} refused the connection.`);
    case 'DEPTH_ZERO_SELF_SIGNED_CERT':
    case 'SELF_SIGNED_CERT_IN_CHAIN':
    case 'UNABLE_TO_GET_ISSUER_CERT':
    case 'UNABLE_TO_GET_ISSUER_CERT_LOCALLY':
    case 'UNABLE_TO_VERIFY_LEAF_SIGNATURE':
    case 'CERT_UNTRUSTED':
      return new OutboundError(
        'untrusted',
        `${host} has a certificate that is not trusted (${code}). To trust its certificate authority, set NODE_EXTRA_CA_CERTS.`,
      );
    case 'CERT_HAS_EXPIRED':
    case 'CERT_NOT_YET_VALID':
      return new OutboundError(
        'unreachable',
        `${host} has a certificate that has expired or is not yet valid (${code}).`,
      );
    case 'ERR_TLS_CERT_ALTNAME_INVALID':
      return new OutboundError(
        'unreachable',
        `${host} has a certificate for a different host name (${code}).`,
      );
    default:
      return new OutboundError(
        'unreachable',
        `${host} did not send a valid response${code ? ` (${code})` : ''}.`,
      );
  }
}
