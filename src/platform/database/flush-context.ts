import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager } from '@mikro-orm/postgresql';

/**
 * MikroORM runs each flush in an AsyncLocalStorage, to notice a lifecycle hook that flushes too. We have no such hook,
 * and before Node 24 the first use of any storage slows every promise of the process for good. It is not exported,
 * so this catches it as it is read.
 */
export function skipFlushContext(em: EntityManager): void {
  const { prototype } = AsyncLocalStorage;
  const original = Object.getOwnPropertyDescriptors(prototype).getStore;
  const [anyEntity] = em.getMetadata();
  prototype.getStore = function (this: AsyncLocalStorage<unknown>): undefined {
    this.run = (_store: unknown, work: () => never) => work();
  };
  try {
    if (anyEntity) em.getUnitOfWork(false).shouldAutoFlush(anyEntity);
  } finally {
    Object.defineProperty(prototype, 'getStore', original);
  }
}
