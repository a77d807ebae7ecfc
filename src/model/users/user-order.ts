// Each expression here is also that of an index on `users`. Changing one takes a migration.
import { rawSql, sql } from '../../platform/sql.js';
import type { SortKey } from '../kit/sort-key.js';

/** They divide a name into words. The last three are spaces and a dot that are not ASCII. */
export const WORD_SEPARATORS = ' -.,;:/()"_\u00a0\u3000\u30fb';

export const NAME_WORDS =
  `array_to_tsvector(array_remove(string_to_array(translate(lower(left(name, 255)), ` +
  `'${WORD_SEPARATORS}', '${' '.repeat(WORD_SEPARATORS.length)}'), ' '), ''))`;

// The first character sorts users without a value last, and spares a cursor the handling of nulls.
export const NAME_KEY = `coalesce('0' || lower(left(name, 255)), '1')`;
export const EMAIL_KEY = `coalesce('0' || email, '1') collate "C"`;

export const USER_SORT_KEYS = {
  created_at: { name: 'created_at', key: sql`created_at`, type: 'timestamptz' },
  last_login_at: { name: 'last_login_at', key: sql`last_login_at`, type: 'timestamptz' },
  name: { name: 'name', key: rawSql(NAME_KEY), type: 'text' },
  email: { name: 'email', key: rawSql(EMAIL_KEY), type: 'text' },
} satisfies Record<string, SortKey>;
