import { Entity, Index } from '@mikro-orm/core';
import { Column } from '../../platform/database/orm/columns.js';
import type { Database } from '../../platform/database/database.js';
import { parseId } from '../../platform/input.js';
import { sql } from '../../platform/sql.js';
import type { KeySet } from '../../platform/signatures.js';
import { Row } from '../kit/row.js';

/** What an outside client says of itself. None of it is trusted. */
export interface ClientMetadata {
  name: string;
  redirectUris: string[];
  /** Only a document can say so. */
  requiresAssertion?: boolean;
}

/** How a client's assertions are verified. */
export interface ClientKeys {
  /** Null if it says that it does not sign. */
  keys: KeySet | null;
  /** Its document lets it send no assertion at all. */
  isOptional: boolean;
}

/** An outside client that registered itself (RFC 7591). Its id is its `client_id`, and it belongs to no application. */
@Entity({ tableName: 'client_registrations' })
@Index({ properties: ['expiresAt'] })
export class ClientRegistration extends Row implements ClientMetadata {
  @Column('text')
  name!: string;

  @Column('json')
  redirectUris!: string[];

  @Column('datetime')
  expiresAt!: Date;
}

/** An outside client that has not registered uses the URL of its metadata document as its id. */
export function namesDocument(clientId: string): boolean {
  return /^https?:\/\//i.test(clientId);
}

export async function findRegistration(
  db: Database,
  clientId: string,
  now: Date,
): Promise<ClientRegistration | undefined> {
  const id = parseId(clientId);
  if (!id) return undefined;
  return (await db.read((rows) => rows.read(ClientRegistration, sql`id = ${id} and expires_at > ${now}`)))[0];
}
