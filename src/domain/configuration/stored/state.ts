import type { EntityManager } from '@mikro-orm/postgresql';
import { Admin } from '../../../model/admins/admin.js';
import { ApiKey } from '../../../model/admins/api-key.js';
import { Member } from '../../../model/admins/member.js';
import { ReservedOwner } from '../../../model/admins/reserved-owner.js';
import { Application } from '../../../model/applications/application.js';
import { ClientRow } from '../../../model/applications/client-row.js';
import { LoginHook } from '../../../model/applications/login-hook.js';
import { ProviderConfig } from '../../../model/applications/provider-config.js';
import { Resource } from '../../../model/applications/resource.js';
import { Webhook } from '../../../model/events/webhook.js';
import { sql, type Sql } from '../../../platform/sql.js';

/** All that a file can set for one application. The objects are copies, which later changes leave as they are. */
export interface Stored {
  application: Application;
  providers: ProviderConfig[];
  /** The default client is among them. */
  clients: ClientRow[];
  resources: Resource[];
  webhooks: Webhook[];
  loginHook: LoginHook | null;
  apiKeys: ApiKey[];
  /** By email address. */
  members: Map<string, Member>;
  reservedOwners: string[];
}

/** Applying a file holds this name alone, and an export shares it, so that it never shows half of a change. */
export function configurationLock(applicationId: string): Sql {
  return sql`'configuration file ' || ${applicationId}`;
}

const BY_ID = { orderBy: { id: 'asc' } } as const;

function copies<Entity extends object>(entities: Entity[]): Entity[] {
  return entities.map((entity) => ({ ...entity }));
}

export async function readMembers(em: EntityManager, applicationId: string): Promise<Stored['members']> {
  const members = copies(await em.find(Member, { applicationId }));
  const admins = await em.find(Admin, { id: { $in: members.map(({ adminId }) => adminId) } });
  return new Map(
    admins.flatMap(({ id, email }) =>
      members.filter(({ adminId }) => adminId === id).map((member) => [email, member] as const),
    ),
  );
}

export async function readStored(em: EntityManager, applicationId: string): Promise<Stored> {
  const [all, live] = [{ applicationId }, { applicationId, deletedAt: null }];
  return {
    application: { ...(await em.findOneOrFail(Application, applicationId)) },
    providers: copies(await em.find(ProviderConfig, live, BY_ID)),
    clients: copies(await em.find(ClientRow, { ...live, outsideId: null }, BY_ID)),
    resources: copies(await em.find(Resource, live, BY_ID)),
    webhooks: copies(await em.find(Webhook, all, BY_ID)),
    loginHook: copies(await em.find(LoginHook, all))[0] ?? null,
    apiKeys: copies(await em.find(ApiKey, all, BY_ID)),
    members: await readMembers(em, applicationId),
    reservedOwners: (await em.find(ReservedOwner, all)).map(({ email }) => email),
  };
}

export function isOwner({ members }: Pick<Stored, 'members'>, email: string): boolean {
  return members.get(email)?.role === 'owner';
}

/** The email addresses of its owners, and of those who are to be. */
export function ownersOf(stored: Stored): string[] {
  const owners = [...stored.members.keys()].filter((email) => isOwner(stored, email));
  return [...new Set([...owners, ...stored.reservedOwners])].sort();
}
