import { z } from 'zod';
import { ApiKey, ApiKeyScope } from '../../model/admins/api-key.js';
import type { Chosen, OrmChange } from '../../model/change.js';
import { conflict, notFound } from '../../platform/errors/problem.js';
import { parseInput, requiredText, type Unchecked } from '../../platform/input.js';
import { digest, matchesDigest, randomSecret } from '../../platform/secrets.js';

const KEY_PREFIX = 'pak_';

const apiKeySchema = z.object({
  name: requiredText(100),
  scopes: z
    .array(z.enum(ApiKeyScope), 'Must be a list.')
    .min(1, 'Give the key at least one scope.')
    .transform((scopes) => [...new Set(scopes)]),
});

/** If another takes it at this moment, the unique index fails us and the change runs again. */
async function claimKey({ em }: OrmChange, key: string): Promise<Pick<ApiKey, 'prefix' | 'keyHash'>> {
  const keyHash = digest(key);
  if (await em.count(ApiKey, { keyHash })) throw conflict('secret', 'Another API key has this value.');
  // A chosen key may be shorter than ours, so less of it is shown.
  return { keyHash, prefix: key.slice(0, key.startsWith(KEY_PREFIX) ? 10 : 4) };
}

export async function createApiKey(
  change: OrmChange,
  applicationId: string,
  input: Unchecked<typeof apiKeySchema>,
  { secret: key = randomSecret(KEY_PREFIX) }: Pick<Chosen, 'secret'> = {},
): Promise<{ apiKey: ApiKey; key: string }> {
  const { name, scopes } = parseInput(apiKeySchema, input);
  const { em, now, record } = change;
  const apiKey = em.create(ApiKey, {
    applicationId,
    name,
    scopes,
    ...(await claimKey(change, key)),
    createdAt: now,
  });
  record(applicationId, 'api_key.created', { data: { api_key_id: apiKey.id, name, scopes } });
  return { apiKey, key };
}

/** A key that gets a new value stops working with the old one at once. */
export async function updateApiKey(
  change: OrmChange,
  id: string,
  input: { scopes?: ApiKeyScope[]; secret?: string },
): Promise<void> {
  const apiKey = await change.em.findOne(ApiKey, id);
  if (!apiKey) throw notFound('ApiKey');
  const { name, scopes } = parseInput(apiKeySchema, {
    name: apiKey.name,
    scopes: input.scopes ?? apiKey.scopes,
  });
  const changed: string[] = [];
  if (scopes.toSorted().join() !== apiKey.scopes.toSorted().join()) {
    apiKey.scopes = scopes;
    changed.push('scopes');
  }
  if (input.secret && !matchesDigest(input.secret, apiKey.keyHash)) {
    Object.assign(apiKey, await claimKey(change, input.secret));
    changed.push('secret');
  }
  if (changed.length > 0)
    change.record(apiKey.applicationId, 'api_key.updated', {
      data: { api_key_id: id, name, scopes, changed },
    });
}

export async function deleteApiKey(
  { em, record }: OrmChange,
  { id, applicationId, name }: ApiKey,
): Promise<void> {
  if (await em.nativeDelete(ApiKey, { id }))
    record(applicationId, 'api_key.deleted', { data: { api_key_id: id, name } });
}
