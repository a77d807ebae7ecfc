// Every way to match has an index, so that a search is quick however many users there are.
import type { Search } from '../../model/lists.js';
import { NAME_WORDS, WORD_SEPARATORS } from '../../model/users/user-order.js';
import { normalizeEmail, parseId } from '../../platform/input.js';
import { allOf, anyOf, rawSql, sql, unionOf, type Sql } from '../../platform/sql.js';

/** Later words add work, and hardly narrow the search. */
const MAX_WORDS = 8;
/** No name is longer, and PostgreSQL refuses a word of 2 KiB. */
const MAX_WORD_LENGTH = 255;
const WORDS = rawSql(NAME_WORDS);

function prefixPattern(text: string): string {
  return `${text.replace(/[\\%_]/g, '\\$&')}%`;
}

function wordsOf(text: string): string[] {
  return Array.from(text, (character) => (WORD_SEPARATORS.includes(character) ? ' ' : character))
    .join('')
    .split(' ')
    .filter(Boolean)
    .slice(0, MAX_WORDS)
    .map((word) => Array.from(word).slice(0, MAX_WORD_LENGTH).join(''));
}

/** Each word of the search must start a word of the name. The database lower-cases both, as its locale says. */
function byName(search: string): { test: Sql; find: Sql } {
  const spellings = [
    ...new Set([search, search.toLowerCase(), search.normalize('NFC'), search.normalize('NFD')]),
  ]
    .map(wordsOf)
    .filter((words) => words.length > 0);
  if (spellings.length === 0) return { test: sql`false`, find: sql`false` };
  const query = spellings
    .map((words) => words.map((word) => `'${word.replace(/['\\]/g, '$&$&')}':*`).join(' & '))
    .join(' | ');
  // The subquery hides the words from the planner, which overrates a prefix so much that it would read the whole table.
  const find = sql`${WORDS} @@ (select lower(${query})::tsquery)`;
  // Splitting a name into words is slow, so it comes last.
  const hasLetters = anyOf(
    ...spellings.map((words) => allOf(...words.map((word) => sql`strpos(lower(name), lower(${word})) > 0`))),
  );
  return { test: allOf(hasLetters, find), find };
}

function byIdOrEmail(search: string): Sql {
  const id = parseId(search);
  if (id) return sql`id = ${id}`;
  const email = normalizeEmail(search);
  return sql`split_part(email, '@', 2) = ${email.replace(/^@/, '')} or email like ${prefixPattern(email)}`;
}

export function searchUsers(applicationId: Sql, search: string): Search {
  // A name can look like an id, an email address or a domain.
  const name = byName(search);
  const others = anyOf(
    byIdOrEmail(search),
    sql`external_id = ${search}`,
    sql`lower(username collate "C") like ${prefixPattern(search.toLowerCase())}`,
    sql`id = any(array(select user_id from connections
                       where provider_user_id = ${search} and application_id = ${applicationId}))`,
  );
  return { test: anyOf(others, name.test), find: [others, name.find] };
}

/** The rows whose `user_id` is a user whom `searchUsers` finds. */
export function searchByUser(applicationId: Sql, search: string): Search {
  const { test, find } = searchUsers(applicationId, search);
  const ids = unionOf(
    find.map(
      (condition) => sql`select id from users where application_id = ${applicationId} and (${condition})`,
    ),
  );
  return {
    test: sql`(select ${test} from users where id = listed.user_id)`,
    find: [sql`user_id = any(array(${ids}))`],
  };
}

/** Also finds the events of a deleted user by their id, and failed logins by an email that belongs to no user. */
export function searchEvents(applicationId: Sql, search: string): Search {
  const id = parseId(search);
  const withoutUser = id
    ? sql`user_id = ${id}`
    : sql`type = 'login.failed' and personal ->> 'email' = ${normalizeEmail(search)}`;
  const { test, find } = searchByUser(applicationId, search);
  return { test: anyOf(withoutUser, test), find: [withoutUser, ...find] };
}
