import { Entity, Unique, type Opt } from '@mikro-orm/core';
import { Int } from 'type-graphql';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Application } from './application.js';

export const LOGIN_HOOKS = 'login_hooks';

/** Shared by the type and its input. */
export const ABOUT = {
  url:
    'The HTTPS URL that Postern calls at every login. If the URL contains `user:password@`, Postern ' +
    'sends the credentials as HTTP Basic authentication and shows them as `***@`.',
  timeoutMs: 'How long Postern waits for the login hook’s response, in milliseconds.',
  allowOnFailure: 'Whether to allow the login if the login hook does not return a valid response in time.',
};

@Entity({ tableName: LOGIN_HOOKS })
@Unique({ properties: ['applicationId'] })
@ObjectType(
  'An endpoint on your server that Postern calls at every login. It ' +
    'allows or denies the login, and can add custom claims.',
)
export class LoginHook extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => String, ABOUT.url)
  @Column('text')
  url!: string;

  @Field(() => Int, ABOUT.timeoutMs)
  @Column('integer')
  timeoutMs: Opt<number> = 3000;

  @Field(() => Boolean, ABOUT.allowOnFailure)
  @Column('boolean')
  allowOnFailure: Opt<boolean> = false;

  /** The signing secrets, and the `Authorization` header for the credentials that `url` masks. */
  @Column('text')
  sealed!: Sealed<{ current: string; previous?: string; authorization?: string }>;

  @OptionalField(
    () => DateTime,
    'When Postern stops also signing calls with the previous secret after a rotation.',
  )
  @NullableColumn('datetime')
  previousSecretExpiresAt: Date | null = null;

  @Field(() => DateTime, 'When the login hook was last updated.')
  @Column('datetime')
  updatedAt!: Date;
}
