import { findApplication } from '../../model/applications/application.js';
import { Resource } from '../../model/applications/resource.js';
import type { Runtime } from '../../model/runtime.js';
import { parseId } from '../../platform/input.js';
import { isPreviousSecret, type ClientCredentials } from '../tokens/requests/client.js';
import { invalidClient } from '../tokens/requests/errors.js';

/** Null unless the id is a resource's. Only then is the secret checked. */
export async function authenticateResource(
  { db, clock }: Runtime,
  { clientId, secretHash }: ClientCredentials,
): Promise<Resource | null> {
  const [em, id] = [db.fork(), parseId(clientId ?? '')];
  const resource = id && (await em.findOne(Resource, { id, deletedAt: null }));
  if (!resource || !(await findApplication(em, resource.applicationId))) return null;
  if (secretHash === resource.secretHash || isPreviousSecret(resource, secretHash, clock.now()))
    return resource;
  throw invalidClient();
}
