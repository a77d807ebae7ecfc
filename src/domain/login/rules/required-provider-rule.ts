// Someone with an email at a company that requires its own provider can sign in only there, so that leaving the company
// ends their access. That holds while the provider is switched off too.
import type { RowsChange } from '../../../model/change.js';
import { sql } from '../../../platform/sql.js';
import { maySpeakFor } from '../../../upstream/kit/email-domains.js';
import type { Stored } from '../../connections/identity.js';
import { isRequiredFor, verifiedEmailsOf } from '../../providers/required.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import { refusal } from '../answers/refusals.js';
import { readExtraRules } from './extra-rules.js';
import type { Applicant } from './second-opinions.js';

type KnownUser = Pick<Stored, 'user' | 'known' | 'connections'>;

/** The slugs of the providers that these emails require. */
async function requiredBy(
  { rows }: RowsChange,
  applicationId: string,
  emails: (string | null)[],
): Promise<string[]> {
  if (!(await readExtraRules(rows, applicationId)).hasRequiredProviders) return [];
  const found = await rows.query(
    sql`select slug from provider_configs where ${isRequiredFor(applicationId, emails)} order by id`,
  );
  return found.flatMap(([slug]) => slug ?? []);
}

function refuse(slug: string, { identity }: Applicant, { user }: KnownUser): OAuthError {
  return refusal('PROVIDER_REQUIRED', {
    requiredProvider: slug,
    userId: user?.id,
    details: { required_provider: slug },
    personal: { email: identity.email },
  });
}

export async function applyRequiredProvider(
  change: RowsChange,
  arrival: Applicant,
  stored: KnownUser,
): Promise<OAuthError | undefined> {
  const { config, identity } = arrival;
  const { user, known } = stored;
  const emails = [identity.email, user?.email ?? null, ...verifiedEmailsOf(stored)];
  const [slug] = await requiredBy(change, config.applicationId, emails);
  // The provider alone is not enough: a private Gmail account is at Google too.
  const isCompanyAccount =
    config.isRequiredForDomains &&
    [identity.email, known?.email ?? null].some((email) => maySpeakFor(config.emailDomains, email));
  return slug && !isCompanyAccount ? refuse(slug, arrival, stored) : undefined;
}

/**
 * An employee may link private accounts, though not sign in with them. Nobody else may link a company's email, and an
 * account at a second company would be a way around the first.
 */
export async function applyRequiredProviderToLink(
  change: RowsChange,
  arrival: Applicant,
  stored: KnownUser,
): Promise<OAuthError | undefined> {
  const { config, identity } = arrival;
  const [slug] = await requiredBy(change, config.applicationId, [identity.email]);
  if (!slug) return undefined;
  const employers = await requiredBy(change, config.applicationId, verifiedEmailsOf(stored));
  if (employers.includes(slug)) return undefined;
  return employers[0] || slug !== config.slug ? refuse(employers[0] ?? slug, arrival, stored) : undefined;
}
