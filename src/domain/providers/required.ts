// Which providers a person must sign in with, because of the domains of their emails.
import { verifiesAddress, type Connection } from '../../model/users/connection.js';
import type { User } from '../../model/users/user.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import { domainOf } from '../../upstream/kit/email-domains.js';

/** A linked account counts, since its email could satisfy the allowlist. */
export function verifiedEmailsOf({
  user,
  connections,
}: {
  user: User | undefined;
  connections: Connection[];
}): (string | null)[] {
  const verified = connections.filter((held) => verifiesAddress(held, held.email));
  return [user?.emailVerified ? user.email : null, ...verified.map(({ email }) => email)];
}

/** A condition on `provider_configs`. */
export function isRequiredFor(applicationId: string, emails: (string | null)[]): Sql {
  const domains = emails.flatMap((email) => domainOf(email) ?? []);
  return sql`is_required_for_domains and id = any(array(
    select provider_config_id from email_domains
    where application_id = ${applicationId} and domain = any(${arrayOf(domains)})))`;
}
