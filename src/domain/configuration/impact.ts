// Counts whom all the changes to an application affect together, so that nobody is counted twice. It reads users and
// sessions while the old settings are still in force, and takes no lock.
import { isDeepStrictEqual } from 'node:util';
import { groupsAt } from '../../model/applications/provider-config.js';
import { subtractSeconds } from '../../platform/clock.js';
import type { Reader } from '../../platform/database/prepared/reader.js';
import { allOf, anyOf, arrayOf, sql, type Sql } from '../../platform/sql.js';
import { isAdmitted } from '../admission/enforce.js';
import { losesDomains, losesTrust } from '../connections/distrust.js';
import {
  countingAfter,
  LOSS_BY_DELETION,
  lossByUpdate,
  suffersLoss,
  type Loss,
} from '../providers/impact.js';
import { stillLive } from '../sessions/sessions.js';
import type { Stored } from './stored/state.js';

export interface PlanImpact {
  lockedOutUsers: number;
  usersWithoutProvider: number;
  endedSessions: number;
  revokedConnections: number;
}

export const NO_IMPACT: PlanImpact = {
  lockedOutUsers: 0,
  usersWithoutProvider: 0,
  endedSessions: 0,
  revokedConnections: 0,
};

type Identified = { id: string };

const NOBODY = sql`false`;

function idsOf(rows: Identified[]): Sql {
  return arrayOf(
    rows.map(({ id }) => id),
    'uuid',
  );
}

function without<Row extends Identified>(rows: Row[], others: Identified[]): Row[] {
  const ids = new Set(others.map(({ id }) => id));
  return rows.filter(({ id }) => !ids.has(id));
}

/** With no rows it is plainly false, which spares the database a scan. */
function isAmong(column: Sql, rows: Identified[]): Sql {
  return rows.length > 0 ? sql`${column} = any(${idsOf(rows)})` : NOBODY;
}

function lossesOf(before: Stored, after: Stored): [configId: Sql, loss: Loss][] {
  return before.providers.flatMap((old): [Sql, Loss][] => {
    const [id, next] = [sql`${old.id}`, after.providers.find((config) => config.id === old.id)];
    if (!next) return [[id, LOSS_BY_DELETION]];
    const losesGroups = old.groups.some((name) => !next.groups.includes(name));
    const losesEmails =
      losesTrust(old.trustEmail, next.trustEmail) || losesDomains(old.emailDomains, next.emailDomains);
    return losesGroups || losesEmails
      ? [[id, lossByUpdate(old, next, losesGroups ? groupsAt(next) : null)]]
      : [];
  });
}

/** A condition on `users`. */
function isLockedOut(before: Stored, after: Stored): Sql {
  const [old, next] = [before.application.allowlist, after.application.allowlist];
  const losses = lossesOf(before, after);
  const isSameList = isDeepStrictEqual(old, next);
  if (next.length === 0 || (isSameList && losses.length === 0)) return NOBODY;
  const countings = losses.map(([id, loss]) => countingAfter(id, loss));
  const afterwards = {
    email: allOf(...countings.map(({ email }) => email)),
    group: allOf(...countings.map(({ group }) => group)),
  };
  const affected = sql`select user_id from connections where ${anyOf(...losses.map(([id, loss]) => suffersLoss(id, loss)))}`;
  return allOf(
    isSameList && sql`users.id in (${affected})`,
    isAdmitted(sql`users.id`, old),
    sql`not ${isAdmitted(sql`users.id`, next, afterwards)}`,
  );
}

/** A query for the users with a connection through one of these, whether it is the one in use or has spare tokens. */
function usersOf(configs: Identified[]): Sql {
  return sql`select user_id from connections where ${isAmong(sql`provider_config_id`, configs)}
    union select held.user_id from spare_tokens as spare join connections as held on held.id = spare.connection_id
    where ${isAmong(sql`spare.provider_config_id`, configs)}`;
}

function usersWithoutProvider(before: Stored, after: Stored): Sql {
  const enabledIn = ({ providers }: Stored): Identified[] => providers.filter(({ isEnabled }) => isEnabled);
  const lost = without(enabledIn(before), enabledIn(after));
  return sql`(${usersOf(lost)}) except (${usersOf(lost.length > 0 ? enabledIn(after) : [])})`;
}

/** A connection that a remaining provider shares lives on through that one. */
function revokedConnections(before: Stored, after: Stored): Sql {
  return sql`select id from connections
    where ${isAmong(sql`provider_config_id`, without(before.providers, after.providers))} and status <> 'revoked'
    and not exists (select from spare_tokens as spare
                    where connection_id = connections.id and ${isAmong(sql`spare.provider_config_id`, after.providers)})`;
}

/** Conditions on `sessions`, apart from those that follow from users and connections. */
function endingSessions(before: Stored, after: Stored, now: Date): Sql[] {
  const [old, next] = [before.application, after.application];
  const open = before.resources.filter(({ allowOutsideClients }) => allowOutsideClients);
  const closed = without(
    open,
    after.resources.filter(({ allowOutsideClients }) => allowOutsideClients),
  );
  const provider = sql`coalesce(provider_config_id, (select provider_config_id from connections where id = connection_id))`;
  return [
    isAmong(provider, without(before.providers, after.providers)),
    isAmong(sql`client_id`, without(before.clients, after.clients)),
    isAmong(sql`resource_id`, without(before.resources, after.resources)),
    sql`${isAmong(sql`resource_id`, closed)} and client_id <> all(${idsOf(before.clients)})`,
    next.refreshTokenTtl < old.refreshTokenTtl
      ? sql`last_used_at <= ${subtractSeconds(now, next.refreshTokenTtl)}`
      : NOBODY,
    next.sessionMaxAge < old.sessionMaxAge
      ? sql`created_at <= ${subtractSeconds(now, next.sessionMaxAge)}`
      : NOBODY,
  ];
}

export async function countPlanImpact(
  reader: Reader,
  before: Stored,
  after: Stored,
  now: Date,
): Promise<PlanImpact> {
  const id = sql`${before.application.id}`;
  const lockedOut = isLockedOut(before, after);
  const isEnding = anyOf(
    lockedOut === NOBODY ? NOBODY : sql`user_id in (select id from locked_out)`,
    without(before.providers, after.providers).length === 0
      ? NOBODY
      : sql`connection_id in (select id from revoked)`,
    ...endingSessions(before, after, now),
  );
  const [row = []] = await reader.query(
    sql`with locked_out as (select id from users where application_id = ${id} and ${lockedOut}),
             revoked as (${revokedConnections(before, after)})
        select (select count(*) from locked_out),
               (select count(*) from (${usersWithoutProvider(before, after)}) as stranded),
               (select count(*) from sessions where application_id = ${id} and (${isEnding}) and ${stillLive(id, now)}),
               (select count(*) from revoked)`,
    { mayPrepare: false },
  );
  const [lockedOutUsers = 0, stranded = 0, endedSessions = 0, revoked = 0] = row.map(Number);
  return { lockedOutUsers, usersWithoutProvider: stranded, endedSessions, revokedConnections: revoked };
}
