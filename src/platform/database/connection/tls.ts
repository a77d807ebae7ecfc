import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { OperatorError } from '../../errors/operator-error.js';
import { bareHost } from '../../private-hosts.js';
import { SSL_MODES } from '../../settings/database-url.js';

/** Debian and Alpine, Red Hat, SUSE, macOS and the BSDs. */
const SYSTEM_BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

/** Anyone can get some certificate from a public authority, so libpq insists on checking the name. */
function trustSystem(parameters: URLSearchParams): void {
  if ((parameters.get('sslmode') ?? 'verify-full') !== 'verify-full') {
    throw new OperatorError('DATABASE_URL: sslrootcert=system needs sslmode=verify-full, or no sslmode.');
  }
  parameters.set('sslmode', 'verify-full');
  const bundle = process.env.SSL_CERT_FILE || SYSTEM_BUNDLES.find((path) => existsSync(path));
  // Without a file, Node's own list of authorities counts.
  if (bundle) parameters.set('sslrootcert', bundle);
  else parameters.delete('sslrootcert');
}

/** Rewrites the URL, so that the driver reads its TLS parameters as libpq does. */
export function settleTls({ hostname, searchParams: parameters }: URL): void {
  if (parameters.get('sslrootcert') === 'system') trustSystem(parameters);
  if (parameters.get('sslmode') === 'allow') parameters.set('sslmode', 'prefer');
  const mode = parameters.get('sslmode');
  if (mode !== null && !SSL_MODES.includes(mode)) {
    throw new OperatorError(`DATABASE_URL: sslmode must be one of ${SSL_MODES.join(', ')}.`);
  }
  // Given an address, the driver would check the certificate against the name "localhost".
  if (mode === 'verify-full' && isIP(bareHost(hostname))) {
    throw new OperatorError(
      'DATABASE_URL: sslmode=verify-full needs a host name. With an IP address, use verify-ca.',
    );
  }
  if (mode !== 'no-verify') parameters.set('uselibpqcompat', 'true');
}
