import { Entity, Index, type Opt } from '@mikro-orm/core';
import { Column, JsonColumn, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Application } from './application.js';
import type { Client } from './client.js';

/** Shared by the types and their inputs. */
export const ABOUT_RESOURCE = {
  url: 'What clients send as `resource`, and the `aud` of its tokens. No two in the installation have the same.',
  name: 'Shown to users on the consent page.',
  scopes: 'What a client may ask for, besides the standard scopes.',
  allowOutsideClients: 'Whether clients that no admin has added may sign users in, with each user’s consent.',
  providers: 'The slugs of the configurations at which it may get the calling user’s token.',
  scopeName: 'As in `scope`, such as `notes:read`.',
  scopeDescription: 'What it allows, in words for the consent page.',
};

@ObjectType('Something that a resource lets a client do.')
export class ResourceScope {
  @Field(() => String, ABOUT_RESOURCE.scopeName)
  name!: string;

  @OptionalField(() => String, ABOUT_RESOURCE.scopeDescription)
  description!: string | null;
}

@Entity({ tableName: 'resources' })
@Index({ properties: ['applicationId'] })
@Index({
  name: 'resources_url_unique',
  expression:
    'create unique index resources_url_unique on resources (canonical_url) where deleted_at is null',
})
@ObjectType('An API or MCP server whose access tokens are for it alone (RFC 8707).')
export class Resource extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => String, ABOUT_RESOURCE.url)
  @Column('text')
  url!: string;

  /** What is compared, since a client may send a bare origin with a slash. */
  @Column('text')
  canonicalUrl!: string;

  @Field(() => String, ABOUT_RESOURCE.name)
  @Column('text')
  name!: string;

  @Field(() => [ResourceScope], ABOUT_RESOURCE.scopes)
  @JsonColumn('[]')
  scopes: Opt<ResourceScope[]> = [];

  @Field(() => Boolean, ABOUT_RESOURCE.allowOutsideClients)
  @Column('boolean')
  allowOutsideClients: Opt<boolean> = false;

  /** When it was last closed to outside clients. Their earlier sessions are dead, while a job ends them. */
  @NullableColumn('datetime')
  closedAt: Date | null = null;

  @Field(() => [String], ABOUT_RESOURCE.providers)
  @JsonColumn('[]')
  providers: Opt<string[]> = [];

  @Column('text')
  secretHash!: string;

  @NullableColumn('text')
  previousSecretHash: string | null = null;

  @OptionalField(() => DateTime, 'Until when the secret before the last rotation works.')
  @NullableColumn('datetime')
  previousSecretExpiresAt: Date | null = null;

  @Field(() => DateTime, 'When it was last changed.')
  @Column('datetime')
  updatedAt!: Date;

  /** Once set, its sessions are dead, while a job ends them. */
  @NullableColumn('datetime')
  deletedAt: Date | null = null;
}

/** What a login for a resource passes on to its session. */
export interface ResourceTerms {
  id: string;
  /** By id, since a slug can pass to another provider after the user has consented. */
  vaultConfigIds: string[];
}

export function serves(resource: Resource | null | undefined, client: Client): resource is Resource {
  return Boolean(resource && !resource.deletedAt && (resource.allowOutsideClients || !client.isOutside));
}

/** Opening a resource again, or unblocking a client, must not revive what a job has yet to end. */
export function wasSignedOut(resource: Resource, { row, isOutside }: Client, begunAt: Date): boolean {
  if (!isOutside) return false;
  return [resource.closedAt, row.signedOutAt].some((at) => at !== null && begunAt <= at);
}
