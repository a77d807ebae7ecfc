// A client that gets tokens as itself, with the grant `client_credentials`.
import { batched } from '../../platform/database/batched.js';
import type { Database } from '../../platform/database/database.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { parseId } from '../../platform/input.js';
import { sql } from '../../platform/sql.js';
import { isLiveClient, readClient, type Client } from './client.js';
import { Resource } from './resource.js';

/** An entry of `resourceAccess`, with its resource. */
export interface MachineAccess {
  resource: Resource;
  scopes: string[];
}

export interface Machine {
  client: Client;
  access: MachineAccess[];
}

/** Null unless the id is that of a live confidential client with the grant. */
export type MachineFinder = (clientId: string | undefined) => Promise<Machine | null>;

async function readMachine(rows: Rows, id: string): Promise<Machine | null> {
  const [client, resources] = await Promise.all([
    readClient(rows, id),
    rows.read(
      Resource,
      sql`deleted_at is null and id = any(array(
            select (jsonb_array_elements(resource_access) ->> 'resourceId')::uuid from clients where id = ${id}))`,
    ),
  ]);
  if (
    !isLiveClient(client) ||
    client.type !== 'confidential' ||
    !client.grants.includes('client_credentials')
  )
    return null;
  const access = client.resourceAccess.flatMap(({ resourceId, scopes }) => {
    const resource = resources.find((candidate) => candidate.id === resourceId);
    return resource ? [{ resource, scopes }] : [];
  });
  return { client, access };
}

/** One round trip, which requests that arrive together share. */
export function machineFinder(db: Database): MachineFinder {
  const read = batched((ids: readonly string[]) =>
    db.read((rows) => Promise.all(ids.map((id) => rows.once(id, () => readMachine(rows, id))))),
  );
  return async (clientId) => {
    const id = parseId(clientId ?? '');
    return id === null ? null : read(id);
  };
}
