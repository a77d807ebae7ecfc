// Within an application, an email domain belongs to one provider configuration.
import { z } from 'zod';
import { EmailDomain } from '../../model/applications/email-domain.js';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { conflict, invalid } from '../../platform/errors/problem.js';
import { text } from '../../platform/input.js';
import { findDefinition } from '../../upstream/catalog/index.js';
import { toDomain } from '../../upstream/kit/email-domains.js';

const MAX_DOMAINS = 100;

const domain = text(300).transform((typed, context) => {
  const name = toDomain(typed.replace(/^@/, ''));
  const advice = typed.includes('*')
    ? 'List each subdomain separately'
    : 'Enter a domain such as example.com';
  if (!name) context.addIssue(`${JSON.stringify(typed)} is not a domain. ${advice}.`);
  return name ?? z.NEVER;
});

/** Neither null nor an empty entry is dropped: what was meant as a limit must not turn into trusting every email. */
export const domainList = z
  .array(domain, 'Must be a list.')
  .max(MAX_DOMAINS, `At most ${MAX_DOMAINS} domains are allowed.`)
  .transform((domains) => [...new Set(domains)]);

/** For a configuration as it would be saved. */
export function checkDomainSettings(config: ProviderConfig): void {
  const hasDomains = config.emailDomains.length > 0;
  if (config.isRequiredForDomains && !hasDomains)
    throw invalid({
      field: 'emailDomains',
      message: 'Add at least one domain, or stop requiring this provider for its domains.',
    });
  const objection = findDefinition(config.providerId)?.objectionToTrust?.(config.settings);
  if (hasDomains && config.trustEmail && objection)
    throw invalid({ field: 'trustEmail', message: objection });
}

export async function releaseDomains({ em }: OrmChange, providerConfigId: string): Promise<void> {
  await em.nativeDelete(EmailDomain, { providerConfigId });
}

/** If another configuration takes one at this moment, the primary key fails us and the change runs again. */
export async function claimDomains(
  change: OrmChange,
  { id, applicationId, emailDomains }: ProviderConfig,
): Promise<void> {
  const { em } = change;
  await em.flush();
  await releaseDomains(change, id);
  const taken = await em.findOne(EmailDomain, { applicationId, domain: { $in: emailDomains } });
  if (taken) {
    const { slug } = await em.findOneOrFail(ProviderConfig, taken.providerConfigId);
    throw conflict('emailDomains', `The domain ${taken.domain} already belongs to the provider "${slug}".`);
  }
  for (const domain of emailDomains) em.create(EmailDomain, { applicationId, domain, providerConfigId: id });
}
