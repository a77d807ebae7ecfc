import type { SortKey } from '../../../model/kit/sort-key.js';
import type { Position } from '../../../model/lists.js';
import { isStorable, parseId } from '../../../platform/input.js';

/** As PostgreSQL writes a time in UTC. */
const TIME = /^((?!0000)\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)(\.\d{1,6})?\+00$/;

function isTime(text: string): boolean {
  const [, day, time] = TIME.exec(text) ?? [];
  const iso = `${day}T${time}.000Z`;
  return new Date(iso).toJSON() === iso;
}

/** It holds the row's place and not only its id, so it stays good when the row is changed or deleted. */
export function toCursor({ id, key }: Position, sortKey: SortKey | undefined): string {
  return Buffer.from(sortKey ? `${id} ${sortKey.name} ${key}` : id).toString('base64url');
}

/** Null unless it is a cursor of a list with this sort key. */
export function fromCursor(cursor: string, sortKey: SortKey | undefined): Position | null {
  const text = Buffer.from(cursor, 'base64url').toString();
  const [, start = text, name, key = ''] = /^(\S+) (\w+) (.*)$/s.exec(text) ?? [];
  const id = parseId(start);
  if (!id || name !== sortKey?.name) return null;
  if (!sortKey) return { id };
  return (sortKey.type === 'text' ? isStorable(key) : isTime(key)) ? { id, key } : null;
}
