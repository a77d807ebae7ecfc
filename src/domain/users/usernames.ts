// `preferred_username`: ASCII, so that letter case has one meaning and no name can pose as another.
import { randomInt } from 'node:crypto';
import type { OrmChange, RowsChange } from '../../model/change.js';
import { RetiredUsername } from '../../model/users/retired-username.js';
import type { User } from '../../model/users/user.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { requiredText } from '../../platform/input.js';
import { digest } from '../../platform/secrets.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import type { Identity } from '../../upstream/contract.js';

const MAX_STEM_LENGTH = 32;
const NO_STEM = 'user';
/** Many applications have an account of their own under one of these. */
const NEVER_BARE = [NO_STEM, 'admin', 'administrator', 'root'];

/** What an admin may set. */
export const username = requiredText(100).regex(
  /^[\w.@+-]*$/,
  'Use only the letters A to Z, digits, and . _ - @ +.',
);

function hashOf(name: string): string {
  return digest(name.toLowerCase());
}

function tidy(source: string): string {
  return source
    .replace(/[@+].*/s, '')
    .normalize('NFKD')
    .replace(/\s+/g, '-')
    .replace(/[^\w.-]/g, '')
    .slice(0, MAX_STEM_LENGTH)
    .replace(/^[._-]+|[._-]+$/g, '');
}

export function usernameStem({ handle, email }: Pick<Identity, 'handle' | 'email'>): string {
  return tidy(handle ?? '') || tidy(email ?? '') || NO_STEM;
}

/** The number is random, so that logins that want one name at the same moment need only one more try each. */
export function numberedNames(stem: string): string[] {
  return [4, 4, 8, 14].map((digits) => `${stem}-${randomInt(10 ** (digits - 1), 10 ** digits)}`);
}

function candidatesFor(stem: string): string[] {
  const numbered = numberedNames(stem);
  return NEVER_BARE.includes(stem.toLowerCase()) ? numbered : [stem, ...numbered];
}

/** One condition, so that a name on its way from one table to the other is seen. */
function isTaken(applicationId: string, name: Sql, hash: Sql): Sql {
  return sql`coalesce(
    (select true from users
     where application_id = ${applicationId} and lower(username collate "C") = lower(${name} collate "C")),
    (select true from retired_usernames where application_id = ${applicationId} and hash = ${hash}), false)`;
}

/** If another user takes it at this moment, the unique index fails us and the change runs again. */
export async function freeUsername(
  { rows }: RowsChange,
  applicationId: string,
  identity: Identity,
): Promise<string> {
  const candidates = JSON.stringify(
    candidatesFor(usernameStem(identity)).map((name) => [name, hashOf(name)]),
  );
  const [[free] = []] = await rows.query(sql`
    select candidate ->> 0 from jsonb_array_elements(${candidates}::jsonb) with ordinality as tried (candidate, place)
    where not ${isTaken(applicationId, sql`(candidate ->> 0)`, sql`(candidate ->> 1)`)}
    order by place limit 1`);
  if (!free) throw new Error('Every username that was tried is taken.');
  return free;
}

/** Those of `names` that a user has or had, in lower case. */
export async function takenUsernames(rows: Rows, applicationId: string, names: string[]): Promise<string[]> {
  const lowerCase = names.map((name) => name.toLowerCase());
  const taken = await rows.query(sql`
    select tried.name from unnest(${arrayOf(lowerCase)}, ${arrayOf(names.map(hashOf))}) as tried (name, hash)
    where ${isTaken(applicationId, sql`tried.name`, sql`tried.hash`)}`);
  return taken.flatMap(([name]) => name ?? []);
}

/** Call it before a user loses their username. */
export async function retireUsername({ em, now }: OrmChange, user: User): Promise<void> {
  const retired = { applicationId: user.applicationId, hash: hashOf(user.username) };
  // An admin may have given it again.
  if ((await em.count(RetiredUsername, retired)) === 0)
    em.create(RetiredUsername, { ...retired, createdAt: now });
}
