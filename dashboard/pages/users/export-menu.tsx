import { Button, Menu } from '@mantine/core';
import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ask } from '../../api/ask.js';
import { patiently, type Patience } from '../../api/patiently.js';
import { Rejection } from '../../api/rejection.js';
import { notify, notifyFailure } from '../../forms/notify.js';
import { UserExportDocument, type ExportFormat, type UserExportQuery } from '../../generated/graphql.js';
import { useApplication } from '../../shell/context.js';
import { useOneAtATime } from '../../ui/one-at-a-time.js';
import { saveFile } from '../../ui/save-file.js';
import { countOf } from '../../ui/words.js';

type Part = NonNullable<UserExportQuery['application']>['userExport'];

const FILES: Record<ExportFormat, { name: string; type: string }> = {
  POSTERN: { name: 'postern-users.ndjson', type: 'application/x-ndjson' },
  CSV: { name: 'postern-users.csv', type: 'text/csv' },
};

async function* partsOf(
  applicationId: string,
  format: ExportFormat,
  patience: Patience,
): AsyncIterable<Part> {
  let after: string | null = null;
  do {
    const { application }: UserExportQuery = await patiently(
      () => ask(UserExportDocument, { applicationId, format, after }),
      patience,
    );
    if (!application) throw new Rejection([{ message: 'There is no such application.' }]);
    yield application.userExport;
    after = application.userExport.next;
  } while (after);
}

export function ExportMenu(): ReactNode {
  const { id } = useApplication();
  const begin = useOneAtATime();
  const [count, setCount] = useState<number>();
  const [isWaiting, setIsWaiting] = useState(false);

  /** Nothing is saved unless every part came. */
  async function save(format: ExportFormat): Promise<void> {
    const signal = begin();
    // A browser can keep blobs on disk, which it cannot do with strings.
    const blobs: Blob[] = [];
    let total = 0;
    setCount(total);
    try {
      for await (const { text, userCount } of partsOf(id, format, { signal, onWaiting: setIsWaiting })) {
        blobs.push(new Blob([text]));
        setCount((total += userCount));
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    if (signal.aborted) return notify('The export was stopped, since you left the page.');
    saveFile(FILES[format].name, blobs, FILES[format].type);
    notify(`Exported ${countOf(total, 'user')}.`);
  }

  const item = (format: ExportFormat, label: string): ReactNode => (
    <Menu.Item
      disabled={count !== undefined}
      onClick={() =>
        void save(format)
          .catch(notifyFailure)
          .finally(() => setCount(undefined))
      }
    >
      {label}
    </Menu.Item>
  );
  const activity = isWaiting ? 'Waiting for the rate limit' : 'Exporting';
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button variant="default" leftSection={<Download />}>
          {count === undefined ? 'Export' : `${activity}… ${count.toLocaleString('en')}`}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>All users, ignoring the filters</Menu.Label>
        {item('POSTERN', 'NDJSON')}
        {item('CSV', 'CSV')}
      </Menu.Dropdown>
    </Menu>
  );
}
