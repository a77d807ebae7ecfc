import { Entity, PrimaryKey } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';

/** Counted as logins happen, so figures cost the same at any size and outlive the events' retention. */
@Entity({ tableName: 'login_counts' })
export class LoginCount {
  @References(() => Application, { primary: true })
  applicationId!: string;

  @PrimaryKey({ type: 'date' })
  day!: string;

  /** Empty for a login that failed before a provider was chosen. */
  @PrimaryKey({ type: 'text' })
  providerId!: string;

  /** Of the provider configuration. It is also empty where a count from before 0.3.0 could belong to several. */
  @PrimaryKey({ type: 'text' })
  slug!: string;

  /** `signed_in`, `signed_up`, or the code of a failure. */
  @PrimaryKey({ type: 'text' })
  outcome!: string;

  @PrimaryKey({ type: 'integer' })
  shard!: number;

  @Column('integer')
  count!: number;
}
