import { createHash, generateKeyPairSync, randomUUID } from 'node:crypto';
import type { ApprovalOptions, Person } from '../fakes/emulator.js';
import type { TestPostern } from '../support/postern.js';

export const BUNDLE_ID = 'com.example.shop';
export const IOS_CLIENT_ID = '42-ios.apps.googleusercontent.com';
export const TOKEN_EXCHANGE = 'urn:ietf:params:oauth:grant-type:token-exchange';

const key = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  .privateKey.export({ format: 'pem', type: 'pkcs8' })
  .toString();

export const sha256 = (text: string, encoding: 'hex' | 'base64' | 'base64url' = 'hex') =>
  createHash('sha256').update(text).digest(encoding);

export type PhoneApp = Awaited<ReturnType<typeof createPhoneApp>>;

/** An application with Apple, Google and GitHub, and a phone app as its second client. */
export async function createPhoneApp(postern: TestPostern, settings: object = {}) {
  const { emulator } = postern;
  const shop = await postern.createApplication(settings, ['github']);
  const google = await shop.configure('google', { settings: { native_client_ids: [IOS_CLIENT_ID] } });
  const apple = await shop.configure('apple', {
    client_secret: undefined,
    settings: { team_id: 'TEAM123456', key_id: 'KEY1234567', private_key: key, native_client_ids: BUNDLE_ID },
  });
  const signingKey = { teamId: 'TEAM123456', keyId: 'KEY1234567', key };
  for (const clientId of [apple.clientId, BUNDLE_ID]) emulator.register('apple', { clientId, signingKey });
  const phone = await shop.addClient({ grants: ['NATIVE_TOKEN'], redirectUris: [] });

  /** What the app sends after the provider's sheet, and the code that it also got. */
  async function sheet(provider: 'apple' | 'google', who: Person, options?: ApprovalOptions) {
    const nonce = randomUUID();
    const asked =
      provider === 'apple'
        ? { audience: BUNDLE_ID }
        : { audience: IOS_CLIENT_ID, serverClientId: google.clientId };
    const { idToken, code } = await emulator.signInOnPhone(
      provider,
      { ...asked, nonce: sha256(nonce) },
      who,
      options,
    );
    const fields = {
      grant_type: TOKEN_EXCHANGE,
      subject_token: idToken,
      subject_token_type: 'urn:ietf:params:oauth:token-type:id_token',
      provider,
      nonce,
    };
    return { fields, code };
  }

  const exchange = (fields: Record<string, string | undefined>, headers?: Record<string, string>) =>
    phone.post('/oauth/token', fields, headers);

  async function signIn(provider: 'apple' | 'google', who: Person, { withCode = false } = {}) {
    const { fields, code } = await sheet(provider, who);
    return exchange({ ...fields, provider_code: withCode ? code : undefined });
  }

  return { shop, phone, google, apple, sheet, exchange, signIn };
}
