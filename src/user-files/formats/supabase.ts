// A dump of Supabase's `auth.users` has no identities, and a later import could not add them.
import { FileError } from '../shape.js';

/** docs/moving-users.md shows the same. */
export const SUPABASE_QUERY = `select u.id as external_id, u.email, u.email_confirmed_at is not null as email_verified,
  exists (select from auth.identities where user_id = u.id and provider = 'email'
    and lower(identity_data ->> 'email') = lower(u.email)) as verified_by_mail,
  coalesce(u.raw_user_meta_data ->> 'full_name', u.raw_user_meta_data ->> 'name') as name,
  u.raw_user_meta_data ->> 'avatar_url' as picture,
  u.raw_app_meta_data - 'provider' - 'providers' as claims,
  u.banned_until > now() as disabled, u.banned_until as disabled_until, u.created_at, i.provider,
  concat_ws('-', case when i.provider in ('slack', 'slack_oidc')
    then i.identity_data -> 'custom_claims' ->> 'https://slack.com/team_id' end, i.provider_id) as subject,
  case when i.provider in ('github', 'gitlab', 'keycloak') then i.identity_data ->> 'iss' end as provider_host,
  i.identity_data ->> 'email' as identity_email, i.identity_data ->> 'email_verified' as identity_email_verified
from auth.users u left join auth.identities i on i.user_id = u.id
where u.deleted_at is null and u.is_anonymous is not true
order by u.id;`;

/** As CSV, JSON or SQL. */
const SIGNS = /\b(raw_(app|user)_meta_data|email_confirmed_at)\b|\bauth"?\."?users\b/;

export function refuseSupabaseDump(head: string): void {
  if (!SIGNS.test(head)) return;
  throw new FileError(
    'This is a dump of Supabase’s table auth.users. It lacks the users’ identities, which are in auth.identities. ' +
      `Run this query, save its result as CSV, and import that:\n\n${SUPABASE_QUERY}`,
  );
}
