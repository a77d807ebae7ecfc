// Dynamic client registration (RFC 7591).
import { randomUUID } from 'node:crypto';
import { ClientRegistration } from '../../model/applications/client-registration.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY, epochSeconds } from '../../platform/clock.js';
import { sql } from '../../platform/sql.js';
import { readClientMetadata } from './client-metadata.js';

const UNUSED_REGISTRATION_TTL = DAY;

export async function takesRegistrations({ db }: Runtime): Promise<boolean> {
  const found = await db.read((rows) =>
    rows.query(sql`
      select 1 from resources join applications on applications.id = application_id
      where allow_outside_clients and resources.deleted_at is null and applications.deleted_at is null limit 1`),
  );
  return found.length > 0;
}

/** §3.2.1. Whatever it asked for, the client is public, and the answer tells it so. */
export async function registerClient(
  { db, clock }: Runtime,
  fields: Record<string, unknown>,
): Promise<object> {
  const { name, redirectUris } = readClientMetadata(fields, 'Unnamed app');
  const [id, createdAt] = [randomUUID(), clock.now()];
  const expiresAt = addSeconds(createdAt, UNUSED_REGISTRATION_TTL);
  await db.transact((rows) =>
    rows.create(ClientRegistration, { id, name, redirectUris, createdAt, expiresAt }),
  );
  return {
    client_id: id,
    client_id_issued_at: epochSeconds(createdAt),
    client_name: name,
    redirect_uris: redirectUris,
    token_endpoint_auth_method: 'none',
    grant_types: ['authorization_code', 'refresh_token'],
    response_types: ['code'],
  };
}
