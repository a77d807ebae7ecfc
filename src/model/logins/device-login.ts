import { Entity, Index, Unique, type Opt } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import type { ResourceTerms } from '../applications/resource.js';
import { Row } from '../kit/row.js';

/** A device that waits for someone to sign it in from a browser (RFC 8628). */
@Entity({ tableName: 'device_logins' })
@Unique({ properties: ['deviceCodeHash'] })
@Unique({ properties: ['userCodeHash'] })
@Index({ properties: ['expiresAt'] })
export class DeviceLogin extends Row {
  @References(() => Application)
  applicationId!: string;

  @Column('uuid')
  clientId!: string;

  @Column('text')
  deviceCodeHash!: string;

  /** Keyed, since a plain hash would not hide so short a code. */
  @Column('text')
  userCodeHash!: string;

  @Column('text')
  scope!: string;

  @NullableColumn('json')
  resource: ResourceTerms | null = null;

  // The device's own, for the page and the session. Those of the browser would hide a stranger's device.
  @NullableColumn('text')
  ipAddress: string | null = null;

  @NullableColumn('text')
  userAgent: string | null = null;

  @Column('text')
  status: Opt<'pending' | 'approved' | 'denied' | 'used'> = 'pending';

  /** Once approved: a code that nobody is told, so that whatever withdraws a user's codes withdraws this too. */
  @NullableColumn('uuid')
  authorizationCodeId: string | null = null;

  /** Once denied: why. */
  @NullableColumn('text')
  errorCode: string | null = null;

  /** In seconds. It grows with `slow_down`. */
  @Column('integer')
  pollInterval!: number;

  @NullableColumn('datetime')
  polledAt: Date | null = null;

  @Column('datetime')
  expiresAt!: Date;
}
