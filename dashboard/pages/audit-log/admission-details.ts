import type { EventEntryFragment } from '../../generated/graphql.js';

/** The lists are gone once their user is deleted. */
function listed(words: string, groups: unknown): string | false {
  return Array.isArray(groups) && groups.length > 0 && `${words} ${groups.join(', ')}`;
}

/** What an event says about groups or the allowlist. */
export function admissionDetailsOf({ type, data }: EventEntryFragment): (string | false)[] {
  if (type === 'user.groups_changed') return [listed('Left', data.removed), listed('Joined', data.added)];
  if (data.error_code !== 'ACCOUNT_NOT_ALLOWED') return [];
  const isUnverified = typeof data.email === 'string' && data.email_verified === false;
  return [isUnverified && 'Email not verified', listed('In', data.groups)];
}
