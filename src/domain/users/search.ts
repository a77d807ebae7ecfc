// Every way to match has an index, so that a search is quick however many users there are.
import type { Search } from '../../model/lists.js';
import { NAME_WORDS, WORD_SEPARATORS } from '../../model/users/user-order.js';
import { normalizeEmail, parseId } from '../../platform/input.js';
import { rawSql, sql, type Sql } from '../../platform/sql.js';

/** Later words add work, and hardly narrow the search. */
const MAX_WORDS = 8;
/** No name is longer, and PostgreSQL refuses a word of 2 KiB. */
const MAX_WORD_LENGTH = 255;
const WORDS = rawSql(NAME_WORDS);

function prefixPattern(text: string): string {
  return `${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/** A `tsquery` in which each word of the text must start a word of the name. It is empty if there is none. */
function allWordsQuery(text: string): string {
  return Array.from(text, (character) => (WORD_SEPARATORS.includes(character) ? ' ' : character))
    .join('')
    .split(' ')
    .filter(Boolean)
    .slice(0, MAX_WORDS)
    .map((word) => Array.from(word).slice(0, MAX_WORD_LENGTH).join(''))
    .map((word) => `'${word.replace(/['\\]/g, '$&$&')}':*`)
    .join(' & ');
}

function byName(search: string): Sql {
  const spellings = [search, search.toLowerCase(), search.normalize('NFC'), search.normalize('NFD')];
  const queries = [...new Set(spellings.map(allWordsQuery))].filter(Boolean);
  if (queries.length === 0) return sql`false`;
  // The database lower-cases both sides, since what `lower` does depends on its locale. The subquery hides the words
  // from the planner, which overrates a prefix so much that it would read the whole table.
  return sql`${WORDS} @@ (select lower(${queries.join(' | ')})::tsquery)`;
}

function byIdOrEmail(search: string): Sql {
  const id = parseId(search);
  if (id) return sql`id = ${id}`;
  const email = normalizeEmail(search);
  return sql`split_part(email, '@', 2) = ${email.replace(/^@/, '')} or email like ${prefixPattern(email)}`;
}

function matches(applicationId: Sql, search: string): Sql {
  // A name can look like an id, an email address or a domain.
  return sql`${byIdOrEmail(search)}
    or external_id = ${search}
    or lower(username collate "C") like ${prefixPattern(search.toLowerCase())}
    or id = any(array(select user_id from connections
                      where provider_user_id = ${search} and application_id = ${applicationId}))
    or ${byName(search)}`;
}

export function searchUsers(applicationId: Sql, search: string): Search {
  const condition = matches(applicationId, search);
  return { test: condition, find: condition };
}

/** The connections of the users whom `searchUsers` finds. */
export function searchConnections(applicationId: Sql, search: string): Search {
  const condition = matches(applicationId, search);
  return {
    test: sql`(select ${condition} from users where id = listed.user_id)`,
    find: sql`user_id in (select id from users where application_id = ${applicationId} and (${condition}))`,
  };
}
