import { builtIn, namedByAdmin } from '../servers.js';
import { quote, type FileIdentity, type FileUser } from '../shape.js';
import { Fields } from './fields.js';
import { OWN_SIGN_IN, samlNote, type Format } from './format.js';

/** Auth0 checks these itself: a password, or a code by mail or text message. */
const OWN = ['auth0', 'email', 'sms'];
/** These stand for any number of a team's own servers, which their connections tell apart. */
const ENTERPRISE = ['oidc', 'okta', 'samlp', 'adfs', 'ad', 'pingfederate'];
const SAML = ['samlp', 'adfs', 'pingfederate'];

const LACKS_IDENTITIES =
  'The export lacks the field identities, so linked accounts are missing. Only the first identity is imported.';
export const LACKS_BLOCKED =
  'The export may lack the field blocked. If it does, users who are blocked at Auth0 can sign in here.';

/** The export extension calls `user_id` "Id", and `email_verified` "Email Verified". */
export function auth0Name(name: string): string {
  const [field = ''] = name.split(/[.[]/);
  const plain = field.toLowerCase().replaceAll(' ', '_');
  return (['id', 'userid'].includes(plain) ? 'user_id' : plain) + name.slice(field.length);
}

/** The user's id has their first identity. */
function identityInId(externalId: string): Fields[] {
  const [provider = '', ...rest] = externalId.split('|');
  if (rest.length === 0) return [];
  return [new Fields({ provider, user_id: rest.join('|') })];
}

function readIdentity(identity: Fields, profile: Fields): FileIdentity {
  const [strategy, id] = [identity.requiredId('provider'), identity.requiredId('user_id')];
  const said = { email: profile.text('email'), emailVerified: profile.flag('email_verified') };
  // Under Workspace the id is the address, which is not Google's subject.
  if (strategy === 'google-apps' && id.includes('@')) return { provider: 'google', skip: true, ...said };
  // Microsoft's subject changes with the registration, and its object id does not.
  if (strategy === 'waad') return { provider: strategy, subject: profile.id('oid') ?? id, ...said };
  if (strategy !== 'oauth2' && !ENTERPRISE.includes(strategy))
    return { provider: strategy, subject: id, ...said, ...builtIn(strategy) };
  // An export may lack the field, but the id begins with the connection's name too.
  const provider = identity.text('connection') ?? /^([^|]+)\|/.exec(id)?.[1] ?? strategy;
  const subject = id.startsWith(`${provider}|`) ? id.slice(provider.length + 1) : id;
  if (strategy === 'oauth2') return { provider, subject, ...said, ...namedByAdmin(provider) };
  const note = SAML.includes(strategy) ? samlNote(provider) : undefined;
  return { provider, subject, note, kind: provider === 'okta' ? provider : null, ...said };
}

/** An export has only the fields that were asked for, so it may list no identities, or only parts of them. */
export function readAuth0User(record: Fields, listsIdentities: boolean, notes: string[]): FileUser {
  const externalId = record.requiredId('user_id');
  const listed = record.list('identities');
  const isWhole = (held: Fields): boolean => held.has('provider') && held.has('user_id');
  const whole = listed.filter(isWhole);
  const [first] = listed;
  const all = first && isWhole(first) ? whole : [...identityInId(externalId), ...whole];
  const partial = listed
    .slice(1)
    .filter((held) => !isWhole(held))
    .map((held) => held.text('connection') ?? held.text('provider') ?? '');
  // The user's own fields are those of the identity that their id names.
  const primary = all.find((held) => `${held.id('provider')}|${held.id('user_id')}` === externalId);
  const isOwn = (held: Fields): boolean => OWN.includes(held.requiredId('provider'));
  return {
    externalId,
    email: record.text('email'),
    emailVerified: record.flag('email_verified'),
    verifiedByMail: /^(auth0|email)\|/.test(externalId),
    name: record.prose('name'),
    givenName: record.prose('given_name'),
    familyName: record.prose('family_name'),
    picture: record.text('picture'),
    username: record.prose('username'),
    disabled: record.flag('blocked'),
    claims: record.object('app_metadata').values,
    createdAt: record.time('created_at'),
    lastLoginAt: record.time('last_login'),
    identities: all
      .filter((held) => !isOwn(held))
      .map((held) => readIdentity(held, held === primary ? record : held.object('profileData'))),
    notes: [
      ...(listsIdentities ? [] : [LACKS_IDENTITIES]),
      ...notes,
      ...partial.map(
        (name) => `An identity at ${quote(name)} is not imported: the export lacks its provider or user_id.`,
      ),
      ...(all.some(isOwn) ? [OWN_SIGN_IN] : []),
    ],
  };
}

export const auth0: Format = {
  title: 'Auth0',
  recognises: (record) => record.has('user_id') || String(record.values.Id).includes('|'),
  read(given) {
    const record = given.has('user_id') ? given : given.renamed(auth0Name);
    const listsIdentities = record.has('identities');
    // JSON leaves out the field of a user who was never blocked, so only a short export raises the doubt.
    return readAuth0User(
      record,
      listsIdentities,
      listsIdentities || record.has('blocked') ? [] : [LACKS_BLOCKED],
    );
  },
};
