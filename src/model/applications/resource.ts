import { Entity, Index, type Opt } from '@mikro-orm/core';
import { Column, JsonColumn, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Application } from './application.js';
import type { Client } from './client.js';

/** Shared by the types and their inputs. */
export const ABOUT_RESOURCE = {
  url:
    'The URL that identifies the resource. Clients send it as the `resource` parameter, and it is the ' +
    '`aud` claim of the resource’s access tokens. It must be unique in the installation.',
  name: 'The resource’s name, which users see on the consent page.',
  scopes: 'The scopes that clients can request for the resource, in addition to the standard scopes.',
  allowOutsideClients:
    'Whether third-party clients, which no admin has added, can sign users ' +
    'in to the resource. Each user must give consent.',
  providers:
    'The slugs of the provider configurations for which the resource ' +
    'can get the calling user’s provider token.',
  scopeName: 'The scope’s name in the `scope` parameter, such as `notes:read`.',
  scopeDescription: 'A description of what the scope allows, which users see on the consent page.',
};

@ObjectType('A scope that a resource defines.')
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
@ObjectType(
  'An API or MCP server (a resource server) with access tokens that ' +
    'are valid only for that server (RFC 8707).',
)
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

  @OptionalField(() => DateTime, 'When the resource’s previous secret stops working after a rotation.')
  @NullableColumn('datetime')
  previousSecretExpiresAt: Date | null = null;

  @Field(() => DateTime, 'When the resource was last updated.')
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
