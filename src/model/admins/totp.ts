import { Entity, Unique } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import { Row } from '../kit/row.js';
import { Admin, AdminSession } from './admin.js';

export const TOTP_FACTORS = 'totp_factors';
export const TOTP_SETUPS = 'totp_setups';

/** An admin's second factor. The admin's row is its lock. */
@Entity({ tableName: TOTP_FACTORS })
@Unique({ properties: ['adminId'] })
export class TotpFactor extends Row {
  @References(() => Admin)
  adminId!: string;

  /** The seed, in base 32. */
  @Column('text')
  sealed!: Sealed<string>;

  /** The time step of the last code accepted. No code up to it works again. */
  @Column('integer')
  lastStep!: number;

  /** Of those not used yet. */
  @Column('string[]')
  recoveryCodeHashes!: string[];

  /** Since the last right one. Counted here and not in Redis, so that no restart or replica gives more tries. */
  @Column('integer')
  wrongCodes!: number;

  @NullableColumn('datetime')
  lockedUntil!: Date | null;
}

/** A seed that was shown to one cookie, and that no code has confirmed yet. It ends with that cookie. */
@Entity({ tableName: TOTP_SETUPS })
@Unique({ properties: ['adminSessionId'] })
export class TotpSetup extends Row {
  @References(() => AdminSession)
  adminSessionId!: string;

  @Column('text')
  sealed!: Sealed<string>;

  @Column('integer')
  wrongCodes!: number;

  @Column('datetime')
  expiresAt!: Date;
}
