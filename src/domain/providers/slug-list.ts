// A setting that names some of an application's configurations.
import { z } from 'zod';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { invalid } from '../../platform/errors/problem.js';
import { requiredText } from '../../platform/input.js';

export const slugList = z
  .array(requiredText(100).toLowerCase(), 'Must be a list.')
  .max(100, 'Must have at most 100 entries.')
  .transform((slugs) => [...new Set(slugs)]);

/** Only new entries count: sent back as it was read, a list may name a configuration that has been deleted since. */
export async function requireConfigured(
  { em }: OrmChange,
  applicationId: string,
  { field, given = [], stored = [] }: { field: string; given?: string[]; stored?: string[] },
): Promise<void> {
  const added = given.filter((slug) => !stored.includes(slug));
  if (added.length === 0) return;
  const configs = await em.find(ProviderConfig, { applicationId, deletedAt: null });
  const mistakes = added
    .filter((slug) => !configs.some((config) => config.slug === slug))
    .map((slug) => ({ field, message: `No provider has the slug ${JSON.stringify(slug)}.` }));
  if (mistakes.length > 0) throw invalid(...mistakes);
}
