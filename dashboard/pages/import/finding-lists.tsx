import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { describePlace } from '../../../src/user-files/shape.js';
import { DataTable } from '../../lists/data-table.js';
import { Section } from '../../ui/page.js';
import { countOf } from '../../ui/words.js';
import type { Findings } from './findings.js';

export function Notes({ findings: { tally } }: { findings: Findings }): ReactNode {
  if (tally.notes.size === 0) return null;
  return (
    <Section
      title="Notes"
      description="These values are left out or changed. The report lists every occurrence."
    >
      <DataTable
        rows={[...tally.notes].map(([note, seen]) => ({ id: note, ...seen }))}
        columns={[
          { title: 'Note', cell: ({ id }) => id },
          {
            title: 'Applies to',
            cell: ({ count }) => <Text textWrap="nowrap">{countOf(count, 'user')}</Text>,
          },
          {
            title: 'First occurrences',
            secondary: true,
            cell: ({ firstPlaces }) => <Text c="dimmed">{firstPlaces.map(describePlace).join('; ')}</Text>,
          },
        ]}
      />
    </Section>
  );
}

export function Refusals({ findings: { tally, firstRefusals } }: { findings: Findings }): ReactNode {
  const { refused } = tally.counts;
  if (refused === 0) return null;
  const cut = `These are the first ${firstRefusals.length} of ${refused.toLocaleString('en')}, and the report has the rest.`;
  return (
    <Section
      title="Refused records"
      description={`Correct them and import the file again. ${refused > firstRefusals.length ? cut : ''}`}
    >
      <DataTable
        rows={firstRefusals.map((report, at) => ({ id: String(at), ...report }))}
        columns={[
          {
            title: 'Position in the file',
            cell: ({ place }) => <Text textWrap="nowrap">{describePlace(place)}</Text>,
          },
          {
            title: 'External ID',
            secondary: true,
            cell: ({ externalId }) =>
              externalId && (
                <Text lineClamp={2}>
                  <Code>{externalId}</Code>
                </Text>
              ),
          },
          { title: 'Cause', cell: ({ message }) => message },
        ]}
      />
    </Section>
  );
}
