import type { EventEntryFragment } from '../../generated/graphql.js';

/** Those that the event's actor does not explain. */
const END_REASONS: Record<string, string> = {
  ended_by_user: 'Ended from the user’s account settings',
  not_allowed: 'Not on the allowlist',
  client_blocked: 'Its client was blocked',
  resource_deleted: 'Its resource was deleted',
  outside_clients_refused: 'Its resource no longer allows third-party clients',
};

export function endReasonOf({ type, data }: EventEntryFragment): string | undefined {
  return type === 'session.revoked' ? END_REASONS[String(data.reason)] : undefined;
}
