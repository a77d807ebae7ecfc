// The one place that decides who may do what.
import type { Constructor } from '@mikro-orm/core';
import { Admin } from '../../model/admins/admin.js';
import type { ApiKeyScope } from '../../model/admins/api-key.js';
import { Member, type Role } from '../../model/admins/member.js';
import { ClientRow } from '../../model/applications/client-row.js';
import { Application } from '../../model/applications/application.js';
import { Client } from '../../model/applications/client.js';
import type { Actor } from '../../model/events/event.js';
import type { Row } from '../../model/kit/row.js';
import type { Loaders } from '../../model/loaders.js';
import { notFound, Problem, unauthenticated } from '../../platform/errors/problem.js';
import { parseId } from '../../platform/input.js';
import { sql, type Sql } from '../../platform/sql.js';
import { requireSetUp, type AdminCaller, type Caller } from './caller.js';

/** A key has the rights that its scopes name. No key has `own`, and no role has `provider_tokens`. */
type Right = ApiKeyScope | 'own';

const RIGHTS_OF_ROLE: Record<Role, Right[]> = {
  viewer: ['read'],
  admin: ['read', 'write', 'configure'],
  owner: ['read', 'write', 'configure', 'own'],
};

const NEEDS: Record<Right, string> = {
  read: 'a member, or an API key with the scope "read"',
  write: 'the admin or owner role, or an API key with the scope "write"',
  configure: 'the admin or owner role, or an API key with the scope "configure"',
  provider_tokens: 'an API key with the scope "provider_tokens"',
  own: 'the owner role',
};

type Owned = Row & { applicationId: string | null; deletedAt?: Date | null };

function forbidden(right: Right): Problem {
  return new Problem('FORBIDDEN', `This action requires ${NEEDS[right]}.`);
}

/** Every role may read, so only a key can reach an object without that right: in the payload of its mutation. */
function readsWhatItReaches(caller: Caller): boolean {
  return caller.type !== 'api_key' || caller.scopes.includes('read');
}

function asAdmin(caller: Caller): AdminCaller {
  if (caller.type !== 'admin')
    throw new Problem('FORBIDDEN', 'This action requires a signed-in admin, not an API key.');
  return caller;
}

/** What one caller may reach. Someone else's object is indistinguishable from a missing one. */
export class Access {
  constructor(
    private readonly loaders: Loaders,
    readonly callerIfAny: Caller | null,
    private readonly onlyApplicationId?: string,
  ) {}

  get caller(): Caller {
    return this.requireCaller();
  }

  get actor(): Actor {
    return this.caller;
  }

  requireCaller(): Caller {
    if (!this.callerIfAny) throw unauthenticated();
    requireSetUp(this.callerIfAny);
    return this.callerIfAny;
  }

  get admin(): AdminCaller {
    return asAdmin(this.caller);
  }

  /** The one door that is open to an admin who still owes a second factor. */
  get adminForTotpSetup(): AdminCaller {
    if (!this.callerIfAny) throw unauthenticated();
    return asAdmin(this.callerIfAny);
  }

  isAdmin(adminId: string): boolean {
    return this.callerIfAny?.type === 'admin' && this.callerIfAny.id === adminId;
  }

  async roleIn(applicationId: string): Promise<Role | null> {
    const { caller } = this;
    if (caller.type !== 'admin') return null;
    const [member] = await this.loaders
      .allBy(Member, 'applicationId', sql`admin_id = ${caller.id}`)
      .load(applicationId);
    return member?.role ?? null;
  }

  /** A query for the ids of the applications that the caller may read. */
  async readableApplicationIds(): Promise<Sql> {
    const { caller } = this;
    if (caller.type === 'admin') return sql`select application_id from members where admin_id = ${caller.id}`;
    if (caller.type === 'management_key') return sql`select id from applications where deleted_at is null`;
    await this.require('read', caller.applicationId);
    return sql`select ${caller.applicationId}::uuid`;
  }

  async require(right: Right, applicationId: string): Promise<void> {
    if (!(await this.reaches(applicationId, right))) throw notFound('Application');
  }

  /** For work that begins before its application is known. */
  requireScopeOfKey(scope: ApiKeyScope): void {
    const { caller } = this;
    if (caller.type === 'api_key' && !caller.scopes.includes(scope)) throw forbidden(scope);
  }

  mayCreateApplications(): boolean {
    return this.caller.type !== 'api_key';
  }

  requireToCreateApplications(): void {
    if (!this.mayCreateApplications())
      throw new Problem(
        'FORBIDDEN',
        'This action requires a signed-in admin or the management key, not an API key.',
      );
  }

  /** An owner can only invite someone, who must then accept. */
  requireToAppointOwners(): void {
    if (this.caller.type !== 'management_key')
      throw new Problem(
        'FORBIDDEN',
        'Only the operator or the management key can add an owner who is not a member. Invite the admin to the application first.',
      );
  }

  /** Whether the application is the caller's, with whatever rights. */
  async isWithinReach(applicationId: string): Promise<boolean> {
    return (await this.rightsOf(this.caller, applicationId)) !== null;
  }

  async may(right: Right, applicationId: string): Promise<boolean> {
    return (await this.rightsOf(this.caller, applicationId))?.includes(right) ?? false;
  }

  /** A resource's secret opens the vault, so a key may not set one up for more than it could fetch itself. */
  async requireToShareVault(applicationId: string, slugs: string[]): Promise<void> {
    if (slugs.length > 0 && this.caller.type === 'api_key')
      await this.require('provider_tokens', applicationId);
  }

  /** For what a mutation's payload leaves out, where a refusal would hide that the mutation worked. */
  mayRead(applicationId: string): Promise<boolean> {
    return this.may('read', applicationId);
  }

  /** For a field of an object that the caller has reached already. */
  requireRead(): void {
    if (!readsWhatItReaches(this.caller)) throw forbidden('read');
  }

  /** As `requireRead`, for a field that is empty and not refused. */
  ifReadable<Person>(person: Person): Person | undefined {
    return readsWhatItReaches(this.caller) ? person : undefined;
  }

  async findApplication(id: string, right: Right): Promise<Application | null> {
    const applicationId = parseId(id);
    if (!(await this.reaches(applicationId, right)) || !applicationId) return null;
    const application = await this.loaders.byId(Application).load(applicationId);
    return application?.deletedAt ? null : application;
  }

  async application(id: string, right: Right): Promise<Application> {
    const application = await this.findApplication(id, right);
    if (!application) throw notFound('Application');
    return application;
  }

  /** An application's own client, by its id alone. */
  async findClient(id: string, right: Right, among = sql`outside_id is null`): Promise<Client | null> {
    const row = this.callerIfAny && (await this.findRow(ClientRow, id, among));
    const application = await this.findApplication(row?.applicationId ?? '', right);
    return row && application && new Client(application, row);
  }

  async client(id: string, right: Right): Promise<Client> {
    const client = await this.findClient(id, right);
    if (!client) throw notFound('Client');
    return client;
  }

  /** An object by its id alone, if the caller has `right` in the application that holds it. */
  async find<Entity extends Owned>(
    entity: Constructor<Entity>,
    id: string,
    right: Right,
    among?: Sql,
  ): Promise<Entity | null> {
    const row = this.callerIfAny && (await this.findRow(entity, id, among));
    return (await this.reaches(row?.applicationId ?? null, right)) ? row : null;
  }

  async load<Entity extends Owned>(entity: Constructor<Entity>, id: string, right: Right): Promise<Entity> {
    const row = await this.find(entity, id, right);
    if (!row) throw notFound(entity.name);
    return row;
  }

  /** The caller, or a member of an application that the caller may read. */
  async findAdmin(id: string): Promise<Admin | null> {
    const readable = await this.readableApplicationIds();
    const isFellow = sql`exists (select from members where admin_id = admins.id and application_id in (${readable}))`;
    return this.loaders.byId(Admin, this.isAdmin(id) ? undefined : isFellow).load(id);
  }

  /** An object of this application, for a caller who may read it; otherwise null. */
  async findIn<Entity extends Owned>(
    application: Application,
    entity: Constructor<Entity>,
    id: string,
  ): Promise<Entity | null> {
    await this.require('read', application.id);
    const row = await this.findRow(entity, id);
    return row?.applicationId === application.id ? row : null;
  }

  /** False for an application that is not the caller's. Throws if it is, but `right` is lacking. */
  private async reaches(applicationId: string | null, right: Right): Promise<boolean> {
    const { caller } = this;
    if (!applicationId) return false;
    if (this.onlyApplicationId !== undefined && parseId(this.onlyApplicationId) !== applicationId)
      return false;
    const rights = await this.rightsOf(caller, applicationId);
    if (rights && !rights.includes(right)) throw forbidden(right);
    return rights !== null;
  }

  private async rightsOf(caller: Caller, applicationId: string): Promise<Right[] | null> {
    if (caller.type === 'api_key') return caller.applicationId === applicationId ? caller.scopes : null;
    if (caller.type === 'management_key') {
      const application = await this.loaders.byId(Application).load(applicationId);
      return application && !application.deletedAt ? RIGHTS_OF_ROLE.owner : null;
    }
    const role = await this.roleIn(applicationId);
    return role && RIGHTS_OF_ROLE[role];
  }

  private async findRow<Entity extends Owned>(
    entity: Constructor<Entity>,
    id: string,
    among?: Sql,
  ): Promise<Entity | null> {
    const rowId = parseId(id);
    const row = rowId ? await this.loaders.byId(entity, among).load(rowId) : null;
    return row?.deletedAt ? null : row;
  }
}
