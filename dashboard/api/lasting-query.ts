import { useState } from 'react';
import { useQuery, type AnyVariables, type UseQueryArgs, type UseQueryState } from 'urql';

/** Every query on a page goes through this. A failed refresh leaves the last answer in place, where urql drops it. */
export function useLastingQuery<Data, Variables extends AnyVariables>(
  args: UseQueryArgs<Variables, Data>,
): Pick<UseQueryState<Data>, 'data' | 'error'> {
  const [{ data, error, operation }] = useQuery(args);
  const key = operation?.key;
  const [last, setLast] = useState({ key, data });
  if (!error && data !== last.data) setLast({ key, data });
  if (!error) return { data };
  // The answer for other variables would show another user, or the results of another search.
  return { data: key === last.key ? last.data : undefined, error };
}
