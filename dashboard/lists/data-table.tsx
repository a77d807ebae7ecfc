import { Group, Paper, Table, VisuallyHidden } from '@mantine/core';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { KeepRowsContext } from '../forms/dialog.js';
import { EmptyState } from '../ui/empty-state.js';
import classes from './data-table.module.css';
import { useKeptRows } from './kept-rows.js';
import { useListParams } from './list-params.js';
import { SortableHeader, type Sort } from './sorting.js';

interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** Left out on a phone. */
  secondary?: boolean;
  /** Buttons that sort the list, shown in place of the title. */
  sorts?: Sort[];
}

interface DataTableProps<Row> {
  rows: Row[];
  columns: Column<Row>[];
  /** A row's buttons. */
  actions?: false | ((row: Row) => ReactNode);
  /** Shown when there are no rows and no filter is to blame. */
  empty?: ReactNode;
}

export function NoMatches(): ReactNode {
  return (
    <EmptyState icon={SearchX} title="Nothing matches">
      Try another search, or fewer filters.
    </EmptyState>
  );
}

export function DataTable<Row extends { id: string }>({
  rows: latestRows,
  columns,
  actions,
  empty,
}: DataTableProps<Row>): ReactNode {
  const { isFiltered } = useListParams();
  const [rows, keepRows] = useKeptRows(latestRows);
  if (rows.length === 0) return isFiltered ? <NoMatches /> : empty;
  return (
    <Paper className={classes.frame}>
      <Table horizontalSpacing="md" verticalSpacing={10} borderColor="var(--line)">
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ title, secondary, sorts }) =>
              sorts ? (
                <SortableHeader key={title} sorts={sorts} secondary={secondary} />
              ) : (
                <Table.Th key={title} data-secondary={secondary}>
                  {title}
                </Table.Th>
              ),
            )}
            {actions && (
              <Table.Th>
                <VisuallyHidden>Actions</VisuallyHidden>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={row.id}>
              {columns.map(({ title, cell, secondary }) => (
                <Table.Td key={title} data-secondary={secondary}>
                  {cell(row)}
                </Table.Td>
              ))}
              {actions && (
                <Table.Td className={classes.actions}>
                  <Group gap="xs" justify="end" wrap="nowrap">
                    <KeepRowsContext value={keepRows}>{actions(row)}</KeepRowsContext>
                  </Group>
                </Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}
