// Groups in a claim that the admin names, for issuers of one's own.
import type { GroupRequest, GroupRule, Memberships } from './definition.js';
import { pick } from './json.js';
import { isVerdict } from './provider-failure.js';
import { patternSetting } from './settings.js';

const GROUPS = 'groups';

/** Every catalog entry that uses `groupsInClaim` lists it. */
export const GROUPS_CLAIM_SETTING = patternSetting(
  {
    name: 'groups_claim',
    label: 'Groups claim',
    description:
      'The claim that lists the user’s groups. The default is `groups`. Use dots for a nested claim, such as `realm_access.roles`.',
    placeholder: GROUPS,
  },
  /^\S{1,200}$/,
  'a claim’s name, such as groups or realm_access.roles',
);

/** A string is one name, however many spaces or commas it has. */
export function namesIn(claim: unknown): string[] {
  return [claim]
    .flat()
    .filter((name) => typeof name === 'string' || typeof name === 'number')
    .map(String);
}

async function readClaim({ claims, isLogin, userinfo }: GroupRequest, paths: string[]): Promise<Memberships> {
  const claimOf = (source: unknown): unknown =>
    paths.map((path) => pick(source, path)).find((value) => value != null);
  const signed = claimOf(claims);
  const answer = await userinfo().catch((error: unknown) => {
    // An outage must not look like having left every group, nor let a later ID token repeat old ones.
    const isBearable = (isLogin && signed !== undefined) || (claims && isVerdict(error));
    if (!isBearable) throw error;
  });
  // Userinfo first, since some servers repeat the login's claims in every later ID token.
  const claim = claimOf(answer) ?? signed;
  const name = paths.join(' or ');
  if (claim === undefined) {
    const caveat = `Neither the ID token nor userinfo has the claim ${name}. Configure the provider to send this claim, or set groups_claim to the claim that it does send.`;
    return { names: [], caveat };
  }
  const isReadable = Array.isArray(claim) || typeof claim === 'string';
  return {
    names: namesIn(claim),
    caveat: isReadable ? undefined : `The claim ${name} is not a string or a list.`,
  };
}

/** `ownClaim` is where this provider puts them unasked. */
export function groupsInClaim(...ownClaim: string[]): GroupRule {
  return {
    format: 'an exact, case-sensitive value of the groups claim',
    normalize: (pasted) => pasted,
    readsIdToken: true,
    // Servers refuse a scope that they do not know.
    scopes: (_, metadata) => (metadata?.scopes_supported?.includes(GROUPS) ? [GROUPS] : []),
    read(request) {
      const { groups_claim: named } = request.settings;
      return readClaim(request, named ? [String(named)] : [GROUPS, ...ownClaim]);
    },
  };
}
