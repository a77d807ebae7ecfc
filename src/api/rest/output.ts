import { LRUCache } from 'lru-cache';
import { snakeCase } from '../../platform/letter-case.js';

/** GraphQL writes these in capitals. */
const ENUM_FIELDS = [
  'accountFeatures',
  'accountLinking',
  'category',
  'clientType',
  'configurationMode',
  'environment',
  'kind',
  'location',
  'revocationStatus',
  'role',
  'status',
];

/** A list repeats the same few names for each entry. */
const restNames = new LRUCache<string, string>({ max: 500, memoMethod: snakeCase });

function fieldToRest(name: string, value: unknown): unknown {
  // These are the admin's own keys and values.
  if (name === 'claims') return value;
  if (!ENUM_FIELDS.includes(name)) return toRest(value);
  if (Array.isArray(value)) return value.map((entry) => fieldToRest(name, entry));
  return typeof value === 'string' ? value.toLowerCase() : toRest(value);
}

/** A GraphQL result in REST's spelling. */
export function toRest(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toRest);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const fields: Record<string, unknown> = {};
  for (const [name, inner] of Object.entries(value)) fields[restNames.memo(name)] = fieldToRest(name, inner);
  return fields;
}
