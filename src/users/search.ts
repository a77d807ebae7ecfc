import type { FilterQuery } from '@mikro-orm/core';
import { normalizeEmail, parseId } from '../platform/input.js';
import type { User } from './user.js';

function startsWith(text: string): { $like: string } {
  return { $like: `${text.replace(/[\\%_]/g, '\\$&')}%` };
}

/** Matches from the start only: an index can answer that, however many users there are. */
export function userSearchFilter(search: string): FilterQuery<User> {
  const id = parseId(search);
  if (id) return { id };
  const address = normalizeEmail(search);
  if (address.startsWith('@')) return { emailDomain: address.slice(1) };
  if (address.includes('@')) return { email: startsWith(address) };
  return { $or: [{ email: startsWith(address) }, { lowerCaseName: startsWith(search.toLowerCase()) }] };
}
