import { Skeleton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CombinedError } from 'urql';
import { LoadError } from './problems.js';

export interface Loadable<Data> {
  data?: Data;
  error?: CombinedError;
}

export function Loading(): ReactNode {
  return (
    <Stack role="status" aria-label="Loading" gap="sm">
      <Skeleton height={36} width="40%" />
      <Skeleton height={180} />
    </Stack>
  );
}

/** Shows a query's data once there is any, and until then a placeholder or the error. */
export function Loaded<Data>({
  query: { data, error },
  children,
}: {
  query: Loadable<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  return (
    <>
      {error && <LoadError error={error} hasEarlierData={data !== undefined} />}
      {data && children(data)}
      {!data && !error && <Loading />}
    </>
  );
}
