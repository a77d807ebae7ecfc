import { builtIn, hostOf, namedByAdmin, realmIssuerOf } from '../servers.js';
import { quote, RecordError, type Server } from '../shape.js';
import type { Fields } from './fields.js';
import { nameOf, OWN_SIGN_IN, samlNote, type Format, type RealmProvider } from './format.js';

const GENERIC = ['oidc', 'keycloak-oidc', 'oauth2', 'saml'];

/** Keycloak's stand-in for a client, which is no person. */
export function isServiceAccount(record: Fields): boolean {
  return typeof record.values.serviceAccountClientId === 'string';
}

/** GitHub Enterprise is `github` with a `baseUrl`. */
function serverIn(config: Record<string, unknown>): Server | undefined {
  const [issuer, ...others] = ['issuer', 'authorizationUrl', 'baseUrl', 'tokenUrl', 'apiUrl'].map((name) => {
    const url = config[name];
    return typeof url === 'string' && url.trim() ? url.trim() : undefined;
  });
  const address = others.find(Boolean) ?? issuer;
  if (address === undefined) return undefined;
  // An address that cannot be read, such as a variable's name, is still not the public server's.
  return { host: hostOf(address) ?? address, issuer: issuer ?? realmIssuerOf(address) };
}

/** An entry of `identityProviders`. */
export function readRealmProvider(alias: string, { values }: Fields): RealmProvider {
  const config = Object(values.config) as Record<string, unknown>;
  const providerId = typeof values.providerId === 'string' ? values.providerId : 'oidc';
  const server = serverIn(config);
  const note =
    values.enabled === false || values.linkOnly === true
      ? `Keycloak does not allow sign-in with ${quote(alias)}, but in Postern the user can sign in with that identity.`
      : undefined;
  if (providerId === 'saml') return { kind: null, note: note ?? samlNote(alias) };
  if (GENERIC.includes(providerId)) return { kind: null, server, note };
  if (server) return { kind: providerId, server, note };
  const isSandbox = providerId === 'paypal' && String(config.sandbox) === 'true';
  return { note, ...builtIn(isSandbox ? 'paypal-sandbox' : providerId) };
}

export const keycloak: Format = {
  title: 'Keycloak',
  recognises: (record) =>
    ['createdTimestamp', 'federatedIdentities', 'enabled'].some((name) => record.has(name)),
  read(record, providers) {
    if (record.has('realm'))
      throw new RecordError('This record is a realm, not a user. Export a single realm, with its users.');
    return {
      externalId: record.requiredId('id'),
      email: record.text('email'),
      emailVerified: record.flag('emailVerified'),
      ...nameOf(record.prose('firstName'), record.prose('lastName')),
      username: record.prose('username'),
      disabled: record.flag('enabled') === false,
      createdAt: record.time('createdTimestamp'),
      identities: record.list('federatedIdentities').map((identity) => {
        const provider = identity.requiredId('identityProvider');
        const described = providers.get(provider) ?? namedByAdmin(provider);
        return { provider, subject: identity.requiredId('userId'), ...described };
      }),
      notes: record.list('credentials').length > 0 ? [OWN_SIGN_IN] : [],
    };
  },
};
