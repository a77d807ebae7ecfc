// Automatic persisted queries. Apollo would look up the text only after the limits have been checked, so it is kept here.
import { hash } from 'node:crypto';
import type { ApolloServerOptions, BaseContext } from '@apollo/server';
import { LRUCache } from 'lru-cache';
import { KIB } from '../../platform/http/body.js';

/** Apollo still checks the hash and the version, and tells a client when to send the text. */
export const WITHOUT_STORAGE: ApolloServerOptions<BaseContext>['persistedQueries'] = {
  cache: {
    get: () => Promise.resolve(undefined),
    set: () => Promise.resolve(),
    delete: () => Promise.resolve(),
  },
};

export class PersistedQueries {
  private readonly texts = new LRUCache<string, string>({
    max: 5000,
    maxSize: 4096 * KIB,
    sizeCalculation: (text) => text.length,
  });

  /** The request's own `query`, which is remembered if the request asks for that, or else the one that its hash names. */
  resolve(query: unknown, extensions: unknown): unknown {
    const named = (extensions as { persistedQuery?: { sha256Hash?: unknown } } | null)?.persistedQuery
      ?.sha256Hash;
    if (typeof named !== 'string') return query;
    if (query == null) return this.texts.get(named);
    if (typeof query === 'string' && query && hash('sha256', query) === named) this.texts.set(named, query);
    return query;
  }
}
