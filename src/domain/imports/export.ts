// Users as another installation imports them. It names each field that goes out, so no token can.
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { Event } from '../../model/events/event.js';
import { Connection } from '../../model/users/connection.js';
import { User } from '../../model/users/user.js';
import { HOUR, subtractSeconds } from '../../platform/clock.js';
import type { Database } from '../../platform/database/database.js';
import { arrayOf, sql } from '../../platform/sql.js';
import { MAX_BATCH_USERS, type PortableIdentity } from '../../user-files/shape.js';
import { headerOf, writeUsers, type ExportedUser, type ExportFormat } from '../../user-files/write.js';

const BEFORE_ALL = '00000000-0000-0000-0000-000000000000';

export interface ExportPart {
  text: string;
  userCount: number;
  /** Null after the last part. */
  next: string | null;
}

function toIdentity(connection: Connection, configs: ProviderConfig[]): PortableIdentity {
  const { providerConfigId, providerId, providerUserId, issuer, email, emailVerified } = connection;
  const isReleased = connection.emailStatus === 'released';
  return {
    provider: configs.find(({ id }) => id === providerConfigId)?.slug ?? providerId,
    subject: providerUserId,
    issuer,
    email: isReleased ? undefined : (email ?? undefined),
    emailVerified: emailVerified && !isReleased,
  };
}

function toExported(user: User, identities: PortableIdentity[]): ExportedUser {
  return {
    id: user.id,
    externalId: user.externalId ?? user.id,
    email: user.email ?? undefined,
    emailVerified: user.emailVerified,
    verifiedByMail: user.isEmailVouched || undefined,
    name: user.name ?? undefined,
    givenName: user.givenName ?? undefined,
    familyName: user.familyName ?? undefined,
    picture: user.avatarUrl ?? undefined,
    isNamePinned: user.isNamePinned || undefined,
    isPicturePinned: user.isAvatarPinned || undefined,
    username: user.username,
    disabled: user.disabledAt !== null,
    claims: user.claims,
    createdAt: user.createdAt.toISOString(),
    lastLoginAt: user.lastLoginAt.toISOString(),
    identities,
  };
}

/**
 * Call it before each part. A later part is recorded only if its caller has begun no export lately, so that nobody
 * stays out of the audit log by making up a cursor.
 */
export async function recordExport(
  { em, now, actor, record }: Omit<OrmChange, 'runtime'>,
  applicationId: string,
  format: ExportFormat,
  after: string | null,
): Promise<void> {
  const type = 'users.exported';
  const lately = {
    applicationId,
    type,
    actorId: actor.id,
    createdAt: { $gt: subtractSeconds(now, HOUR) },
  } as const;
  if (after === null || (await em.count(Event, lately)) === 0)
    record(applicationId, type, { data: { format } });
}

/** The parts, joined in order, are the file. `after` is the `next` of the part before. */
export function exportUsers(
  db: Database,
  applicationId: string,
  format: ExportFormat,
  after: string | null,
): Promise<ExportPart> {
  return db.read(async (rows) => {
    const here = sql`application_id = ${applicationId}`;
    const [configs, users] = await Promise.all([
      rows.readSettings(ProviderConfig, here),
      rows.read(User, sql`${here} and id > ${after ?? BEFORE_ALL} order by id limit ${MAX_BATCH_USERS}`),
    ]);
    const identities = new Map(users.map(({ id }): [string, PortableIdentity[]] => [id, []]));
    const userIds = arrayOf([...identities.keys()], 'uuid');
    for (const connection of await rows.read(Connection, sql`user_id = any(${userIds}) order by id`))
      identities.get(connection.userId)?.push(toIdentity(connection, configs));
    const exported = users.map((user) => toExported(user, identities.get(user.id) ?? []));
    return {
      text: (after ? '' : headerOf(format)) + writeUsers(exported, format),
      userCount: users.length,
      next: users[MAX_BATCH_USERS - 1]?.id ?? null,
    };
  });
}
