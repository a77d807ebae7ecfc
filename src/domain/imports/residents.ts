// The users whom a batch could clash with: those who are stored, and then those that it adds.
import { Connection } from '../../model/users/connection.js';
import { User } from '../../model/users/user.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { parseId } from '../../platform/input.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import { hasUnknownIssuer } from '../../upstream/imported.js';
import type { Newcomer } from './newcomer.js';

/** The id of each value's match, by a lookup each: a plan for the whole list could read all of the application. */
function lookUp(values: Sql, match: Sql): Sql {
  return sql`array(select found.id from unnest(${values}) as wanted, lateral (${match} offset 0) as found)`;
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

function isSameIdentity(one: Connection, other: Connection): boolean {
  return (
    one.providerId === other.providerId &&
    (one.issuer === other.issuer || hasUnknownIssuer(one) || hasUnknownIssuer(other))
  );
}

export class Residents {
  private readonly byExternalId = new Map<string, User>();
  private readonly byId = new Map<string, User>();
  private readonly byAddress = new Map<string, User>();
  private readonly bySubject = new Map<string, Connection[]>();
  private readonly byImportedKey = new Map<string, Connection>();
  private readonly byUser = new Map<string, Connection[]>();

  /** It takes no lock. If a login gets in between, a unique index fails the batch, which then runs again. */
  static async around(rows: Rows, applicationId: string, newcomers: Newcomer[]): Promise<Residents> {
    const externalIds = newcomers.map(({ user }) => user.externalId);
    const addresses = newcomers.flatMap(({ user }) => (user.emailVerified && user.email) || []);
    const wanted = newcomers.flatMap(({ connections }) => connections);
    const subjects = wanted.map(({ providerUserId }) => providerUserId);
    const keys = wanted.map(({ identityKey }) => identityKey);
    const here = sql`application_id = ${applicationId}`;
    const userIds = sql`
      ${lookUp(arrayOf(externalIds), sql`select id from users where ${here} and external_id = wanted`)} ||
      ${lookUp(arrayOf(addresses), sql`select id from users where ${here} and email = wanted and email_verified`)} ||
      ${arrayOf(
        externalIds.flatMap((id) => parseId(id) ?? []),
        'uuid',
      )}`;
    const users = await rows.read(User, sql`id = any(${userIds})`);
    const connections = await rows.read(
      Connection,
      sql`id = any(
        ${lookUp(
          arrayOf(
            users.map(({ id }) => id),
            'uuid',
          ),
          sql`select id from connections where user_id = wanted`,
        )} ||
        ${lookUp(arrayOf(keys), sql`select id from connections where imported_key = wanted`)} ||
        ${lookUp(arrayOf(subjects), sql`select id from connections where provider_user_id = wanted`)})`,
    );
    const residents = new Residents();
    const isHere = (row: User | Connection): boolean => row.applicationId === applicationId;
    residents.add(users.filter(isHere), connections.filter(isHere));
    return residents;
  }

  add(users: User[], connections: Connection[]): void {
    for (const user of users) {
      this.byId.set(user.id, user);
      if (user.externalId) this.byExternalId.set(user.externalId, user);
      if (user.emailVerified && user.email) this.byAddress.set(user.email, user);
    }
    for (const connection of connections) {
      append(this.bySubject, connection.providerUserId, connection);
      if (connection.importedKey) this.byImportedKey.set(connection.importedKey, connection);
      append(this.byUser, connection.userId, connection);
    }
  }

  /** Our export gives a user who has no external id their own id as one. */
  withExternalId(externalId: string): User | undefined {
    return this.byExternalId.get(externalId) ?? this.byId.get(externalId);
  }

  withAddress({ email, emailVerified }: User): User | undefined {
    return emailVerified && email ? this.byAddress.get(email) : undefined;
  }

  /** The id of the user who has it. */
  holderOf(connection: Connection): string | undefined {
    const same = this.bySubject
      .get(connection.providerUserId)
      ?.find((held) => isSameIdentity(held, connection));
    return (same ?? this.byImportedKey.get(connection.identityKey))?.userId;
  }

  has({ id }: User, connection: Connection): boolean {
    const isIt = (held: Connection): boolean =>
      held.importedKey === connection.identityKey ||
      (held.providerUserId === connection.providerUserId && isSameIdentity(held, connection));
    return this.byUser.get(id)?.some(isIt) ?? false;
  }
}
