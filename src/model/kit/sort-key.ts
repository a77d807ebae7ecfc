import type { Sql } from '../../platform/sql.js';

/** An index has the parent's column, `key` and the id, in that order. `key` is never null. */
export interface SortKey {
  name: string;
  key: Sql;
  type: 'text' | 'timestamptz';
}
