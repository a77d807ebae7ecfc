import { useSearchParams } from 'react-router';

const PAGE_SIZE = 20;

/** The parameter for a list's order. It is set like a filter, but hides no row. */
export const SORT = 'sort';

interface ListParams {
  /** The arguments of the list's field. */
  page: { first: number; after: string | undefined };
  /** The cursors of the pages so far, so that the way back survives a reload. */
  trail: string[];
  setTrail: (trail: string[]) => void;
  isFiltered: boolean;
  filter: (name: string) => string | undefined;
  /** A filter whose value must be one of the keys of `choices`. */
  choice: <Choice extends string>(name: string, choices: Record<Choice, unknown>) => Choice | undefined;
  setFilter: (name: string, value: string) => void;
}

/** A list's filters, order and page. They live in the URL, where they can be shared and gone back to. */
export function useListParams(): ListParams {
  const [params, setParams] = useSearchParams();
  const trail = params.getAll('after');

  function change(name: string, values: string[]): void {
    const next = new URLSearchParams(params);
    next.delete('after');
    next.delete(name);
    for (const value of values) next.append(name, value);
    setParams(next, { replace: name !== 'after', preventScrollReset: name !== 'after' });
  }

  return {
    page: { first: PAGE_SIZE, after: trail.at(-1) },
    trail,
    setTrail: (cursors) => change('after', cursors),
    isFiltered: [...params.keys()].some((name) => name !== 'after' && name !== SORT),
    filter: (name) => params.get(name)?.trim() || undefined,
    choice: <Choice extends string>(name: string, choices: Record<Choice, unknown>) =>
      Object.keys(choices).find((key): key is Choice => key === params.get(name)),
    setFilter: (name, value) => change(name, value ? [value] : []),
  };
}
