import { blamesRefreshToken } from '../kit/dead-grant.js';
import type { ProviderDefinition, Setting } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { pick } from '../kit/json.js';
import {
  baseUrlSetting,
  chosenClientAuth,
  CLIENT_AUTH_SETTING,
  endpointSetting,
  patternSetting,
  PKCE_SETTING,
  usesPkce,
} from '../kit/settings.js';

function pathSetting(name: string, label: string, description: string, defaultValue?: string): Setting {
  return patternSetting(
    { name, label, description, defaultValue },
    /^\S{1,200}$/,
    'a path such as data.emails.0.value',
  );
}

export const oauth2: ProviderDefinition = {
  id: 'oauth2',
  name: 'OAuth 2',
  category: 'generic',
  description: 'Any OAuth 2 provider that has a JSON profile endpoint.',
  keywords: ['custom'],
  logo: { color: '#475569' },
  setupSteps: [
    'Register a confidential web client that uses the authorization code flow.',
    'Add the callback URL as a redirect URI.',
    'Enter the endpoint URLs and the paths of the profile fields, then check them with a test login.',
  ],
  settings: [
    endpointSetting({
      name: 'authorization_url',
      label: 'Authorization URL',
      description: 'The provider’s authorization endpoint, where Postern sends the browser to sign in.',
    }),
    endpointSetting({
      name: 'token_url',
      label: 'Token URL',
      description:
        'The provider’s token endpoint, where Postern exchanges authorization codes and refresh tokens.',
    }),
    endpointSetting({
      name: 'userinfo_url',
      label: 'Profile URL',
      description:
        'The endpoint that returns the user’s profile as JSON. Postern sends it a GET request with the access token.',
    }),
    endpointSetting({
      name: 'revocation_url',
      label: 'Revocation URL',
      description: 'The token revocation endpoint (RFC 7009), if the provider has one.',
      required: false,
    }),
    baseUrlSetting({
      name: 'issuer',
      label: 'Issuer',
      description:
        'The provider’s issuer URL. Needed only if the callback has an `iss` parameter whose origin differs from both the authorization URL and the token URL.',
      required: false,
      namesHost: false,
    }),
    {
      ...pathSetting(
        'subject_path',
        'Path to the user ID',
        'The profile field that contains the user ID. Use dots for nested fields and numbers for array items, such as `data.users.0.id`. The ID must never change or be reused.',
        'id',
      ),
      // Part of the namespace: changing it would orphan every identity.
      namesHost: true,
    },
    pathSetting('email_path', 'Path to the email', 'The profile field that contains the email.', 'email'),
    pathSetting(
      'email_verified_path',
      'Path to the verified flag',
      'The profile field that says whether the email is verified. Without it, no email counts as verified.',
    ),
    pathSetting('name_path', 'Path to the name', 'The profile field that contains the display name.', 'name'),
    pathSetting('avatar_path', 'Path to the picture', 'The profile field that contains the picture URL.'),
    CLIENT_AUTH_SETTING,
    { ...PKCE_SETTING, defaultValue: 'S256' },
  ],
  protocol: 'oauth2',
  server: {
    issuer: '{issuer}',
    authorization: '{authorization_url}',
    token: '{token_url}',
    userinfo: '{userinfo_url}',
    revocation: '{revocation_url}',
  },
  scopes: [],
  clientAuth: chosenClientAuth,
  pkce: usesPkce,
  pkceIsUnproven: true,
  profile: {
    source: 'userinfo',
    subject: (user, { subject_path: path }) => pick(user, String(path)),
    email: (user, { email_path: path }) => pick(user, String(path)),
    name: (user, { name_path: path }) => pick(user, String(path)),
    givenName: ['given_name', 'first_name'],
    familyName: ['family_name', 'last_name'],
    handle: ['preferred_username', 'username', 'login'],
    avatar: (user, { avatar_path: path }) => path && pick(user, String(path)),
  },
  emailTrust: ({ email_verified_path: path }) =>
    path
      ? verifiedBy(String(path))
      : { rule: 'never', because: 'the path to the verified flag (email_verified_path) is not set' },
  refresh: 'unasked',
  revocation: { token: 'either' },
  // A tenant may show in either URL, and another path reads another kind of ID.
  namespace: (settings) => [settings.token_url, settings.userinfo_url, settings.subject_path].join(' '),
  isDeadGrant: blamesRefreshToken,
};
