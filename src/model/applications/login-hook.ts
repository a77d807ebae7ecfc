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
    'The https URL that is called at every login. A `user:password@` in it is sent as Basic authentication, and ' +
    'is shown as `***@`.',
  timeoutMs: 'How many milliseconds Postern waits for the answer.',
  allowOnFailure: 'Whether a login goes on if the hook gives no valid answer in time.',
};

@Entity({ tableName: LOGIN_HOOKS })
@Unique({ properties: ['applicationId'] })
@ObjectType('An endpoint of your own that decides at each login whether it goes on, and can add claims.')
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

  @OptionalField(() => DateTime, 'Until when calls are also signed with the secret before the last rotation.')
  @NullableColumn('datetime')
  previousSecretExpiresAt: Date | null = null;

  @Field(() => DateTime, 'When it was last changed.')
  @Column('datetime')
  updatedAt!: Date;
}
