// The users of Clerk's Backend API.
import { builtIn } from '../servers.js';
import { quote, type FileIdentity } from '../shape.js';
import type { Fields } from './fields.js';
import { nameOf, OWN_SIGN_IN, type Format } from './format.js';

const LOCK_ENDS = 'Clerk has temporarily locked them. They are not disabled in Postern.';

function isVerified(held: Fields): boolean {
  return held.object('verification').text('status') === 'verified';
}

/** An unverified account is a link that was begun and never finished. The oldest exports list only finished ones. */
function isLinked(account: Fields): boolean {
  return !account.has('verification') || isVerified(account);
}

function named(provider: string): Pick<FileIdentity, 'provider' | 'kind' | 'server'> {
  const kind = provider.replace(/^oauth_/, '');
  return kind.startsWith('custom_') ? { provider, kind: null } : { provider, ...builtIn(kind) };
}

/** Older exports have a shape of its own for each of these, such as a `google_id` and no `provider`. */
function olderKindOf(account: Fields): string | undefined {
  return ['google', 'facebook'].find((kind) => account.has(`${kind}_id`));
}

function providerOf(account: Fields): string {
  const kind = olderKindOf(account);
  return kind ? (account.id('provider') ?? `oauth_${kind}`) : account.requiredId('provider');
}

function readAccount(account: Fields): FileIdentity {
  const kind = olderKindOf(account);
  return {
    subject: (kind && account.id(`${kind}_id`)) ?? account.requiredId('provider_user_id'),
    email: account.text('email_address'),
    emailVerified: account.flag('email_address_verified'),
    ...named(providerOf(account)),
  };
}

/** A SAML account's id is no subject of OpenID Connect, so at most it says where the address came from. */
function readEnterpriseAccount(account: Fields): FileIdentity {
  const connection = account.object(
    account.has('saml_connection') ? 'saml_connection' : 'enterprise_connection',
  );
  const provider = connection.prose('name') ?? account.requiredId('provider');
  const subject = account.id('provider_user_id');
  const isUsable = /^(oauth|oidc)/.test(account.text('protocol') ?? '') && account.flag('active') !== false;
  return {
    provider,
    subject,
    kind: null,
    isOptional: true,
    skip: !isUsable || subject === undefined,
    email: account.text('email_address'),
  };
}

/** `saml_accounts` is the older name, and for a time exports had both. */
function enterpriseAccountsOf(record: Fields): Fields[] {
  const listed = record.list('enterprise_accounts');
  return listed.length > 0 ? listed : record.list('saml_accounts');
}

/** Undefined if Clerk or an admin verified the address, and no provider. */
function verifierOf(strategy: string): ReturnType<typeof named> | undefined {
  if (strategy.startsWith('from_oauth_')) return named(strategy.slice('from_'.length));
  return ['saml', 'enterprise_sso'].includes(strategy) ? { provider: strategy, kind: null } : undefined;
}

function identitiesOf(record: Fields, email: string | undefined, strategy = ''): FileIdentity[] {
  const identities = [
    ...record.list('external_accounts').filter(isLinked).map(readAccount),
    ...enterpriseAccountsOf(record).map(readEnterpriseAccount),
  ];
  const source = verifierOf(strategy);
  if (!source) return identities;
  // The provider that verified the address may have been unlinked since.
  const isListed = identities.some(
    (held) =>
      (held.isOptional || (strategy.startsWith('from_') && held.kind === source.kind)) &&
      held.email?.toLowerCase() === email?.toLowerCase(),
  );
  return isListed ? identities : [...identities, { email, skip: true, ...source }];
}

function isLockedForNow(record: Fields): boolean {
  return record.flag('locked') === true && record.text('lockout_expires_in_seconds') !== undefined;
}

export function isBlocked(record: Fields): boolean | undefined {
  return (
    record.flag('banned') ||
    record.flag('deprovisioned') ||
    (record.flag('locked') && !isLockedForNow(record))
  );
}

function notesOn(record: Fields): string[] {
  const unfinished = record.list('external_accounts').filter((account) => !isLinked(account));
  const hasOwnSignIn =
    record.flag('password_enabled') ||
    ['phone_numbers', 'passkeys', 'web3_wallets'].some((name) => record.list(name).length > 0);
  return [
    ...unfinished.map(
      (account) => `An identity at ${quote(providerOf(account))} is not imported: Clerk has not verified it.`,
    ),
    ...(isLockedForNow(record) && !isBlocked(record) ? [LOCK_ENDS] : []),
    ...(hasOwnSignIn ? [OWN_SIGN_IN] : []),
  ];
}

export const clerk: Format = {
  title: 'Clerk',
  recognises: (record) => record.has('email_addresses') || record.has('external_accounts'),
  read(record) {
    const primaryId = record.id('primary_email_address_id');
    const address = record.list('email_addresses').find((held) => held.id('id') === primaryId);
    const [email, strategy] = [
      address?.text('email_address'),
      address?.object('verification').text('strategy'),
    ];
    return {
      externalId: record.requiredId('id'),
      email,
      emailVerified: address && isVerified(address),
      verifiedByMail: strategy?.startsWith('email_'),
      ...nameOf(record.prose('first_name'), record.prose('last_name')),
      picture: record.text('image_url') ?? record.text('profile_image_url'),
      username: record.prose('username'),
      disabled: isBlocked(record),
      claims: record.object('public_metadata').values,
      createdAt: record.time('created_at'),
      lastLoginAt: record.time('last_sign_in_at'),
      identities: identitiesOf(record, email, strategy),
      notes: notesOn(record),
    };
  },
};
