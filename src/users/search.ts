import { raw, type FilterQuery } from '@mikro-orm/core';
import { normalizeEmail, parseId } from '../platform/input.js';
import type { User } from './user.js';

function prefixPattern(text: string): string {
  return `${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/** Matches from the start only: an index can answer that, however many users there are. */
export function userSearchFilter(search: string): FilterQuery<User> {
  const id = parseId(search);
  if (id) return { id };
  const address = normalizeEmail(search);
  if (address.startsWith('@')) {
    return { [raw(`split_part(email, '@', 2) like ?`, [prefixPattern(address.slice(1))])]: [] };
  }
  const byEmail = { email: { $like: prefixPattern(address) } };
  if (address.includes('@')) return byEmail;
  return { $or: [byEmail, { [raw('lower(name) like lower(?)', [prefixPattern(search)])]: [] }] };
}
