// Pieces of other systems' exports.

export const CLERK_HEADER =
  'id,first_name,last_name,username,primary_email_address,primary_phone_number,verified_email_addresses,' +
  'unverified_email_addresses,verified_phone_numbers,unverified_phone_numbers,totp_secret,password_digest,password_hasher';

/** `cells` are by their column's number, as they stand in the file. Older versions have 26 or 28 columns. */
export function firebaseRow(cells: Record<number, unknown>, width = 52) {
  return `${Array.from({ length: width }, (_, at) => cells[at] ?? (at === 2 ? false : ''))},\n`;
}

export const keycloakUser = (id: string, identityProvider: string, userId: string, more = {}) => ({
  id,
  enabled: true,
  federatedIdentities: [{ identityProvider, userId }],
  ...more,
});

export const OWN_GITLAB = {
  alias: 'gitlab',
  providerId: 'oidc',
  config: {
    authorizationUrl: 'https://git.example.com/oauth/authorize',
    tokenUrl: 'https://git.example.com/oauth/token',
  },
};

export const REALM_FOLDER = Object.fromEntries(
  Object.entries({
    'master-realm.json': { realm: 'master' },
    'master-users-0.json': { realm: 'master', users: [{ id: 'admin', enabled: true }] },
    'shop-users-1.json': { realm: 'shop', users: [keycloakUser('b', 'gitlab', '7')] },
    'shop-users-0.json': { realm: 'shop', users: [keycloakUser('a', 'work', '1')] },
    'shop-realm.json': {
      realm: 'shop',
      identityProviders: [{ alias: 'work', providerId: 'google' }, OWN_GITLAB],
    },
  }).map(([name, content]) => [name, JSON.stringify(content)]),
);
