// A provider is asked outside any transaction, with a copy of the configuration. Its answer counts only if the
// settings that shaped it are still in force at the commit.
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import { digest } from '../../platform/secrets.js';

/** Whether a field shapes who the provider's answer says someone is. A new field does not compile until it is listed. */
const SHAPES_IDENTITY: Record<keyof ProviderConfig, boolean> = {
  providerId: true,
  clientId: true,
  // All of them, so that a catalog entry cannot forget to mark one.
  settings: true,
  trustEmail: true,
  emailDomains: true,
  groups: true,
  // These are read under the configuration's lock at the commit.
  autoProvision: false,
  isEnabled: false,
  isRequiredForDomains: false,
  deletedAt: false,
  // These never change.
  id: false,
  applicationId: false,
  slug: false,
  createdAt: false,
  // A new secret, scope or label makes no earlier answer wrong.
  sealed: false,
  scopes: false,
  optionalScopes: false,
  keepTokensFresh: false,
  displayName: false,
  isListed: false,
  lastTest: false,
  updatedAt: false,
};

const FIELDS = (Object.keys(SHAPES_IDENTITY) as (keyof ProviderConfig)[]).filter(
  (field) => SHAPES_IDENTITY[field],
);

/** For a configuration that was read from the database, which gives the keys of `settings` in one order. */
export function identitySettingsHash(config: ProviderConfig): string {
  return digest(JSON.stringify(FIELDS.map((field) => config[field])));
}
