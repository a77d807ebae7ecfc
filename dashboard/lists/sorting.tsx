// A list's order is one parameter of the URL: `sort=name` ascends, and `sort=-name` descends.
import { Group, Table, UnstyledButton } from '@mantine/core';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import classes from './data-table.module.css';
import { SORT, useListParams } from './list-params.js';

export interface Sort {
  key: string;
  label: string;
  /** For times, where the latest is wanted first. */
  startsDescending?: boolean;
}

type Direction = 'ascending' | 'descending';

const ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown };

function directionOf({ key }: Sort, current: string | undefined): Direction | undefined {
  if (current === key) return 'ascending';
  return current === `-${key}` ? 'descending' : undefined;
}

/** A second press reverses the order, and a third restores the list's own. */
function SortButton({ sort }: { sort: Sort }): ReactNode {
  const { filter, setFilter } = useListParams();
  const current = filter(SORT);
  const direction = directionOf(sort, current);
  const steps = sort.startsDescending ? [`-${sort.key}`, sort.key] : [sort.key, `-${sort.key}`];
  const next = steps[steps.indexOf(current ?? '') + 1] ?? '';
  const Icon = ICONS[direction ?? 'none'];
  return (
    <UnstyledButton
      className={classes.sort}
      aria-pressed={direction !== undefined}
      onClick={() => setFilter(SORT, next)}
    >
      {sort.label} <Icon />
    </UnstyledButton>
  );
}

/** A column that shows two values, such as a name and an email address, has a button for each. */
export function SortableHeader({ sorts, secondary }: { sorts: Sort[]; secondary?: boolean }): ReactNode {
  const current = useListParams().filter(SORT);
  const direction = sorts.map((sort) => directionOf(sort, current)).find(Boolean);
  return (
    <Table.Th aria-sort={direction} data-secondary={secondary}>
      <Group gap="md" wrap="nowrap">
        {sorts.map((sort) => (
          <SortButton key={sort.key} sort={sort} />
        ))}
      </Group>
    </Table.Th>
  );
}
