import type { GroupRequest } from './definition.js';
import { ProviderFailure } from './provider-failure.js';

const MAX_PAGES = 20;

type Query = Record<string, string>;

export function requireList(body: unknown): unknown[] {
  if (Array.isArray(body)) return body;
  throw new ProviderFailure('invalid_answer', 'The provider’s groups response is not a list.');
}

/** RFC 8288. Only the query is taken, so that no answer can send the token to another address. */
export function nextByLink(_items: unknown[], { link = '' }: Partial<Query>): Query | undefined {
  const [, next] = /<([^<>]*)>[^<]*;\s*rel="?next\b/i.exec(link) ?? [];
  return next === undefined ? undefined : Object.fromEntries(new URLSearchParams(next.split('?')[1]));
}

/** A whole list or an error: a part of one would look like having left a group. */
export async function readPages(
  send: GroupRequest['send'],
  { url, query }: { url: string; query: Query },
  nextQuery: (items: unknown[], headers: Partial<Query>) => Query | undefined,
): Promise<unknown[]> {
  const all: unknown[] = [];
  let next: Query | undefined = {};
  for (let page = 0; page < MAX_PAGES && next; page++) {
    const { body, headers } = await send({ url, query: { ...query, ...next } });
    const items = requireList(body);
    all.push(...items);
    next = nextQuery(items, headers);
  }
  // Not an outage, or whoever made enough groups of their own could never be found to have left.
  if (next) throw new ProviderFailure('restricted', `The list of groups has more than ${MAX_PAGES} pages.`);
  return all;
}
