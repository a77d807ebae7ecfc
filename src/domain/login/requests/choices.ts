// Which providers a login may use. It reads only those, since an application can have one for each of its customers.
import { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { AuthorizeRequest } from '../../../model/logins/attempt.js';
import type { Rows } from '../../../platform/database/prepared/rows.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { domainOf } from '../../../upstream/kit/email-domains.js';
import { isUsable } from '../../provider-settings/marketplace.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { bounded } from '../../tokens/requests/parameters.js';

export interface Choices {
  configs: ProviderConfig[];
  /** The request has named one, by its slug or by an email's domain, so there is no chooser. */
  isDecided: boolean;
  /** Some provider has email domains, so the chooser has a field for an email. */
  asksForEmail: boolean;
}

function ownerOf(applicationId: string | Sql, domain: string): Sql {
  return sql`is_enabled and id = (select provider_config_id from email_domains
                                  where application_id = ${applicationId} and domain = ${domain})`;
}

export function readBySlug(rows: Rows, applicationId: string | Sql, slug: string): Promise<ProviderConfig[]> {
  return rows.readSettings(
    ProviderConfig,
    sql`application_id = ${applicationId} and slug = ${slug} and deleted_at is null`,
  );
}

/** Home realm discovery. It looks only at the domain, so it cannot reveal whether a user exists. */
export async function readByEmail(
  rows: Rows,
  applicationId: string | Sql,
  email: string | undefined,
): Promise<ProviderConfig[]> {
  const domain = domainOf(email);
  return domain ? rows.readSettings(ProviderConfig, ownerOf(applicationId, domain)) : [];
}

/** In one round trip. `fields` are an authorize request's, whose mistakes are reported later. */
export async function readChoices(
  rows: Rows,
  applicationId: string | Sql,
  fields: Record<string, unknown> = {},
): Promise<Choices> {
  const [slug, hint] = [fields.provider, fields.login_hint].map((value) => bounded.safeParse(value).data);
  if (slug)
    return {
      configs: await readBySlug(rows, applicationId, slug.toLowerCase()),
      isDecided: true,
      asksForEmail: false,
    };
  const [owners, listed, asksForEmail] = await Promise.all([
    readByEmail(rows, applicationId, hint),
    rows.readSettings(
      ProviderConfig,
      sql`application_id = ${applicationId} and is_listed and deleted_at is null
          and not exists (select from provider_configs where ${ownerOf(applicationId, domainOf(hint) ?? '')}) order by id`,
    ),
    rows.exists(sql`email_domains where application_id = ${applicationId}
                    and (select is_enabled from provider_configs where id = provider_config_id)`),
  ]);
  const isDecided = owners.length > 0;
  return { configs: isDecided ? owners : listed, isDecided, asksForEmail };
}

export function fits(
  settings: Settings,
  config: ProviderConfig,
  { provider, providerScopes = [] }: Partial<AuthorizeRequest> = {},
): boolean {
  const { slug, scopes, optionalScopes } = config;
  return (
    isUsable(settings, config) &&
    slug === (provider ?? slug) &&
    providerScopes.every((scope) => scopes.includes(scope) || optionalScopes.includes(scope))
  );
}

/** The provider that a refusal says the user must sign in with, if this request can go on there. */
export async function readRequired(
  settings: Settings,
  rows: Rows,
  applicationId: string,
  refused: OAuthError | undefined,
  request: AuthorizeRequest | undefined,
): Promise<ProviderConfig[]> {
  const slug = refused?.more.requiredProvider;
  const named = slug ? await readBySlug(rows, applicationId, slug) : [];
  return named.filter((config) => fits(settings, config, request));
}

/** Leaves those with which this request can go on. */
export function narrowChoices(
  settings: Settings,
  { configs, isDecided, asksForEmail }: Choices,
  request?: Partial<AuthorizeRequest>,
): Choices {
  const usable = configs.filter((config) => isUsable(settings, config));
  if (isDecided && usable.length === 0) {
    throw new OAuthError('invalid_request', 'The application has no enabled provider with this slug.', {
      errorCode: 'PROVIDER_NOT_CONFIGURED',
    });
  }
  const fitting = usable.filter((config) => fits(settings, config, request));
  if (usable.length > 0 && fitting.length === 0 && (isDecided || !asksForEmail)) {
    throw new OAuthError(
      'invalid_scope',
      'Every scope in provider_scope must be listed in the optional_scopes of the provider.',
    );
  }
  return { configs: fitting, isDecided, asksForEmail };
}

export function isEmpty({ configs, asksForEmail }: Choices): boolean {
  return configs.length === 0 && !asksForEmail;
}
