import { createHmac, createSecretKey, type KeyObject } from 'node:crypto';
import { Entity, PrimaryKey } from '@mikro-orm/core';
import { Column } from '../database/orm/columns.js';
import type { Database } from '../database/database.js';
import { randomSecret } from '../secrets.js';
import type { Sealed, Sealer } from './sealer.js';

const ROW = { table: 'mac_keys', id: 'main' };

/** Random and stored sealed: it outlives a change of POSTERN_SECRET, and neither that nor a dump alone reveals it. */
@Entity({ tableName: ROW.table })
export class MacKey {
  @PrimaryKey({ type: 'text' })
  id!: string;

  @Column('text')
  sealed!: Sealed<string>;
}

type Purpose =
  | 'refresh token'
  | 'csrf token'
  | 'user code'
  | 'upstream nonce'
  | 'upstream verifier'
  | 'result page'
  | 'management key';

/** Derives values that only this installation can compute, so that they need not be stored. */
export class Mac {
  constructor(private readonly key: KeyObject) {}

  bytes(purpose: Purpose, message: string | Buffer): Buffer {
    return createHmac('sha256', this.key).update(`${purpose}\0`).update(message).digest();
  }

  text(purpose: Purpose, message: string): string {
    return this.bytes(purpose, message).toString('base64url');
  }
}

export async function loadMac(db: Database, sealer: Sealer): Promise<Mac> {
  const em = db.fork();
  await em.execute('insert into mac_keys (id, sealed) values (?, ?) on conflict do nothing', [
    ROW.id,
    sealer.seal(ROW, randomSecret()),
  ]);
  const { sealed } = await em.findOneOrFail(MacKey, ROW.id);
  return new Mac(createSecretKey(sealer.open(ROW, sealed), 'base64url'));
}
