import { FAKE_PROVIDERS } from '../providers/index.js';
import type { Ledger } from './ledger.js';
import { signIdToken } from './signing.js';
import type { ApprovalOptions, Grant, Person } from './types.js';

export interface SheetRequest {
  /** The ID token's audience. */
  audience: string;
  /** Who may redeem the code, if not the audience: Google's server client. */
  serverClientId?: string;
  nonce?: string;
}

/** A provider's own sheet on a phone: it gives the app an ID token and a code, with no redirect. */
export async function signInOnPhone(
  ledger: Ledger,
  providerId: string,
  { audience, serverClientId = audience, nonce }: SheetRequest,
  person: Person,
  options: ApprovalOptions = {},
) {
  const fake = FAKE_PROVIDERS.find(({ id }) => id === providerId);
  const client = ledger.client(fake, serverClientId) ?? { clientId: serverClientId };
  const grant: Grant = {
    fake,
    client,
    person,
    options,
    asked: { access_type: 'offline', ...(nonce && { nonce }) },
    scopes: fake.example.scopes,
    authorizationPath: '',
    isFirstConsent: !ledger.hasConsent(client, person.subject),
    ended: false,
  };
  const idToken = await signIdToken({ ...grant, client: { clientId: audience } }, ledger.now());
  return { idToken, code: ledger.issueCode(grant) };
}
