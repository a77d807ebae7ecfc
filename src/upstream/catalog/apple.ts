import { createPrivateKey } from 'node:crypto';
import { SignJWT } from 'jose/jwt/sign';
import { epochSeconds, HOUR } from '../../platform/clock.js';
import type { ProviderCredentials } from '../contract.js';
import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { parseJson, pickText } from '../kit/json.js';
import { nativeSettings } from '../kit/native.js';
import { patternSetting } from '../kit/settings.js';

const ISSUER = 'https://appleid.apple.com';
const APPLE_ID = /^[A-Za-z\d]{1,32}$/;

/** Takes the .p8 file with real, escaped or lost line ends, with or without its first and last line. */
function toPem(pasted: string): string | undefined {
  const base64 = pasted.replace(/-----[A-Z ]+-----|\\[nr]|[\s"']/g, '');
  try {
    const key = createPrivateKey({ key: Buffer.from(base64, 'base64'), format: 'der', type: 'pkcs8' });
    if (key.asymmetricKeyDetails?.namedCurve !== 'prime256v1') return undefined;
    return key.export({ format: 'pem', type: 'pkcs8' }).toString().trim();
  } catch {
    return undefined;
  }
}

function signSecret({ clientId, settings, secrets }: ProviderCredentials, now: Date): Promise<string> {
  return new SignJWT()
    .setProtectedHeader({ alg: 'ES256', kid: String(settings.key_id) })
    .setIssuer(String(settings.team_id))
    .setSubject(clientId)
    .setAudience(ISSUER)
    .setIssuedAt(now)
    .setExpirationTime(epochSeconds(now) + HOUR)
    .sign(createPrivateKey(secrets.private_key ?? ''));
}

export const apple: ProviderDefinition = {
  id: 'apple',
  name: 'Apple',
  category: 'social',
  description: 'Sign in with Apple, including private relay emails (Hide My Email).',
  keywords: ['iCloud', 'iOS'],
  logo: { color: '#ffffff', icon: 'logos:apple' },
  consoleUrl: 'https://developer.apple.com/account/resources/identifiers/list',
  setupSteps: [
    'Create a Services ID with Sign in with Apple enabled. Its identifier is the client ID.',
    'Add the callback URL as a Return URL. Apple accepts only https URLs, and does not accept localhost.',
    'Create a key for Sign in with Apple and download its .p8 file.',
  ],
  settings: [
    patternSetting(
      {
        name: 'team_id',
        label: 'Team ID',
        description: 'The Team ID from the membership details of your Apple developer account.',
        required: true,
      },
      APPLE_ID,
      'letters and digits, such as A1B2C3D4E5',
    ),
    patternSetting(
      {
        name: 'key_id',
        label: 'Key ID',
        description: 'The ID of your Sign in with Apple key. It is also part of the .p8 file’s name.',
        required: true,
      },
      APPLE_ID,
      'letters and digits, such as F6G7H8J9K0',
    ),
    {
      name: 'private_key',
      label: 'Private key',
      description: 'The contents of the .p8 file. Postern signs short-lived client secrets with it.',
      kind: 'multiline',
      required: true,
      secret: true,
      expected: 'the contents of the .p8 file: a P-256 key in PKCS #8 form',
      normalize: toPem,
    },
    ...nativeSettings('the bundle IDs of your apps, such as com.example.shop'),
  ],
  credentials: 'no_secret',
  protocol: 'oidc',
  // Fixed, because Apple's discovery document has named a wrong issuer before.
  server: {
    issuer: ISSUER,
    authorization: `${ISSUER}/auth/authorize`,
    token: `${ISSUER}/auth/token`,
    revocation: `${ISSUER}/auth/revoke`,
    jwks: `${ISSUER}/auth/keys`,
  },
  scopes: ['name', 'email'],
  requiredScopes: [],
  clientAuth: 'body',
  pkce: false,
  authorizationParameters: { response_mode: 'form_post' },
  profile: {
    source: 'id_token',
    // Sent on the first login only, and unsigned, so the address beside it is never read.
    nameInCallback(callback) {
      const user = parseJson(callback.get('user') ?? '');
      const [givenName, familyName] = [pickText(user, 'name.firstName'), pickText(user, 'name.lastName')];
      return { name: [givenName, familyName].filter(Boolean).join(' '), givenName, familyName };
    },
  },
  imports: APP_SCOPED_IDS,
  emailTrust: verifiedBy('email_verified'),
  refresh: 'unasked',
  revocation: { token: 'either' },
  native: { redeemsAs: 'audience' },
  makeSecret: signSecret,
};
