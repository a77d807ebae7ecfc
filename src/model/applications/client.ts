import type { JSONWebKeySet } from 'jose';
import { ID } from 'type-graphql';
import { batched } from '../../platform/database/batched.js';
import type { Database } from '../../platform/database/database.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { parseId } from '../../platform/input.js';
import { sql, type Sql } from '../../platform/sql.js';
import { Field, ObjectTypeWith, OptionalField } from '../kit/decorators.js';
import { Node } from '../kit/node.js';
import { DateTime, JsonObject } from '../kit/scalars.js';
import { Application } from './application.js';
import { ClientRow, ClientType, ExtraGrant } from './client-row.js';
import { ResourceAccess } from './resource-access.js';

/** Shared by the type and its inputs. */
export const ABOUT_CLIENT = {
  name: 'Tells it from the application’s other clients. Users see it when they sign in a device.',
  type: 'Whether it has a secret.',
  redirectUris:
    'Where logins may return. They match exactly, but for the port on 127.0.0.1 and [::1], and outside ' +
    'production for one `*` in the first label of an https host. Whoever can get a name that fits can sign users in there.',
  postLogoutRedirectUris: 'Where users may return after signing out. They match as `redirectUris` do.',
  backchannelLogoutUri: 'Where a logout token is posted when one of its sessions is ended.',
  requirePkce: 'Whether every login needs PKCE. Always so for a public client other than the default one.',
  idTokenOnRefresh: 'Whether a refresh also returns an ID token.',
  grants: 'The grant types that it has besides the authorization code and the refresh token.',
  resourceAccess: 'The resources and scopes that it may get tokens for with the grant CLIENT_CREDENTIALS.',
  jwks: 'The public keys that verify a confidential client’s assertions (`private_key_jwt`), as a JWK Set.',
  jwksUri: 'Where it publishes those keys, in place of `jwks`.',
};

@ObjectTypeWith(
  Node,
  'A site, app or tool through which an application’s users sign in. Its clients share those users.',
)
export class Client {
  @Field(() => ID, 'Its OAuth `client_id`. The default client’s is the application’s id.')
  readonly id: string;

  @Field(() => String, ABOUT_CLIENT.name)
  readonly name: string;

  @Field(() => ClientType, ABOUT_CLIENT.type)
  readonly type: ClientType;

  @Field(() => Boolean, 'Whether it is the one that the application’s own fields show. It cannot be deleted.')
  readonly isDefault: boolean;

  @Field(
    () => Boolean,
    'Whether it is an `OutsideClient`, whose name is its own claim. Only a session shows one.',
  )
  readonly isOutside: boolean;

  @Field(() => [String], ABOUT_CLIENT.redirectUris)
  readonly redirectUris: string[];

  @Field(() => [String], ABOUT_CLIENT.postLogoutRedirectUris)
  readonly postLogoutRedirectUris: string[];

  @OptionalField(() => String, ABOUT_CLIENT.backchannelLogoutUri)
  readonly backchannelLogoutUri: string | null;

  @Field(() => Boolean, ABOUT_CLIENT.requirePkce)
  readonly requirePkce: boolean;

  @Field(() => Boolean, ABOUT_CLIENT.idTokenOnRefresh)
  readonly idTokenOnRefresh: boolean;

  @Field(() => [ExtraGrant], ABOUT_CLIENT.grants)
  readonly grants: ExtraGrant[];

  @Field(() => [ResourceAccess], ABOUT_CLIENT.resourceAccess)
  readonly resourceAccess: ResourceAccess[];

  @OptionalField(() => DateTime, 'When it last got a token with the grant CLIENT_CREDENTIALS, to the minute.')
  readonly lastTokenAt: Date | null;

  @OptionalField(() => JsonObject, ABOUT_CLIENT.jwks)
  readonly jwks: JSONWebKeySet | null;

  @OptionalField(() => String, ABOUT_CLIENT.jwksUri)
  readonly jwksUri: string | null;

  @OptionalField(() => DateTime, 'Until when the secret before the last rotation works.')
  readonly previousSecretExpiresAt: Date | null;

  @Field(() => DateTime, 'When it was created.')
  readonly createdAt: Date;

  constructor(
    readonly application: Application,
    readonly row: ClientRow,
  ) {
    const { outsideId } = row;
    this.id = outsideId ?? row.id;
    this.isOutside = outsideId !== null;
    this.name = row.clientName ?? application.name;
    this.type = row.clientType;
    this.isDefault = row.id === application.id;
    this.redirectUris = row.redirectUris;
    this.postLogoutRedirectUris = row.postLogoutRedirectUris;
    this.backchannelLogoutUri = row.backchannelLogoutUri;
    this.requirePkce = row.requirePkce || (!this.isDefault && this.type === 'public');
    this.idTokenOnRefresh = row.idTokenOnRefresh;
    this.grants = row.grants;
    this.resourceAccess = row.resourceAccess;
    this.lastTokenAt = row.lastTokenAt;
    this.jwks = row.jwks;
    this.jwksUri = row.jwksUri;
    this.previousSecretExpiresAt = row.previousSecretExpiresAt;
    this.createdAt = row.createdAt;
  }
}

/** How a row names its client. `clientId` is the id of the client's row, which an outside client does not know. */
export interface ClientReference {
  applicationId: string;
  clientId: string;
}

export function referenceTo({ row, application }: Client): ClientReference {
  return { applicationId: application.id, clientId: row.id };
}

export function isInUse({ deletedAt, blockedAt }: ClientRow): boolean {
  return deletedAt === null && blockedAt === null;
}

/** In the round trip that is under way. Null if it is deleted or blocked, but not if only its application is deleted. */
export async function readClient(rows: Rows, rowId: string | Sql): Promise<Client | null> {
  const [[row], [application]] = await Promise.all([
    rows.readSettings(ClientRow, sql`id = ${rowId}`),
    rows.readSettings(Application, sql`id = (select application_id from clients where id = ${rowId})`),
  ]);
  return row && application && isInUse(row) ? new Client(application, row) : null;
}

export function isLiveClient(client: Client | null): client is Client {
  return client !== null && !client.application.deletedAt;
}

/** Finds one of an application's own clients by its `client_id`. Null if it or its application is deleted. */
export type ClientFinder = (clientId: string | undefined) => Promise<Client | null>;

/** Requests that arrive together share the reading of each client. */
export function clientFinder(db: Database): ClientFinder {
  const read = batched((ids: readonly string[]) =>
    db.read((rows) => Promise.all(ids.map((id) => rows.once(id, () => readClient(rows, id))))),
  );
  return async (clientId) => {
    const id = parseId(clientId ?? '');
    const client = id === null ? null : await read(id);
    return isLiveClient(client) && !client.isOutside ? client : null;
  };
}
