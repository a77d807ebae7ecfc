// The parameter `resource` (RFC 8707). An application that has no resource ignores it, whatever it holds.
import { z } from 'zod';
import type { Client } from '../../../model/applications/client.js';
import { ProviderConfig } from '../../../model/applications/provider-config.js';
import { Resource } from '../../../model/applications/resource.js';
import type { SessionTerms } from '../../../model/users/authorization-code.js';
import type { Database } from '../../../platform/database/database.js';
import type { Rows } from '../../../platform/database/prepared/rows.js';
import { arrayOf, sql } from '../../../platform/sql.js';
import { OAuthError } from './errors.js';
import { scopeAtResource, scopeOfLogin } from './scopes.js';

export const resourceParameter = z
  .unknown()
  .optional()
  .transform((value) => (value === null || value === '' ? undefined : value));

/** What a login asks for tokens to. */
export interface Target {
  resource: Resource;
  /** Those that its `providers` name now. */
  vaultConfigs: ProviderConfig[];
}

/** Undefined unless it is one URL. The URL parser would drop white space and control characters in silence. */
export function canonicalUrl(asked: unknown): string | undefined {
  const [url, ...others] = new Set([asked].flat());
  const isOne = others.length === 0 && typeof url === 'string' && /^[!-~]+$/.test(url) && URL.canParse(url);
  return isOne ? new URL(url).href : undefined;
}

export function isNamedBy(resource: Resource | null, asked: unknown): boolean {
  return resource !== null && resource.canonicalUrl === canonicalUrl(asked);
}

async function readNamedResource(
  rows: Rows,
  applicationId: string,
  asked: unknown,
): Promise<Resource | null> {
  if (asked === undefined) return null;
  const resources = await rows.readSettings(
    Resource,
    sql`application_id = ${applicationId} and deleted_at is null`,
  );
  const named = resources.find((resource) => isNamedBy(resource, asked));
  if (named || resources.length === 0) return named ?? null;
  throw new OAuthError('invalid_target', 'The resource must be the URL of one resource of this application.');
}

export async function readTarget(rows: Rows, resource: Resource): Promise<Target> {
  const vaultConfigs = await rows.readSettings(
    ProviderConfig,
    sql`application_id = ${resource.applicationId} and slug = any(${arrayOf(resource.providers)})
        and deleted_at is null order by id`,
  );
  return { resource, vaultConfigs };
}

/** For the start of a login. Null where the tokens are for the application's own API. */
export async function findTarget(
  db: Database,
  { application }: Client,
  asked: unknown,
): Promise<Target | null> {
  if (asked === undefined) return null;
  return db.read(async (rows) => {
    const resource = await readNamedResource(rows, application.id, asked);
    return resource && readTarget(rows, resource);
  });
}

export function accessTo(
  target: Target | null,
  client: Client,
  requestedScope: string | undefined,
): Pick<SessionTerms, 'scope' | 'resource'> {
  if (!target) return { scope: scopeOfLogin(client.application, requestedScope) };
  const { resource, vaultConfigs } = target;
  return {
    scope: scopeAtResource(resource, client, requestedScope),
    resource: { id: resource.id, vaultConfigIds: vaultConfigs.map(({ id }) => id) },
  };
}

/** §2.2. A token request may repeat its login's resource, and name no other. */
export async function requireSameTarget(
  rows: Rows,
  { application }: Client,
  resourceId: string | null | undefined,
  asked: unknown,
): Promise<void> {
  const named = await readNamedResource(rows, application.id, asked);
  if (named && named.id !== resourceId)
    throw new OAuthError(
      'invalid_target',
      'The resource must be the same resource that was requested when the login started.',
    );
}
