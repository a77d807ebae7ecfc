import { Resource } from '../../model/applications/resource.js';
import type { Runtime } from '../../model/runtime.js';
import { parseId } from '../../platform/input.js';
import { sql } from '../../platform/sql.js';
import { isPreviousSecret, type ClientCredentials } from '../tokens/requests/client.js';
import { invalidClient } from '../tokens/requests/errors.js';

/** Null unless the id is a resource's. Only then is the secret checked. */
export async function authenticateResource(
  { db, clock }: Runtime,
  { clientId, secretHash }: ClientCredentials,
): Promise<Resource | null> {
  const id = parseId(clientId ?? '');
  if (!id) return null;
  const [resource] = await db.read((rows) =>
    rows.read(
      Resource,
      sql`id = ${id} and deleted_at is null
          and exists (select from applications where id = application_id and deleted_at is null)`,
    ),
  );
  if (!resource) return null;
  if (secretHash === resource.secretHash || isPreviousSecret(resource, secretHash, clock.now()))
    return resource;
  throw invalidClient();
}
