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
  name:
    'The client’s name, which distinguishes it from the application’s other ' +
    'clients. Users see the name in the device flow.',
  type: 'The client’s type. A confidential client has a secret, and a public client does not.',
  redirectUris:
    'The client’s allowed redirect URIs. They must match exactly, with two exceptions. A URI ' +
    'on 127.0.0.1 or [::1] may use any port. Outside production, an HTTPS URI may have one ' +
    '`*` wildcard in the first label of its host. Anyone who can get a host name that ' +
    'matches the wildcard can sign users in at that host.',
  postLogoutRedirectUris:
    'The URIs that users may be redirected to after signing out. They ' +
    'are matched in the same way as `redirectUris`.',
  backchannelLogoutUri:
    'The back-channel logout URL. Postern posts a logout token to it ' +
    'when one of the client’s sessions is ended.',
  requirePkce:
    'Whether every login to the client must use PKCE. Always true for a ' +
    'public client other than the default client.',
  idTokenOnRefresh: 'Whether the refresh token grant also returns an ID token.',
  grants:
    'The grant types that the client can use in addition to the authorization code and refresh token grants.',
  resourceAccess:
    'The resources and scopes that the client can get tokens for with the client credentials grant.',
  jwks: 'The public keys that verify a confidential client’s assertions (`private_key_jwt`), as a JWK Set.',
  jwksUri:
    'The URL where the client publishes the public keys that verify its assertions. Use it instead of `jwks`.',
};

@ObjectTypeWith(
  Node,
  'An OAuth client, such as a website, mobile app or CLI, that users sign in ' +
    'to. All of an application’s clients share the same users.',
)
export class Client {
  @Field(() => ID, 'The OAuth `client_id`. The default client’s ID is the same as the application’s ID.')
  readonly id: string;

  @Field(() => String, ABOUT_CLIENT.name)
  readonly name: string;

  @Field(() => ClientType, ABOUT_CLIENT.type)
  readonly type: ClientType;

  @Field(
    () => Boolean,
    'Whether this is the application’s default client, whose settings also appear as ' +
      'fields of the application. The default client cannot be deleted.',
  )
  readonly isDefault: boolean;

  @Field(
    () => Boolean,
    'Whether this is a third-party client (`OutsideClient`), whose name is not verified. ' +
      'A third-party client appears as a `Client` only on a session.',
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

  @OptionalField(
    () => DateTime,
    'When the client last got a token with the client credentials grant, accurate to a minute.',
  )
  readonly lastTokenAt: Date | null;

  @OptionalField(() => JsonObject, ABOUT_CLIENT.jwks)
  readonly jwks: JSONWebKeySet | null;

  @OptionalField(() => String, ABOUT_CLIENT.jwksUri)
  readonly jwksUri: string | null;

  @OptionalField(() => DateTime, 'When the client’s previous secret stops working after a rotation.')
  readonly previousSecretExpiresAt: Date | null;

  @Field(() => DateTime, 'When the client was created.')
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
