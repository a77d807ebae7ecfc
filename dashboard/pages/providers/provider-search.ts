import { useDebouncedValue } from '@mantine/hooks';
import { ProviderSearchDocument, type ProviderChoiceFragment } from '../../generated/graphql.js';
import { useApplicationQuery } from '../../shell/context.js';
import type { Loadable } from '../../ui/loaded.js';

const MAX_CHOICES = 30;
const TYPING_PAUSE_MS = 250;

interface ProviderSearch {
  /** The oldest that match, oldest first. */
  configs: ProviderChoiceFragment[];
  matchCount: number;
  /** The application has too many providers to offer them all, so a search field is needed. */
  hasMany: boolean;
}

/** For choosing among an application's providers, of which it may have one for each of its customers. */
export function useProviderSearch(typed: string): Loadable<ProviderSearch> {
  const [search] = useDebouncedValue(typed.trim(), TYPING_PAUSE_MS);
  const { data, error } = useApplicationQuery(ProviderSearchDocument, { search, last: MAX_CHOICES });
  return {
    error,
    data: data && {
      configs: data.matches.nodes.toReversed(),
      matchCount: data.matches.totalCount,
      hasMany: data.all.totalCount > MAX_CHOICES,
    },
  };
}
