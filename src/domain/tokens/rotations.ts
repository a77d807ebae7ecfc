// The fast path of the refresh grant. It only ever says yes: whatever it leaves goes to refresh-grant.ts,
// which holds the whole policy. Its conditions must stay at least as strict as that.
import type pg from 'pg';
import type { Clock } from '../../platform/clock.js';
import { Groups } from '../../platform/database/groups.js';
import { parseId } from '../../platform/input.js';
import type { ClientCredentials } from './client.js';
import type { Grant } from './grant.js';
import type { RefreshToken } from './refresh-token.js';
import type { Signatures } from './signatures.js';

const TIMEOUT_MS = 5000;
/** A statement that stalls past this must not rotate later: its callers are told 503, and keep their tokens. */
const DEADLINE_MS = 4000;

// `skip locked`: a row that another transaction holds neither stalls the group nor deadlocks two replicas.
// A resource's sessions are left too, since their rules are more than this statement should repeat.
// A token that is in the group twice updates its row once; the other copy is left for the grace rule.
const ROTATE = `
  update sessions
  set generation = sessions.generation + 1, last_used_at = $5, expires_at = due.expires_at
  from unnest($1::text[], $2::int[], $3::uuid[], $4::text[])
         with ordinality as sent (token_hash, generation, client_id, secret_hash, place),
       lateral (
         select s.id, c.id as client_id, c.id_token_on_refresh, a.access_token_ttl,
                u.email, u.email_verified, u.name, u.avatar_url, u.given_name, u.family_name, u.username,
                u.external_id, u.groups, u.claims as user_claims, a.claims as application_claims,
                least($5::timestamptz + make_interval(secs => a.refresh_token_ttl),
                      s.created_at + make_interval(secs => a.session_max_age)) as expires_at
         from sessions s
         join applications a on a.id = s.application_id
         join users u on u.id = s.user_id
         join lateral (
           select a.id, a.client_type, a.client_secret_hash, a.previous_secret_hash,
                  a.previous_secret_expires_at, a.id_token_on_refresh
           where s.added_client_id is null
           union all
           select id, client_type, client_secret_hash, previous_secret_hash,
                  previous_secret_expires_at, id_token_on_refresh
           from clients where id = s.added_client_id and deleted_at is null
         ) c on true
         where s.token_hash = sent.token_hash and s.generation = sent.generation
           and s.expires_at > $5 and s.resource_id is null
           and s.last_used_at + make_interval(secs => a.refresh_token_ttl) > $5
           and s.created_at + make_interval(secs => a.session_max_age) > $5
           and a.deleted_at is null and u.disabled_at is null
           and case c.client_type
                 when 'public' then c.id = coalesce(sent.client_id, a.id)
                 else c.id = sent.client_id and (sent.secret_hash = c.client_secret_hash
                   or sent.secret_hash = c.previous_secret_hash and c.previous_secret_expires_at > $5)
               end
         for no key update of s skip locked
       ) as due
  where sessions.id = due.id and sessions.generation = sent.generation and clock_timestamp() < $6
  returning sent.place::int, sessions.id as "sessionId", sessions.application_id as "applicationId",
            sessions.user_id as "userId", sessions.scope, due.access_token_ttl as "accessTokenTtl",
            sessions.auth_time as "authTime", due.client_id as "clientId",
            due.id_token_on_refresh as "idTokenOnRefresh",
            due.email, due.email_verified as "emailVerified", due.name, due.avatar_url as "avatarUrl",
            due.given_name as "givenName", due.family_name as "familyName", due.username,
            due.external_id as "externalId", due.groups,
            due.user_claims as "userClaims", due.application_claims as "applicationClaims"`;

interface Sent {
  token: RefreshToken;
  client: ClientCredentials;
}

/** Nobody is answered before their group's commit. */
export class Rotations {
  private readonly groups = new Groups(
    (group: Sent[]) => this.send(group),
    () => this.signatures.wanted(),
  );

  constructor(
    private readonly pool: pg.Pool,
    private readonly clock: Clock,
    private readonly signatures: Signatures,
  ) {}

  /** Undefined if the token was not rotated, for whatever reason. */
  rotate(token: RefreshToken, client: ClientCredentials): Promise<Grant | undefined> {
    // One malformed id would fail the statement for the whole group.
    if (client.clientId !== undefined && !parseId(client.clientId)) return Promise.resolve(undefined);
    return this.groups.add({ token, client });
  }

  private async send(group: Sent[]): Promise<(Grant | undefined)[]> {
    const query = {
      name: 'rotate',
      text: ROTATE,
      query_timeout: TIMEOUT_MS,
      values: [
        group.map(({ token }) => token.tokenHash),
        group.map(({ token }) => token.generation),
        group.map(({ client }) => client.clientId),
        group.map(({ client }) => client.secretHash),
        this.clock.now().toISOString(),
        new Date(Date.now() + DEADLINE_MS).toISOString(),
      ],
    };
    const grants = group.map((): Grant | undefined => undefined);
    for (const grant of (await this.pool.query<Grant & { place: number }>(query)).rows)
      grants[grant.place - 1] = grant;
    return grants;
  }
}
