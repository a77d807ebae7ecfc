import DataLoader from 'dataloader';

const MAX_BATCH_SIZE = 128;

/** Calls that arrive in one turn of the event loop become one call of `run`, which answers them in their order. */
export function batched<Item, Result>(
  run: (items: readonly Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  const loader = new DataLoader(run, {
    cache: false,
    maxBatchSize: MAX_BATCH_SIZE,
    batchScheduleFn: setImmediate,
  });
  return (item) => loader.load(item);
}
