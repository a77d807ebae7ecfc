import { builtIn } from '../servers.js';
import type { FileIdentity } from '../shape.js';
import type { Fields } from './fields.js';
import { OWN_SIGN_IN, samlNote, type Format } from './format.js';

const OWN = ['password', 'phone', 'anonymous'];

const MAY_BE_MISSING =
  'The export has no password or identity for them. Firebase leaves out SAML and OpenID Connect identities, ' +
  'so their email may have been verified only by such a provider. They can be matched only by that email.';

function readIdentity(identity: Fields): FileIdentity {
  const provider = identity.requiredId('providerId');
  return {
    provider,
    subject: identity.requiredId('rawId'),
    email: identity.text('email'),
    note: provider.startsWith('saml.') ? samlNote(provider) : undefined,
    ...(/^(oidc|saml)\./.test(provider) ? { kind: null } : builtIn(provider.replace(/\.com$/, ''))),
  };
}

export const firebase: Format = {
  title: 'Firebase',
  recognises: (record) => record.has('localId'),
  read(record) {
    const listed = record.list('providerUserInfo');
    const identities = listed
      .filter((held) => !OWN.includes(held.requiredId('providerId')))
      .map(readIdentity);
    const hasPassword = Boolean(record.values.passwordHash);
    const hasOwnSignIn =
      hasPassword || Boolean(record.values.phoneNumber) || identities.length < listed.length;
    return {
      externalId: record.requiredId('localId'),
      email: record.text('email'),
      emailVerified: record.flag('emailVerified'),
      name: record.prose('displayName'),
      picture: record.text('photoUrl'),
      disabled: record.flag('disabled'),
      claims: record.object('customAttributes').values,
      createdAt: record.time('createdAt'),
      lastLoginAt: record.time('lastSignedInAt') ?? record.time('lastLoginAt'),
      identities,
      notes: [
        ...(listed.length === 0 && !hasPassword ? [MAY_BE_MISSING] : []),
        ...(hasOwnSignIn ? [OWN_SIGN_IN] : []),
      ],
    };
  },
};
